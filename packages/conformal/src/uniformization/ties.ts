import type { Projection } from "../cover/cover.js";
import { abs, subtract } from "../numeric/complex.js";
import { distanceBetween } from "./half-plane.js";
import { type Leg, Route } from "./route.js";
import type { Candidate, Wavefront } from "./wavefront.js";

/** Two geodesics that stay within this hyperbolic distance of each other take the same route. */
const SAME = 1e-4;

/**
 * Up to `limit` different routes that are no longer than `longest`. Routes that have run together for long are one lift
 * to the wavefront, so each route is followed back to the charts where others join it.
 */
export function tiedRoutes(wavefront: Wavefront, candidates: Candidate[], longest: number, limit: number): Route[] {
  const { surface } = wavefront;
  const routes: Route[] = [];
  const traces: Projection[][] = [];
  let stations: number[] | undefined;
  const consider = (legs: Leg[]): void => {
    if (routes.length === limit) return;
    const route = new Route(surface, legs);
    stations ??= [...route.stations.slice(1), ...[0.25, 0.5, 0.75].map((share) => share * route.length)];
    const trace = stations.map((along) => route.project(along));
    if (traces.some((known) => known.every((sample, i) => isSame(sample, trace[i])))) return;
    routes.push(route);
    traces.push(trace);
  };

  for (const candidate of candidates) consider(candidate.legs());
  for (const { legs, sources, targets } of routes) {
    for (const [k, { page, exit }] of legs.entries()) {
      for (const arrival of wavefront.arrivalsAt(page)) {
        const { development } = surface;
        for (const target of development.copiesNear(page, targets[k], arrival)) {
          const turns = page.chart.kind === "ring" ? Math.round(development.turnsBetween(page, targets[k], target)) : 0;
          const isOwn = !turns && arrival.x === sources[k].x && arrival.logY === sources[k].logY;
          if (isOwn || distanceBetween(arrival, target) > longest) continue;
          consider([...wavefront.legsTo(arrival, development.turned(page, exit, turns)), ...legs.slice(k + 1)]);
        }
      }
    }
  }
  return routes;
}

function isSame(a: Projection, b: Projection): boolean {
  return abs(subtract(a.point, b.point)) <= SAME * abs(a.stretch) + 8 * Number.EPSILON * abs(a.point);
}
