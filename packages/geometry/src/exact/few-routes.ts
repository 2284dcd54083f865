import type { Region } from "../domain/region.js";
import { diagramOf } from "../medial/build-diagram.js";
import { locate } from "../medial/locate.js";
import { tiesWith } from "../metrics/curves.js";
import type { Curve, Solution } from "../metrics/metric.js";
import type { Point } from "../point.js";
import { isTaut, quickly } from "./pull-taut.js";
import { sleeveAlongSpine } from "./spine.js";
import { networkOf, type Spine, SpineSearch } from "./spine-search.js";

/** Solving this many routes costs about as much as the route graph does for each 100 of length, or part of it. */
const ROUTES_PER_HUNDRED = 8;
const MOST_ROUTES = 4000;

/** Beyond these a region has many routes, and is not long enough to make up for it. */
const FEW_HOLES = 4;
const FEW_CELLS = 400;
const LONG = 1000;

/**
 * Solves every route that the medial axis cannot rule out, where those are few. Unlike the route graph, this costs
 * nothing for the length of a corridor. Undefined if there are too many, or one of them does not come taut.
 */
export function fewRoutes(region: Region, ends: readonly Point[], limit: number): Solution | undefined {
  const diagram = diagramOf(region);
  const isSmall = region.walks.length - 1 <= FEW_HOLES && diagram.cells.size <= FEW_CELLS;
  if (!isSmall && networkOf(diagram).totalWidth < LONG) return undefined;
  const [from, to] = ends.map((end) => locate(diagram, end));
  const solve = ({ edges }: Spine): Curve | undefined => {
    const curve = quickly(sleeveAlongSpine(edges, from, to), diagram);
    return isTaut(curve) ? curve : undefined;
  };
  const search = new SpineSearch(diagram, from, to);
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
    if (spine.edges.length === likeliest.edges.length && spine.edges.every((edge, at) => edge === likeliest.edges[at]))
      continue;
    const curve = solve(spine);
    if (!curve) return undefined;
    curves.push(curve);
    if (curve.distance < best.distance) best = curve;
  }
  const tied = curves.filter((curve) => tiesWith(curve, best));
  return { curves: tied.sort((a, b) => a.distance - b.distance).slice(0, limit), truncated: tied.length > limit };
}
