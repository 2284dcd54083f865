import type { Theme } from "../figure/theme.js";
import { roundStep } from "../figure/ticks.js";
import type { Model } from "../state/model.js";
import { DEFAULTS, LAYER_NAMES, type LayerName, POINT_KEYS, POINT_LETTERS, parseSetting } from "../state/settings.js";
import type { JobName } from "../state/solver.js";
import { gridStep, shownPoints, shows, withLayer } from "../state/state.js";
import { type Control, create, setText } from "./dom.js";
import { createParameterInput, createSliderInput, createTextInput } from "./inputs.js";
import { createKey, createSwatch } from "./keys.js";
import { readoutOf } from "./readouts.js";

const TITLES: Record<LayerName, string> = {
  quasihyperbolic: "Quasihyperbolic",
  hyperbolic: "Hyperbolic",
  ties: "Tied geodesics",
  pieces: "Exact pieces",
  third: "Third point C",
  bifurcations: "Bifurcation points",
  "medial-axis": "Medial axis",
  balls: "Balls about A",
  field: "Distance from A",
  grid: "Grid path",
};

/** The two distances, the points, and a row for each other layer. */
export function createPanel(model: Model, theme: () => Theme): Control {
  const rows = LAYER_NAMES.map((layer) => createRow(model, layer, theme));
  const points = POINT_KEYS.map((key) =>
    createTextInput(model, { key, label: POINT_LETTERS[key], value: () => model.state[key] }),
  );
  const [parameters, metric] = [createParameterInput(model), createMetricInput(model)];
  const elements = (controls: Control[]): HTMLElement[] => controls.map(({ element }) => element);
  const element = create("div", { class: "panel" }, [
    create("section", { class: "distances" }, elements(rows.slice(0, 2))),
    create("section", { class: "points" }, elements([...points, parameters])),
    create("section", { class: "layers" }, elements([...rows.slice(2), metric])),
  ]);
  const refresh = (): void => {
    for (const control of [...rows, ...points, parameters, metric]) control.refresh();
    points[2].element.hidden = !shownPoints(model.state).includes("third");
  };
  return { element, refresh };
}

function createRow(model: Model, layer: LayerName, theme: () => Theme): Control {
  const box = create("input", { type: "checkbox", name: layer });
  box.addEventListener("change", () => {
    model.update({ layers: withLayer(model.state, layer, box.checked) });
  });
  const swatch = createSwatch(layer, theme);
  // A live region would read out every step of a drag.
  const value = create("output", { "aria-live": "off" });
  const note = create("p");
  const extras = extrasOf(model, layer, theme);
  const more = create("div", { class: "more" }, [note, ...extras.map(({ element }) => element)]);
  const label = create("label", {}, [box, create("span", {}, [TITLES[layer]]), swatch.element]);
  const element = create("div", { class: "row", "data-layer": layer }, [label, value, more]);
  const refresh = (): void => {
    const readout = readoutOf(model, layer);
    box.checked = shows(model.state, layer);
    setText(value, readout.value ?? "");
    setText(note, readout.note ?? "");
    note.title = readout.detail ?? "";
    element.classList.toggle("off", !box.checked);
    element.classList.toggle("busy", model.solver.isBusy(layer as JobName));
    for (const control of [swatch, ...(box.checked ? extras : [])]) control.refresh();
  };
  return { element, refresh };
}

function extrasOf(model: Model, layer: LayerName, theme: () => Theme): Control[] {
  if (layer === "pieces" || layer === "field") return [createKey(model, layer, theme)];
  if (layer === "balls") {
    return [createTextInput(model, { key: "radii", label: "radii", value: () => model.state.radii ?? DEFAULTS.radii })];
  }
  if (layer !== "grid") return [];
  const steps = (): number[] => {
    const stops = [roundStep(gridStep({ home: model.state.home }) / 5)];
    while (stops.length < 7) stops.push(roundStep(1.5 * stops[stops.length - 1]));
    return stops;
  };
  const reaches = (): number[] => [1, 2, 3, 4, 5, 6, 7, 8];
  return [
    createSliderInput(model, { key: "gridH", label: "h", value: () => gridStep(model.state) }, steps),
    createSliderInput(model, { key: "gridM", label: "m", value: () => model.state.gridM ?? DEFAULTS.gridM }, reaches),
  ];
}

function createMetricInput(model: Model): Control {
  const options = LAYER_NAMES.slice(0, 2).map((name) => create("option", {}, [name]));
  const select = create("select", { name: "metric" }, options);
  select.addEventListener("change", () => model.update(parseSetting("metric", select.value)));
  const title = "The metric of the balls, the distance from A and the grid path";
  const element = create("label", { class: "input metric", title }, [create("span", {}, ["Metric"]), select]);
  const refresh = (): void => {
    element.hidden = !(["balls", "field", "grid"] as const).some((layer) => shows(model.state, layer));
    select.value = model.state.metric ?? DEFAULTS.metric;
  };
  return { element, refresh };
}
