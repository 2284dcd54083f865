import type { Point } from "../point.js";
import { Chain } from "./chain.js";
import { FloorPlan } from "./floor-plan.js";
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

export interface ChainRequest {
  /** The search goes on until `lower` is within this share of the best. */
  readonly tolerance: number;
  /** The most chains. */
  readonly most: number;
  readonly margin: number;
}

export interface ShortestChains {
  /** The best first, and then those that tie with it. */
  readonly chains: Chain[];
  /** No path between the two points is shorter, on any route other than that of a chain. */
  readonly lower: number;
  /** False if there may be more ties. */
  readonly isComplete: boolean;
}

/** The layout is that of assembly/medial/step.ts. */
const STEP_NUMBERS = 12;
/** And this one is that of `describeGeodesics` in assembly/exact/index.ts. */
const CHAIN_NUMBERS = 5;

/**
 * The Voronoi diagram of a region's sites, and the quasihyperbolic geodesics through its cells. Under a margin, their
 * ends must be clear of it. Each method may throw a `DiagramFault`.
 */
export class Diagram {
  readonly #residence: Residence;

  /** The outer walk comes first. The diagram is built faster if holes that are neighbours in the list lie close. */
  constructor(walks: readonly (readonly BoundaryStep[])[]) {
    this.#residence = new Residence((host) => {
      writeSteps(walks, host.input(STEP_NUMBERS * walks.reduce((count, walk) => count + walk.length, 0)));
      host.kernel.build(walks.length - 1);
    });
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

  /** `inside` is any point of the region that is clear of the margin. */
  floorPlan(inside: Point, margin: number): FloorPlan {
    return new FloorPlan(this.#residence, inside, margin);
  }

  /** Whether a margin leaves a path between two points. */
  joins(from: Point, to: Point, margin: number): boolean {
    const { kernel } = this.#residence.enter();
    kernel.setSource(from[0], from[1], margin);
    return kernel.joins(to[0], to[1]) !== 0;
  }

  /** The narrowest place on the widest path between the places of the medial axis that lie over two points. */
  bottleneck(from: Point, to: Point): CurvePoint {
    const host = this.#residence.enter();
    return curvePointOf(host.output(host.kernel.bottleneck(from[0], from[1], to[0], to[1])));
  }

  shortestChains(from: Point, to: Point, { tolerance, most, margin }: ChainRequest): ShortestChains {
    const host = this.#residence.enter();
    host.kernel.setSource(from[0], from[1], margin);
    return this.#chainsOf(host, host.kernel.shortest(to[0], to[1], tolerance, most));
  }

  /** The geodesic on the route of a polyline in the region, and the lower bound that the search has for that route. */
  chainAlong(polyline: readonly Point[], margin = 0): { chain: Chain; searchBound: number } {
    const host = this.#residence.enter();
    const corners = polyline.slice(1, -1).flat();
    host.kernel.setSource(...polyline[0], margin);
    host.input(corners.length).set(corners);
    const { chains, lower } = this.#chainsOf(host, host.kernel.along(...polyline[polyline.length - 1]));
    return { chain: chains[0], searchBound: lower };
  }

  #chainsOf(host: Host, list: number): ShortestChains {
    const numbers = host.output(list);
    const chains: Chain[] = [];
    for (let at = 2; at < numbers.length; at += CHAIN_NUMBERS) {
      const measures = { length: numbers[at], error: numbers[at + 1], lower: numbers[at + 2], upper: numbers[at + 3] };
      chains.push(new Chain(this.#residence, measures, host.output(numbers[at + 4])));
    }
    return { chains, lower: numbers[0], isComplete: numbers[1] === 1 };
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
    for (const step of walk) {
      const { from, to, far, carrier } = step;
      const { circle, doubt } = nearestShape(step);
      write(from);
      write(to);
      write(circle?.center ?? carrier?.[0] ?? from);
      write(carrier?.[1] ?? to);
      numbers[at++] = !circle ? 0 : circle.clockwise ? circle.radius : -circle.radius;
      numbers[at++] = doubt;
      numbers[at++] = far ? 1 : 0;
      numbers[at++] = walk.length;
    }
  }
}

/** An arc is given by its ends, so its circle is rounded. A very flat one is nearer to its chord than to that. */
function nearestShape({ from, to, circle, bulge }: BoundaryStep): Pick<BoundaryStep, "circle"> & { doubt: number } {
  if (!circle || bulge === undefined) return { circle, doubt: 0 };
  const rounding = (Number.EPSILON / 2) * (circle.radius + Math.hypot(...circle.center));
  const sagitta = (Math.abs(bulge) * Math.hypot(to[0] - from[0], to[1] - from[1])) / 2;
  return sagitta < Number.EPSILON * circle.radius ? { doubt: sagitta } : { circle, doubt: rounding };
}
