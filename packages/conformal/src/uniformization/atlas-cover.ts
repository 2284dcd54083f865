import { type Point, SolveError } from "@hypath/geometry";
import { formatPoint, samePoint } from "@hypath/geometry/internal";
import { Atlas } from "../atlas/atlas.js";
import type { Boundary } from "../atlas/boundary.js";
import { passagesAlong } from "../atlas/passages.js";
import type { Cover, Lift } from "../cover/cover.js";
import { logQuotient, timesExp, wide, wideSum } from "../numeric/wide.js";
import { measured } from "./close-points.js";
import { Development } from "./development.js";
import { planePoint } from "./half-plane.js";
import { Landmarks } from "./landmarks.js";
import { legsOf, withoutDetours } from "./legs.js";
import { Route } from "./route.js";
import { FRINGE, Surface } from "./surface.js";
import { tiedRoutes } from "./ties.js";
import { type End, type Estimate, Wavefront } from "./wavefront.js";

/** The terms of each series, and the change at which sweeps stop. The first stage only prepares the second. */
const STAGES = [
  [8, 1e-4],
  [32, 1e-11],
  [46, 2e-15],
] as const;
const WORST_ACCURACY = 1e-6;
const WAVEFRONTS_KEPT = 2;
/** A search of fewer charts is quick enough with no estimate. */
const LEAST_CHARTS_FOR_LANDMARKS = 600;

/** A point, and where it lies on each surface that has been asked. */
export interface AtlasPoint {
  readonly point: Point;
  readonly ends: Map<Surface, End[]>;
}

export function atlasCover(boundary: Boundary): AtlasCover {
  const atlas = new Atlas(boundary);
  const surface = new Surface(atlas, new Development(atlas, ...STAGES[1], new Development(atlas, ...STAGES[0])));
  const { accuracy } = surface;
  if (accuracy <= WORST_ACCURACY) return new AtlasCover(surface);
  const message = `the hyperbolic metric of this domain did not converge: the residual is ${accuracy.toPrecision(2)}.`;
  throw new SolveError("not-converged", message, { residual: accuracy });
}

/** The hyperbolic metric of any region, from an atlas of series. */
export class AtlasCover implements Cover<AtlasPoint> {
  readonly method = "charts";
  readonly simplyConnected: boolean;
  readonly atlas: Atlas;
  readonly accuracy: number;
  #finer?: AtlasCover;
  #landmarks?: Landmarks;
  #recent: { point: Point; wavefront: Wavefront }[] = [];

  constructor(readonly surface: Surface) {
    [this.atlas, this.accuracy] = [surface.atlas, surface.accuracy];
    this.simplyConnected = this.atlas.boundary.components.length === 1;
  }

  /** The same with longer series, which are good to rounding. */
  finer(): AtlasCover {
    const { atlas, surface } = this;
    if (surface.development.expansions.terms === STAGES[2][0]) return this;
    this.#finer ??= new AtlasCover(new Surface(atlas, new Development(atlas, ...STAGES[2], surface.development)));
    return this.#finer;
  }

  /** A result on this surface or, if its relative error is not within the tolerance, on the finer one. */
  refined<Result>(
    compute: (surface: Surface) => Result,
    tolerance: number,
    errorOf: (result: Result) => number,
  ): Result {
    if (tolerance >= this.accuracy) {
      const result = compute(this.surface);
      if (errorOf(result) <= tolerance) return result;
    }
    return compute(this.finer().surface);
  }

  density(point: Point): number {
    const [{ page, place }] = this.atlas.holding(point);
    return this.surface.development.density(page, place);
  }

  locate([x, y]: Point): AtlasPoint {
    return { point: [x, y], ends: new Map() };
  }

  endsOf({ point, ends }: AtlasPoint, surface: Surface): End[] {
    let found = ends.get(surface);
    if (!found) {
      found = this.atlas
        .holding(point)
        .filter(({ depth }, i) => i === 0 || depth > FRINGE)
        .map(({ page, place, depth }) => ({ page, place, depth, jet: surface.development.jet(page, place) }));
      ends.set(surface, found);
    }
    return found;
  }

  lift(from: AtlasPoint, to: AtlasPoint, tolerance: number): Lift {
    return this.#search(from, to, tolerance, 0).lift;
  }

  /** The geodesic that goes round the obstacles as a polyline in the region does. */
  along(points: readonly Point[], tolerance: number): Lift {
    const passages = passagesAlong(this.atlas, points);
    const route = this.refined(
      (surface) => new Route(surface, withoutDetours(surface, legsOf(surface, passages))),
      tolerance,
      ({ length, error }) => error / length,
    );
    return liftAlong(() => route, route.length, route.error);
  }

  rivals(from: AtlasPoint, to: AtlasPoint, tolerance: number, limit: number): Lift[] {
    const { wavefront, candidates, lift, distance, error } = this.#search(from, to, tolerance, tolerance);
    const longest = distance * (1 + tolerance) + 2 * error;
    const tied = candidates.filter((candidate) => candidate.distance <= longest && candidate.error < 1e3 * error);
    const others = tiedRoutes(wavefront, tied, longest, limit).slice(1);
    others.sort((a, b) => a.length - b.length);
    return [lift, ...others.map((route) => liftAlong(() => route, route.length, route.error))];
  }

  #search(from: AtlasPoint, to: AtlasPoint, tolerance: number, slack: number) {
    const search = (surface: Surface) => {
      const wavefront = this.#wavefrontBetween(from, to, surface);
      const candidates = wavefront.routesTo(this.endsOf(to, surface), slack);
      if (candidates.length === 0) {
        throw new SolveError("not-converged", `no route was found to ${formatPoint(to.point)}.`);
      }
      const { distance, error } = measured(surface, candidates[0], this.endsOf(from, surface), [from.point, to.point]);
      const route = (): Route => new Route(surface, candidates[0].legs());
      return { wavefront, candidates, distance, error, lift: liftAlong(route, distance, error) };
    };
    return this.refined(search, tolerance, ({ distance, error }) => (distance ? error / distance : 0));
  }

  /** The first search from a point is aimed at its target. A second is not, since a ball or a field has many to come. */
  #wavefrontBetween(from: AtlasPoint, to: AtlasPoint, surface: Surface): Wavefront {
    const known = this.#recent.find(
      ({ point, wavefront }) => wavefront.surface === surface && samePoint(point, from.point),
    );
    let wavefront = known?.wavefront;
    if (!wavefront || wavefront.estimate) {
      wavefront = new Wavefront(surface, this.endsOf(from, surface), known ? undefined : this.#estimateTo(to));
    }
    const others = this.#recent.filter((other) => other !== known);
    this.#recent = [{ point: from.point, wavefront }, ...others].slice(0, WAVEFRONTS_KEPT);
    return wavefront;
  }

  #estimateTo(target: AtlasPoint): Estimate | undefined {
    if (this.atlas.pages.length < LEAST_CHARTS_FOR_LANDMARKS) return undefined;
    this.#landmarks ??= new Landmarks(this.surface);
    return this.#landmarks.estimateTo(this.endsOf(target, this.surface)[0]);
  }
}

/** A geodesic as the segment from i to i e^distance. */
function liftAlong(makeRoute: () => Route, distance: number, error: number): Lift {
  const start = wide(0, 1);
  const end = timesExp(start, distance);
  let route: Route | undefined;
  return {
    start,
    end,
    step: distance < 1 ? wide(0, Math.expm1(distance)) : wideSum(end, start, -1),
    error: () => error,
    project(z) {
      route ??= makeRoute();
      const height = logQuotient(z, start);
      const along = Math.min(Math.max(height, 0), route.length);
      const size = Math.hypot(z.x, z.y);
      const aside = planePoint(z.x / size, z.y / size, height - along);
      return route.project(along, z.x === 0 && Math.abs(height - along) < 1e-13 ? undefined : aside);
    },
  };
}
