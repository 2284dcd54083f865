import { roundStep, roundTo } from "../figure/ticks.js";
import type { Control } from "../stage/dom.js";
import type { Model } from "../state/model.js";
import { gridStep, settingOf } from "../state/state.js";
import { createSliderInput } from "./inputs.js";

/** Round numbers that grow by about a sixth at each step. */
const DECADE = [1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9];
const GREATEST_RADIUS = 12;

function roundNumbers(least: number, most: number): number[] {
  const first = Math.floor(Math.log10(least));
  const decades = Array.from({ length: Math.floor(Math.log10(most)) - first + 1 }, (_, i) => first + i);
  const all = decades.flatMap((exponent) => DECADE.map((digits) => Number(`${digits}e${exponent}`)));
  return all.filter((value) => value >= least && value <= most);
}

/** From nothing, through a small vehicle in a large map, to a margin that closes most domains. */
export function createMarginSlider(model: Model): Control {
  const stops = (): number[] => {
    const [x0, y0, x1, y1] = model.state.home;
    const size = Math.min(x1 - x0, y1 - y0);
    return [0, ...roundNumbers(size / 1000, size / 5)];
  };
  return createSliderInput(model, "margin", "margin", { stops });
}

/** The slider sets the least radius, and the others are its multiples. */
export function createRadiusSlider(model: Model): Control {
  const radii = (): readonly number[] => settingOf(model.state, "radii");
  return createSliderInput(model, "radii", "radii", {
    stops: () => roundNumbers(0.1, GREATEST_RADIUS / radii().length),
    position: () => Math.min(...radii()),
    valueAt: (least) => radii().map((_, i) => roundTo(least * (i + 1), 0.01)),
  });
}

export function createGridSliders(model: Model): Control[] {
  const steps = (): number[] => {
    const stops = [roundStep(gridStep({ home: model.state.home }) / 5)];
    while (stops.length < 7) stops.push(roundStep(1.5 * stops[stops.length - 1]));
    return stops;
  };
  return [
    createSliderInput(model, "gridH", "h", { stops: steps }),
    createSliderInput(model, "gridM", "m", { stops: () => [1, 2, 3, 4, 5, 6, 7, 8] }),
  ];
}
