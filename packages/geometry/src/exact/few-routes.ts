import type { Spine } from "@hypath/core-as/internal";
import { tiesWith } from "../curves.js";
import type { Region } from "../domain/region.js";
import { diagramOf } from "../medial/diagram-of.js";
import type { Curve, Solution } from "../metric.js";
import type { Point } from "../point.js";
import { ChainCurve, isTaut } from "./chain-curve.js";

/** Solving this many routes costs about as much as the route graph does for each 100 of length, or part of it. */
const ROUTES_PER_HUNDRED = 100;
const MOST_ROUTES = 4000;

/** Along a finer shore the medial axis is a poor start. The route graph then does better, unless the way is long. */
const FEW_CELLS = 2000;
const LONG = 1000;

/**
 * Solves every route that the medial axis cannot rule out, where those are few. Unlike the route graph, this costs
 * nothing for the length of a corridor. Undefined if there are too many, or one of them does not come taut.
 */
export function fewRoutes(region: Region, [from, to]: readonly Point[], limit: number): Solution | undefined {
  const diagram = diagramOf(region);
  const isSmall = diagram.cellCount() <= FEW_CELLS;
  if (!isSmall && diagram.totalWidth() < LONG) return undefined;
  const search = diagram.searchSpines(from, to);
  const solve = (spine: Spine): Curve | undefined => {
    const chain = search.chainAlong(spine);
    const curve = chain && new ChainCurve(chain, false);
    return isTaut(curve) ? curve : undefined;
  };
  const [likeliest] = search.within(Number.MAX_VALUE, 1).spines;
  const first = likeliest && (isSmall || likeliest.bound > LONG) ? solve(likeliest) : undefined;
  if (!first) return undefined;

  const reachOf = ({ distance }: Curve): number => distance * (1 + 1e-11);
  const most = Math.min(MOST_ROUTES, ROUTES_PER_HUNDRED * Math.ceil(first.distance / 100));
  const { spines, complete } = search.within(reachOf(first), most + 1);
  if (!complete) return undefined;
  const curves = [first];
  let best = first;
  for (const spine of spines.sort((a, b) => a.bound - b.bound)) {
    if (spine.bound > reachOf(best)) break;
    if (search.areSame(spine, likeliest)) continue;
    const curve = solve(spine);
    if (!curve) return undefined;
    curves.push(curve);
    if (curve.distance < best.distance) best = curve;
  }
  const tied = curves.filter((curve) => tiesWith(curve, best));
  return { curves: tied.sort((a, b) => a.distance - b.distance).slice(0, limit), truncated: tied.length > limit };
}
