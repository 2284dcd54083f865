import { type BoundaryChain, BoundaryIndex } from "./boundary-index.js";
import type { Point } from "./point.js";

/** A side, a puncture (`to` equals `from`) or an arc, with the region on its left. `far` sides are not walls. */
export interface WallStep {
  readonly from: Point;
  readonly to: Point;
  readonly circle?: { readonly center: Point; readonly radius: number; readonly clockwise: boolean };
  readonly far?: true;
}

/** Mirrors Step in assembly/routes/walls.ts. */
const STEP_FLOATS = 6;

function isSide(step: WallStep): boolean {
  return !step.far && !step.circle && (step.from[0] !== step.to[0] || step.from[1] !== step.to[1]);
}

/** A region's boundary as the route search holds it: an index whose corners are in walking order, and their steps. */
export class RouteWalls {
  readonly image: Uint8Array;
  readonly steps: Uint8Array;
  readonly stepCount: number;
  readonly walkCount: number;

  constructor(walks: readonly (readonly WallStep[])[]) {
    const buffer = new ArrayBuffer(8 * STEP_FLOATS * walks.reduce((sum, walk) => sum + 2 * walk.length, 0));
    const [floats, ints] = [new Float64Array(buffer), new Int32Array(buffer)];
    const chains: BoundaryChain[] = [];
    let corner = 0;
    walks.forEach((walk, walkNumber) => {
      let run: Point[] = [];
      walk.forEach((step, index) => {
        if (step.far) return;
        const { from, to, circle } = step;
        const field = STEP_FLOATS * corner++;
        ints[2 * field + 8] = walkNumber;
        if (circle) {
          floats.set([...from, ...to], field);
          ints[2 * field + 9] = Number(circle.clockwise);
          chains.push({ kind: "circle", points: [circle.center], radius: circle.radius, gain: 0 });
        } else if (!isSide(step)) {
          chains.push({ kind: "point", points: [from], radius: 0, gain: 0 });
        } else {
          const before = walk[index > 0 ? index - 1 : walk.length - 1];
          floats[field] = isSide(before) ? before.from[0] : Number.NaN;
          floats[field + 1] = before.from[1];
          run.push(from);
          if (index + 1 < walk.length && isSide(walk[index + 1])) return;
          // The last point of a run takes a corner number that no step has.
          run.push(to);
          corner++;
          chains.push({ kind: "polyline", points: run, radius: 0, gain: 0 });
          run = [];
        }
      });
    });
    this.image = new BoundaryIndex(chains).image;
    this.steps = new Uint8Array(buffer, 0, 8 * STEP_FLOATS * corner);
    this.stepCount = corner;
    this.walkCount = walks.length;
  }
}
