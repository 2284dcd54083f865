import { type BoundaryChain, BoundaryIndex } from "./boundary-index.js";
import type { BoundaryStep } from "./diagram/shapes.js";
import type { Point } from "./point.js";

/** Mirrors Step in assembly/routes/walls.ts. */
const STEP_FLOATS = 6;

/** Straight, or an arc of a ring. A part of a disk has no reflex corners, and is held as its whole circle. */
function isSide({ from, to, far, circle, bulge }: BoundaryStep): boolean {
  return !far && (circle ? bulge !== undefined : from[0] !== to[0] || from[1] !== to[1]);
}

/** A point on the tangent at a side's end a, towards its other end b. */
function alongTangent(a: Point, b: Point, bulge: number): Point {
  if (bulge === 0) return b;
  const [cos, sin] = [(1 - bulge * bulge) / (1 + bulge * bulge), (-2 * bulge) / (1 + bulge * bulge)];
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  return [a[0] + dx * cos - dy * sin, a[1] + dx * sin + dy * cos];
}

/** A region's boundary as the route search holds it: an index whose corners are in walking order, and their steps. */
export class RouteWalls {
  readonly image: Uint8Array;
  readonly steps: Uint8Array;
  readonly stepCount: number;
  readonly walkCount: number;

  constructor(walks: readonly (readonly BoundaryStep[])[]) {
    const buffer = new ArrayBuffer(8 * STEP_FLOATS * walks.reduce((sum, walk) => sum + 2 * walk.length, 0));
    const [floats, ints] = [new Float64Array(buffer), new Int32Array(buffer)];
    const chains: BoundaryChain[] = [];
    let corner = 0;
    walks.forEach((walk, walkNumber) => {
      let run: Point[] = [];
      let bulges: number[] = [];
      walk.forEach((step, index) => {
        if (step.far) return;
        const { from, to, circle, bulge = 0 } = step;
        const field = STEP_FLOATS * corner++;
        ints[2 * field + 8] = walkNumber;
        if (circle && !isSide(step)) {
          floats.set([...from, ...to], field);
          ints[2 * field + 9] = Number(circle.clockwise);
          chains.push({ kind: "circle", points: [circle.center], radius: circle.radius, gain: 0 });
        } else if (!isSide(step)) {
          chains.push({ kind: "point", points: [from], radius: 0, gain: 0 });
        } else {
          const before = walk[index > 0 ? index - 1 : walk.length - 1];
          floats.set(isSide(before) ? alongTangent(from, before.from, -(before.bulge ?? 0)) : [NaN, NaN], field);
          floats.set(alongTangent(from, to, bulge), field + 2);
          floats[field + 5] = Number(bulge !== 0 || before.bulge !== undefined);
          run.push(from);
          bulges.push(bulge);
          if (index + 1 < walk.length && isSide(walk[index + 1])) return;
          // The last point of a run takes a corner number that no step has.
          run.push(to);
          corner++;
          chains.push({ kind: "polyline", points: run, bulges, radius: 0, gain: 0 });
          [run, bulges] = [[], []];
        }
      });
    });
    this.image = new BoundaryIndex(chains).image;
    this.steps = new Uint8Array(buffer, 0, 8 * STEP_FLOATS * corner);
    this.stepCount = corner;
    this.walkCount = walks.length;
  }
}
