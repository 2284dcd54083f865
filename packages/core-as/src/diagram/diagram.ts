import type { Point } from "../point.js";
import { Chain } from "./chain.js";
import type { Host } from "./host.js";
import { Residence } from "./residence.js";
import { type BoundaryStep, type CurvePoint, curvePointOf, type DiagramSite, siteOf } from "./shapes.js";

/** An edge of the medial axis. Its parameter runs from `low` to `high`. */
export interface AxisEdge {
  readonly low: number;
  readonly high: number;
  /** `widening` is the rate at which the clearance grows along the edge. */
  at(t: number): CurvePoint & { readonly widening: number };
}

/** The edges between two sites, in order. The first site is on the right. */
export interface AxisRun {
  readonly sites: readonly [DiagramSite, DiagramSite];
  readonly edges: readonly AxisEdge[];
}

/** A way along the medial axis from the edge over one end to the edge over the other. It stands for one route. */
export interface Spine {
  /** No path of the route is shorter. */
  readonly bound: number;
  readonly handle: number;
}

export interface SpineSearch {
  /** The spines whose bound is at most `length`, the most promising first, and no more than `most` of them. */
  within(length: number, most: number): { spines: Spine[]; complete: boolean };
  areSame(a: Spine, b: Spine): boolean;
  /** The route's path after a little work, which may not have been enough. */
  chainAlong(spine: Spine): Chain | undefined;
}

/** A patient try may do more than ten times the work of a quick one. */
export type Effort = "quickly" | "patiently";

/** The layout is that of assembly/medial/step.ts. */
const STEP_NUMBERS = 11;

/**
 * The Voronoi diagram of a region's sites, and the quasihyperbolic geodesics through its cells. Those need a region
 * without circles. Each method may throw a `DiagramFault`.
 */
export class Diagram {
  readonly #residence: Residence;

  /** The outer walk comes first. The diagram is built faster if holes that are neighbours in the list lie close. */
  constructor(walks: readonly (readonly BoundaryStep[])[]) {
    this.#residence = new Residence((host) => {
      writeSteps(walks, host.input(STEP_NUMBERS * walks.reduce((count, walk) => count + walk.length, 0)));
      return host.kernel.build();
    });
  }

  cellCount(): number {
    return this.#residence.enter().kernel.cellCount();
  }

  /** The least length of a path across the spokes under an edge, summed over the edges inside the region. */
  totalWidth(): number {
    return this.#residence.enter().kernel.totalWidth();
  }

  medialAxis(): AxisRun[] {
    const host = this.#residence.enter();
    const numbers = host.output(host.kernel.medialAxis()).slice();
    const siteAt = (at: number): DiagramSite => siteOf(host.output(host.kernel.describeSite(numbers[at])));
    const runs: AxisRun[] = [];
    for (let at = 0; at < numbers.length; at += 3) {
      const edges: AxisEdge[] = [];
      runs.push({ sites: [siteAt(at), siteAt(at + 1)], edges });
      for (const count = numbers[at + 2]; edges.length < count; ) {
        at += 3;
        edges.push(this.#axisEdge(numbers[at], numbers[at + 1], numbers[at + 2]));
      }
    }
    return runs;
  }

  /** In a simply connected region, the path after a little work, which may not have been enough. */
  chainAlongAxis(from: Point, to: Point): Chain | undefined {
    const host = this.#hostWithEnds(from, to);
    return this.#chainOf(host, host.kernel.chainAlongAxis());
  }

  /** The same for the route of a polyline in the region. */
  chainAlongRoute(route: readonly Point[], effort: Effort): Chain | undefined {
    const host = this.#residence.enter();
    const numbers = host.input(2 * route.length);
    for (let index = 0; index < route.length; index++) {
      numbers[2 * index] = route[index][0];
      numbers[2 * index + 1] = route[index][1];
    }
    return this.#chainOf(host, host.kernel.chainAlongRoute(effort === "patiently"));
  }

  /** The search and its spines hold only until the next use of any diagram or chain. */
  searchSpines(from: Point, to: Point): SpineSearch {
    const host = this.#hostWithEnds(from, to);
    const { kernel } = host;
    kernel.beginSpines();
    return {
      within(length, most) {
        const numbers = host.output(kernel.spinesWithin(length, most));
        const spines: Spine[] = [];
        for (let at = 1; at < numbers.length; at += 2) spines.push({ handle: numbers[at], bound: numbers[at + 1] });
        return { spines, complete: numbers[0] === 1 };
      },
      areSame: (a, b) => kernel.sameSpine(a.handle, b.handle) === 1,
      chainAlong: ({ handle }) => this.#chainOf(host, kernel.chainAlongSpine(handle)),
    };
  }

  #hostWithEnds(from: Point, to: Point): Host {
    const host = this.#residence.enter();
    host.kernel.setEnds(from[0], from[1], to[0], to[1]);
    return host;
  }

  #chainOf(host: Host, list: number): Chain | undefined {
    return list ? new Chain(this.#residence, host.output(list)) : undefined;
  }

  #axisEdge(handle: number, low: number, high: number): AxisEdge {
    const at: AxisEdge["at"] = (t) => {
      const host = this.#residence.enter();
      const numbers = host.output(host.kernel.alongEdge(handle, t));
      const { point, tangent, clearance } = curvePointOf(numbers);
      return { point, tangent, clearance, widening: numbers[5] };
    };
    return { low, high, at };
  }
}

function writeSteps(walks: readonly (readonly BoundaryStep[])[], numbers: Float64Array): void {
  let at = 0;
  const write = (point: Point): void => {
    numbers[at++] = point[0];
    numbers[at++] = point[1];
  };
  for (const walk of walks) {
    for (const { from, to, circle, far, carrier } of walk) {
      write(from);
      write(to);
      write(circle?.center ?? carrier?.[0] ?? from);
      write(carrier?.[1] ?? to);
      numbers[at++] = !circle ? 0 : circle.clockwise ? circle.radius : -circle.radius;
      numbers[at++] = far ? 1 : 0;
      numbers[at++] = walk.length;
    }
  }
}
