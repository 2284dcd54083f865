import type { Box } from "@hypath/geometry";
import { roundStep, roundTo } from "../figure/ticks.js";
import { isBounded } from "../figure/window.js";
import type { Job, MetricChoice, MetricName } from "../worker/jobs.js";
import type { LayerName } from "./settings.js";
import { gridStep, homeOf, pointOf, type State, settingOf, shows } from "./state.js";

/** Of the home window, on each side. It covers a picture of another shape, and some panning. */
const UNBOUNDED_ROOM = 0.6;

/** A box with room around it, rounded outwards to multiples of a unit, so that a small change leaves it as it is. */
function widened([x0, y0, x1, y1]: Box, unit = 0): Box {
  const room = UNBOUNDED_ROOM * Math.max(x1 - x0, y1 - y0);
  const round = roundStep(room / 4);
  const step = unit ? unit * Math.ceil(round / unit) : round;
  const down = (value: number): number => roundTo(value - room - step / 2, step);
  return [down(x0), down(y0), -down(-x1), -down(-y1)];
}

/** Only what bears on this metric, so that its layers are not solved again for a change to another. */
function choiceOf(state: State, metric: MetricName): MetricChoice {
  return {
    metric,
    weight: metric === "weighted" ? settingOf(state, "weight") : undefined,
    margin: metric === "hyperbolic" ? 0 : settingOf(state, "margin"),
  };
}

/** What must be computed to show a state. Within a Worker, the jobs start in this order. */
export function jobsFor(state: State): Job[] {
  const { domain, from, to, thin } = state;
  if (!domain || !from || !to) return [];
  const h = gridStep(state);
  // In an unbounded domain the field and the axis follow the view. The grid follows the points, so that its length
  // does not change with a pan.
  const [box, gridBox] = isBounded(domain) ? [] : [widened(state.window ?? state.home), widened(homeOf(state), h)];
  const chosen = choiceOf(state, settingOf(state, "metric"));
  const trip = { from, to, via: settingOf(state, "via") };
  const third = pointOf(state, "third");
  const [ties, bifurcations] = [shows(state, "ties"), shows(state, "bifurcations")];
  const geodesics = (type: MetricName) => ({ type, ...choiceOf(state, type), ...trip, third });
  const jobs: (Job & { type: LayerName })[] = [
    { ...geodesics("quasihyperbolic"), ties, bifurcations },
    { ...geodesics("hyperbolic"), ties },
    { ...geodesics("euclidean"), ties },
    { ...geodesics("weighted"), ties },
    { type: "waypoints", ...chosen, ...trip, thin },
    { type: "medial-axis", box },
    { type: "grid", ...chosen, ...trip, third, bifurcations, grid: { h, m: settingOf(state, "gridM"), box: gridBox } },
    { type: "balls", ...chosen, from, radii: settingOf(state, "radii") },
    { type: "field", ...chosen, from, box },
    { type: "conformal-grid", from, box },
  ];
  return [{ type: "check" }, ...jobs.filter(({ type }) => shows(state, type))];
}
