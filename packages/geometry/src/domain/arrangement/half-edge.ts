import { type Point, separation } from "../../point.js";
import { signedDistance } from "../predicates.js";
import type { Step } from "../region.js";
import type { Strand } from "./strand.js";

/** A stretch of a strand from one node to the next: a run of sides and arcs, one arc of a circle, or a lone point. */
export interface Run {
  readonly strand: Strand;
  /** The strand's points, or for a circle the nodes on it, counterclockwise. Places wrap around. */
  readonly points: readonly Point[];
  readonly first: number;
  readonly stepCount: number;
}

/** One piece of the boundary of a face, with the face on its left. */
export interface Cycle {
  readonly halfEdges: HalfEdge[];
  /** The winding number of the face: 1 in the domain, and less outside it. */
  winding: number;
  /** The number of the connected piece of the graph that it belongs to. */
  readonly component: number;
}

/** A run in one of its two directions. */
export class HalfEdge {
  readonly run: Run;
  readonly isForward: boolean;
  readonly twin: HalfEdge;
  /** The winding number on the left, less that on the right. */
  gain = 0;
  /** What follows it around the face on its left. */
  next: HalfEdge = this;
  /** True for one of the half-edges that leave each node, so that the nodes can be counted. */
  isFirstAtNode = false;
  /** Set when the cycles are traced. */
  cycle!: Cycle;

  constructor(run: Run, twin?: HalfEdge) {
    this.run = run;
    this.isForward = !twin;
    this.twin = twin ?? (run.stepCount === 0 ? this : new HalfEdge(run, this));
  }

  /** The point after the given number of steps. */
  point(steps: number): Point {
    return this.run.points[this.placeAfter(steps)];
  }

  /** The bulge of the step after the given number of steps. A whole circle's is infinite. */
  bulge(steps: number): number {
    const { kind, points, radius, bulges } = this.run.strand;
    if (kind !== "circle") return bulges ? this.sign * bulges[this.sideAfter(steps)] + 0 : 0;
    const [from, to] = [this.point(0), this.point(1)];
    if (from === to) return this.sign * Infinity;
    const [half, aside] = [separation(from, to) / 2, this.sign * signedDistance(from, to, points[0])];
    return this.sign * (aside > 0 ? half / (radius + aside) : (radius - aside) / half);
  }

  addSteps(walk: Step[]): void {
    const { strand, stepCount } = this.run;
    if (stepCount === 0) walk.push({ from: this.point(0), to: this.point(0) });
    for (let i = 0; i < stepCount; i++) {
      const from = this.point(i);
      const to = this.point(i + 1);
      if (strand.kind === "circle") {
        walk.push({
          from,
          to,
          circle: { center: strand.points[0], radius: strand.radius, clockwise: !this.isForward },
        });
      } else {
        walk.push(this.side(from, to, i));
      }
    }
  }

  private get sign(): number {
    return this.isForward ? 1 : -1;
  }

  private sideAfter(steps: number): number {
    return this.placeAfter(this.isForward ? steps : steps + 1);
  }

  private placeAfter(steps: number): number {
    const { points, first, stepCount } = this.run;
    return (first + (this.isForward ? steps : stepCount - steps)) % points.length;
  }

  private side(from: Point, to: Point, steps: number): Step {
    const { feature, origins } = this.run.strand;
    const place = this.sideAfter(steps);
    const origin = origins?.[place] ?? place;
    if (feature.farSides?.includes(origin)) return { from, to, far: true };
    const circle = feature.circles?.[origin];
    if (circle) {
      const bulge = this.bulge(steps);
      return { from, to, circle: { ...circle, clockwise: bulge < 0 }, bulge };
    }
    if (!origins) return { from, to };
    const [a, b] = [feature.points[origin], feature.points[(origin + 1) % feature.points.length]];
    const carrier = this.isForward ? ([a, b] as const) : ([b, a] as const);
    return carrier[0] === from && carrier[1] === to ? { from, to } : { from, to, carrier };
  }
}
