import type { Point } from "../point.js";
import type { Host } from "./host.js";
import { keptCopy } from "./kept-copy.js";
import type { Residence } from "./residence.js";
import { type CurvePoint, curvePointOf, type DiagramSite, siteOf } from "./shapes.js";

export type ChainShape =
  | { readonly kind: "line" }
  | { readonly kind: "axis-line" }
  | { readonly kind: "axis-parabola"; readonly focus: Point }
  | { readonly kind: "arc"; readonly center: Point; readonly radius: number }
  | { readonly kind: "spiral"; readonly center: Point; readonly growth: number; readonly turn: number }
  | { readonly kind: "clairaut"; readonly center: Point; readonly constant: number }
  | { readonly kind: "axis-conic"; readonly foci: readonly [Point, Point] };

export interface ChainPiece {
  readonly shape: ChainShape;
  readonly sites: readonly DiagramSite[];
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
}

/** The layout is described in assembly/taut/pieces.ts. */
const PIECE_NUMBERS = 12;

/** A path of closed-form links, with what its kinks prove about the geodesic of its route. */
export class Chain {
  readonly length: number;
  /** An estimate of the error of `length`, rounding included. */
  readonly error: number;
  readonly lower: number;
  readonly upper: number;
  readonly #residence: Residence;
  readonly #links: Float64Array;
  /** The length before each link. */
  #starts: number[] | undefined;

  /** The layout of `links` is described in assembly/taut/chain.ts. */
  constructor(
    residence: Residence,
    measures: Pick<Chain, "length" | "error" | "lower" | "upper">,
    links: Float64Array,
  ) {
    this.length = measures.length;
    this.error = measures.error;
    this.lower = measures.lower;
    this.upper = measures.upper;
    this.#residence = residence;
    this.#links = keptCopy(links);
  }

  path(): Point[] {
    const host = this.#hostWithLinks();
    const numbers = host.output(host.kernel.path());
    const path: Point[] = [];
    for (let at = 0; at < numbers.length; at += 2) path.push([numbers[at], numbers[at + 1]]);
    return path;
  }

  pieces(): ChainPiece[] {
    const host = this.#hostWithLinks();
    const numbers = host.output(host.kernel.pieces()).slice();
    const pieces: ChainPiece[] = [];
    for (let at = 0; at < numbers.length; at += PIECE_NUMBERS) {
      const sites = numbers[at + 11] ? [numbers[at + 10], numbers[at + 11]] : [numbers[at + 10]];
      pieces.push({
        shape: shapeOf(numbers[at + 5], [numbers[at + 6], numbers[at + 7]], numbers[at + 8], numbers[at + 9]),
        sites: sites.map((site) => siteOf(host.output(host.kernel.describeSite(site)))),
        from: [numbers[at + 1], numbers[at + 2]],
        to: [numbers[at + 3], numbers[at + 4]],
        length: numbers[at],
      });
    }
    return pieces;
  }

  /** The point at a length from the start. */
  at(length: number): CurvePoint {
    const host = this.#residence.enter();
    const size = host.linkNumbers;
    const starts = this.#startsOfLinks(size);
    let low = 0;
    for (let high = starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= length) low = middle;
      else high = middle - 1;
    }
    host.input(size).set(this.#links.subarray(low * size, (low + 1) * size));
    const along = Math.max(0, Math.min(length - starts[low], this.#links[low * size]));
    return curvePointOf(host.output(host.kernel.alongLink(along)));
  }

  #startsOfLinks(size: number): number[] {
    if (this.#starts) return this.#starts;
    const starts = [0];
    for (let at = size; at < this.#links.length; at += size)
      starts.push(starts[starts.length - 1] + this.#links[at - size]);
    this.#starts = starts;
    return starts;
  }

  #hostWithLinks(): Host {
    const host = this.#residence.enter();
    host.input(this.#links.length).set(this.#links);
    return host;
  }
}

function shapeOf(kind: number, point: Point, first: number, second: number): ChainShape {
  if (kind < 2) return { kind: kind === 0 ? "line" : "axis-line" };
  if (kind === 2) return { kind: "axis-parabola", focus: point };
  if (kind === 3) return { kind: "arc", center: point, radius: first };
  if (kind === 4) return { kind: "spiral", center: point, growth: first, turn: second };
  if (kind === 5) return { kind: "clairaut", center: point, constant: first };
  return { kind: "axis-conic", foci: [point, [first, second]] };
}
