// Lists the routes that tie with the best. The last sweep's envelopes are tight along them, so a depth-first search
// from the other end that drops no label for its rivals meets few dead ends.
import { List, listFor } from "../arena/list";
import { Chain } from "../taut/chain";
import { Label } from "./label";
import { Portal } from "./portal";
import { isSameRoute, Search } from "./shortest-route";
import { beginSweep } from "./sweep";

/** The walk gives up after this many times the steps of the routes that it was asked for, and of a few more. */
const PATIENCE: f64 = 32;
const SPARE_ROUTES = 64;

/** Adds the geodesics that tie with the best, until there are `most`. Returns false if it has not seen them all. */
export function addTies(chains: List<Chain>, search: Search, most: i32): bool {
  const best = search.best as Chain;
  const last = search.last;
  const sweep = beginSweep(search.query, last.to as Portal, last.from, last.asEstimate(), search.ceiling);
  const stack = listFor<Label>(16);
  const mostSteps = PATIENCE * f64(most + SPARE_ROUTES) * f64(search.route.length + 8);
  for (let step: f64 = 0; chains.length < most && step < mostSteps; step++) {
    while (!sweep.queue.isEmpty) stack.push(sweep.queue.pop());
    if (stack.length === 0) return true;
    const label = stack.pop();
    if (!sweep.measure(label, false)) continue;
    if (!label.portal.isEnd) {
      sweep.expand(label);
      continue;
    }
    const route = label.routeFrom(search.from);
    if (isSameRoute(route, search.route)) continue;
    const stages = search.query.stagesOf(search.from, route, search.to);
    const chain = search.query.solveRoute(stages);
    if (chain.length - best.length <= chain.error + best.error) chains.push(chain);
    else search.query.learnFrom(chain, stages);
  }
  return false;
}
