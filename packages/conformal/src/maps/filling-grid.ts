import { type Box, HypathError, type Point } from "@hypath/geometry";
import { describeValue, invalidOption, requireKnownOptions } from "@hypath/geometry/internal";
import { abs, arg, exp } from "../numeric/complex.js";
import { trace } from "./conformal-grid.js";
import type { ConformalMap } from "./conformal-map.js";
import type { AnnulusMap, RectangleMap } from "./straight-maps.js";

export interface FillingGridOptions {
  /** About how many cells lie along the longer side of the box: 24 unless given. */
  readonly cells?: number;
  /** The part of the plane to fill: the domain's box unless given. */
  readonly box?: Box;
}

/** A piece of a line of the grid, in the domain and in the target. */
export interface GridPiece {
  /** A circle or a horizontal line; or a radius or a vertical line. */
  readonly kind: "level" | "ray";
  /** How many times the first cells were halved to make it. */
  readonly depth: number;
  readonly points: readonly Point[];
  readonly image: readonly Point[];
}

type AnyMap = ConformalMap | RectangleMap | AnnulusMap;

/** Conformal coordinates (a, b) of the target in which the grid is square, and the part of them that it covers. */
interface Frame {
  readonly extent: Box;
  /** The sides of the extent that are lines too: a = a₀, and b = b₀. */
  readonly closed: readonly [boolean, boolean];
  toTarget(a: number, b: number): Point;
  fromTarget(image: Point): Point;
}

const SAMPLES_PER_CELL = 5;
/** Doubles can place the lines of no smaller cell. */
const MOST_HALVINGS = 36;
const MOST_FIRST_CELLS = 400;

/**
 * A grid of conformal squares that are of much the same size all over the domain. A square is quartered while its image
 * holds too many points of an even lattice, so the arms of a domain get lines however little of the target they take up.
 */
export function fillingGrid(map: AnyMap, options: FillingGridOptions = {}): GridPiece[] {
  if (typeof map?.toDomain !== "function" || !map.domain) throw invalidOption("map", "must be a conformal map.");
  requireKnownOptions(options, ["cells", "box"]);
  const { cells = 24, box = map.domain.box } = options;
  if (!Number.isInteger(cells) || cells < 1 || cells > 200) {
    throw invalidOption("cells", `must be a whole number from 1 to 200, not ${describeValue(cells)}.`);
  }
  if (!box || !(box[0] < box[2] && box[1] < box[3])) throw invalidOption("box", "must be given, as [x0, y0, x1, y1].");
  const images = latticeImages(map, box, cells * SAMPLES_PER_CELL);
  const frame = frameOf(map, images);

  const pieces: GridPiece[] = [];
  const line = (kind: GridPiece["kind"], depth: number, [a0, b0, a1, b1]: Box): void => {
    const curve = (t: number): Point => frame.toTarget(a0 + t * (a1 - a0), b0 + t * (b1 - b0));
    try {
      pieces.push({ kind, depth, points: trace((t) => map.toDomain(curve(t)), 4), image: trace(curve, 4) });
    } catch (error) {
      // It runs to infinity, or deeper into a pocket than doubles can follow.
      if (!(error instanceof HypathError)) throw error;
    }
  };
  const divide = ([a0, b0, a1, b1]: Box, held: readonly Point[], depth: number, counts: readonly number[]): void => {
    const [as, bs] = [steps(a0, a1, counts[0]), steps(b0, b1, counts[1])];
    const skipped = frame.closed.map((isLine) => (depth === 0 && isLine ? 0 : 1));
    for (let i = 0; i < counts[0]; i++) {
      for (let j = 0; j < counts[1]; j++) {
        if (i >= skipped[0]) line("ray", depth, [as[i], bs[j], as[i], bs[j + 1]]);
        if (j >= skipped[1]) line("level", depth, [as[i], bs[j], as[i + 1], bs[j]]);
        const own = held.filter(([a, b]) => a >= as[i] && a < as[i + 1] && b >= bs[j] && b < bs[j + 1]);
        const isLarge = own.length > 2 * SAMPLES_PER_CELL ** 2 && depth < MOST_HALVINGS;
        if (isLarge) divide([as[i], bs[j], as[i + 1], bs[j + 1]], own, depth + 1, [2, 2]);
      }
    }
  };
  const [a0, b0, a1, b1] = frame.extent;
  const side = Math.max(
    Math.min((a1 - a0) / (frame.closed[0] ? 16 : 4), (b1 - b0) / 4),
    Math.max(a1 - a0, b1 - b0) / MOST_FIRST_CELLS,
  );
  const counts = [a1 - a0, b1 - b0].map((length) => Math.max(1, Math.round(length / side)));
  divide(frame.extent, images.map(frame.fromTarget), 0, counts);
  return pieces;
}

function steps(from: number, until: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, i) => from + ((until - from) * i) / count);
}

function latticeImages(map: AnyMap, [x0, y0, x1, y1]: Box, count: number): Point[] {
  const spacing = Math.max(x1 - x0, y1 - y0) / count;
  const images: Point[] = [];
  for (let i = 0.5; i * spacing < x1 - x0; i++) {
    for (let j = 0.5; j * spacing < y1 - y0; j++) {
      const point: Point = [x0 + i * spacing, y0 + j * spacing];
      try {
        if (map.domain.contains(point)) images.push(map.fromDomain(point));
      } catch (error) {
        // It is crowded, or in another part of the domain.
        if (!(error instanceof HypathError)) throw error;
      }
    }
  }
  return images;
}

function frameOf(map: AnyMap, images: readonly Point[]): Frame {
  const plain = { toTarget: (a: number, b: number): Point => [a, b], fromTarget: (image: Point) => image };
  if (map.to === "rectangle") return { ...plain, extent: [0, 0, 1, map.modulus], closed: [false, false] };
  if (map.to === "half-plane") {
    const reach = 2 ** Math.ceil(Math.log2(images.reduce((most, image) => Math.max(most, abs(image)), 1)));
    return { ...plain, extent: [-reach, 0, reach, reach], closed: [false, false] };
  }
  return {
    extent: [-Math.PI, map.to === "annulus" ? -map.modulus : (-7 * Math.PI) / 8, Math.PI, 0],
    closed: [true, map.to === "disk"],
    toTarget: (a, b) => exp([b, a]),
    fromTarget: (image) => [arg(image), Math.log(abs(image))],
  };
}
