import type { Box, Point } from "@hypath/geometry";
import { boxOf } from "@hypath/geometry/internal";
import { type Chord, cornersOf, isWall } from "../mesh/chord-tree.js";
import { BoxIndex } from "../numeric/box-index.js";
import { abs, type Complex, cross, dot, subtract } from "../numeric/complex.js";
import { between, precise, preciseCross, rounded } from "../numeric/double-double.js";
import type { Outline } from "./outline.js";

/** Finds the nearest node that a point can see. On a slit, that is a node of the right bank. */
export class NearestNode {
  readonly #outline: Outline;
  readonly #triangles: BoxIndex<{ box: Box; chord: Chord }>;

  constructor(outline: Outline) {
    this.#outline = outline;
    const points = outline.nodes.map(({ position }) => rounded(position));
    const extent = boxOf(points);
    // Nodes that were added on a side are rounded.
    const pad = 2 * Number.EPSILON * Math.max(...extent.map(Math.abs));
    this.#triangles = new BoxIndex(extent);
    for (const chord of outline.chords) {
      const corners = cornersOf(chord).map((node) => points[node]);
      if (chord.children) this.#triangles.add({ box: boxOf(corners, pad), chord });
    }
  }

  /** `base` is the result of `triangleAround`. */
  find(point: Point, base: Chord): number {
    let [nearest, least] = [base.low, Number.POSITIVE_INFINITY];
    const consider = (node: number): void => {
      const distance = abs(this.#offset(node, point));
      if (distance < least) [nearest, least] = [node, distance];
    };
    for (const node of cornersOf(base)) consider(node);

    // Each entry is an edge to look across, and whether that leads away from the root.
    const windows: [Chord, boolean][] = [[base, false]];
    for (const edge of base.children ?? []) windows.push([edge, true]);
    for (const [chord, isDown] of windows) {
      const beyond = isDown ? chord : chord.parent;
      if (!beyond?.children || !this.#isWithin(least, chord, point, isDown)) continue;
      for (const node of cornersOf(beyond)) consider(node);
      if (!isDown) windows.push([beyond, false]);
      for (const edge of beyond.children) if (edge !== chord) windows.push([edge, true]);
    }
    return nearest;
  }

  /** The chord at the base of the triangle that holds a point, or undefined if the point is not inside. */
  triangleAround(point: Point): Chord | undefined {
    for (const { chord } of this.#triangles.search([point[0], point[1], point[0], point[1]])) {
      const [left, right] = chord.children as Required<Chord>["children"];
      const sides = [-this.#sideOf(chord, point), this.#sideOf(left, point), this.#sideOf(right, point)];
      if (sides.every((side) => side >= 0)) {
        const touched = [chord, left, right].filter((_, i) => sides[i] === 0);
        return touched.length > 1 || touched.some(isWall) ? undefined : chord;
      }
    }
    return undefined;
  }

  /** Positive if the point is on the left of low → high. */
  #sideOf({ low, high }: Chord, point: Point): number {
    const [a, b] = [this.#offset(low, point), this.#offset(high, point)];
    const rough = cross(a, b);
    if (Math.abs(rough) > 1e-14 * Math.abs(dot(a, b))) return rough;
    const { nodes } = this.#outline;
    return preciseCross(between(nodes[low].position, precise(point)), between(nodes[high].position, precise(point)));
  }

  /** Whether the point faces the inside of a chord, at less than a distance. */
  #isWithin(distance: number, { low, high }: Chord, point: Point, isDown: boolean): boolean {
    const [a, b] = [this.#offset(low, point), this.#offset(high, point)];
    const along = subtract(a, b);
    const height = ((isDown ? 1 : -1) * cross(a, b)) / abs(along);
    return dot(a, along) > 0 && dot(b, along) < 0 && height < distance && height > -1e-9 * distance;
  }

  #offset(node: number, point: Point): Complex {
    const [x, y] = this.#outline.nodes[node].position;
    return [point[0] - x[0] - x[1], point[1] - y[0] - y[1]];
  }
}
