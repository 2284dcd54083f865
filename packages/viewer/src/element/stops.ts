import type { Point } from "@hypath/geometry";
import { separation } from "@hypath/geometry/internal";
import { roundStep, roundTo } from "../figure/ticks.js";
import { button, type Control } from "../stage/dom.js";
import type { Model } from "../state/model.js";
import { MOST_STOPS } from "../state/settings.js";
import { settingOf } from "../state/state.js";
import { METRIC_NAMES } from "../worker/jobs.js";
import { createTextInput } from "./inputs.js";

/** On the last leg of a path on show, as far as can be from its ends, so that the route stays as it is. */
function nextStop(model: Model, start: Point, end: Point): Point {
  const path = METRIC_NAMES.map((metric) => model.result(metric)).find(Boolean)?.geodesics[0].path ?? [start, end];
  const points = path.flatMap((point, i): Point[] => {
    const before = path[i - 1] ?? point;
    return [[(before[0] + point[0]) / 2, (before[1] + point[1]) / 2], point];
  });
  const best = (among: Point[], score: (point: Point) => number): Point =>
    among.reduce((a, b) => (score(b) > score(a) ? b : a));
  const leg = points.slice(points.indexOf(best(points, (point) => -separation(point, start))));
  const [x, y] = best(leg, (point) => Math.min(separation(point, start), separation(point, end)));
  const step = roundStep((model.state.home[2] - model.state.home[0]) / 2000);
  return [roundTo(x, step), roundTo(y, step)];
}

/** The points of `via` as text, and a button that adds one. */
export function createStopsInput(model: Model): Control {
  const text = createTextInput(model, "via", "stops", "none");
  const add = (): void => {
    const { from, to, via = [] } = model.state;
    if (from && to) model.commit({ via: [...via, nextStop(model, via.at(-1) ?? from, to)] });
  };
  const adder = button("Add a stop", add, "plus");
  text.element.append(adder);
  const refresh = (): void => {
    text.refresh();
    adder.disabled = settingOf(model.state, "via").length >= MOST_STOPS;
  };
  return { element: text.element, refresh };
}
