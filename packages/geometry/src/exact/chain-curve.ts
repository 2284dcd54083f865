import type { Spot } from "../medial/spot.js";
import type { Curve } from "../metrics/metric.js";
import { clamp } from "../numerics/scalars.js";
import { type Point, samePoint } from "../point.js";
import type { Bounds, Piece } from "../result.js";
import { certify } from "./certificate.js";
import type { Link } from "./link.js";
import { chordCount, spotOnLink } from "./link-geometry.js";
import { piecesOf } from "./pieces.js";

/** A geodesic as a chain of closed-form links. */
export class ChainCurve implements Curve {
  readonly method = "exact";
  readonly distance: number;
  readonly error: number;
  readonly bounds: Bounds;
  readonly #links: readonly Link[];
  #starts: number[] | undefined;

  constructor(links: readonly Link[], simplyConnected: boolean) {
    const { length, error, lower, upper } = certify(links);
    this.distance = length;
    this.error = error;
    // Two routes together go around some of the boundary, and such a loop is at least 2π long.
    this.bounds = { lower, upper, global: simplyConnected || upper < Math.PI };
    this.#links = links;
  }

  path(): Point[] {
    const links = this.#links;
    const path = [links[0].from.point];
    const add = (point: Point): void => {
      if (!samePoint(point, path[path.length - 1])) path.push(point);
    };
    for (const link of links) {
      const chords = chordCount(link);
      for (let chord = 1; chord < chords; chord++) add(spotOnLink(link, (chord / chords) * link.length).point);
      add(link.to.point);
    }
    return path;
  }

  pieces(): Piece[] {
    return piecesOf(this.#links, this.distance);
  }

  pointAt(distance: number): Point {
    return this.#spotAt(distance).point;
  }

  tangentAt(distance: number): Point {
    const { dirX, dirY } = this.#spotAt(distance);
    return [dirX, dirY];
  }

  #spotAt(distance: number): Spot {
    let reached = 0;
    this.#starts ??= this.#links.map(({ length }) => {
      reached += length;
      return reached - length;
    });
    let [low, high] = [0, this.#links.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle] <= distance) low = middle;
      else high = middle - 1;
    }
    const link = this.#links[low];
    return spotOnLink(link, clamp(distance - this.#starts[low], 0, link.length));
  }
}
