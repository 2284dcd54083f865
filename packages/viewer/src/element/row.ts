import { metricColour, type Theme } from "../figure/theme.js";
import { type Control, create, setText } from "../stage/dom.js";
import { styleOf } from "../state/figure-of.js";
import type { Model } from "../state/model.js";
import type { LayerName } from "../state/settings.js";
import type { JobName } from "../state/solver.js";
import { shows, withLayer } from "../state/state.js";
import { createMetricInput, createTextInput } from "./inputs.js";
import { createKey, createSwatch } from "./keys.js";
import { LAYER_TEXTS } from "./layer-texts.js";
import { readoutOf } from "./readouts.js";
import { createGridSliders, createRadiusSlider } from "./sliders.js";

/** The controls that appear when a layer is on. */
function extrasOf(model: Model, layer: LayerName, theme: () => Theme): Control[] {
  switch (layer) {
    case "weighted":
      return [createTextInput(model, "weight", "w =")];
    case "waypoints":
      return [createMetricInput(model), createTextInput(model, "thin", "clearance", "automatic")];
    case "pieces":
      return [createKey(model, layer, theme)];
    case "grid":
      return [...createGridSliders(model), createMetricInput(model)];
    case "balls":
      return [createRadiusSlider(model), createMetricInput(model)];
    case "field":
      return [createKey(model, layer, theme), createMetricInput(model)];
    default:
      return [];
  }
}

/** A layer's switch, its result, and a line that says what it is. */
export function createRow(model: Model, layer: LayerName, theme: () => Theme): Control {
  const [title, explanation] = LAYER_TEXTS[layer];
  const box = create("input", { type: "checkbox", name: layer, "aria-description": explanation });
  box.addEventListener("change", () => model.update({ layers: withLayer(model.state, layer, box.checked) }));
  const swatch = createSwatch(model, layer, theme);
  // A live region would read out every step of a drag.
  const value = create("output", { "aria-live": "off" });
  const note = create("p", { class: "note" });
  const extras = extrasOf(model, layer, theme);
  const element = create("div", { class: "row", "data-layer": layer }, [
    create("label", { title: explanation }, [box, create("span", {}, [title]), swatch.element]),
    value,
    create("p", { class: "about" }, [explanation]),
    create("div", { class: "more" }, [note, ...extras.map((extra) => extra.element)]),
  ]);
  const refresh = (): void => {
    const readout = readoutOf(model, layer);
    box.checked = shows(model.state, layer);
    setText(value, readout.value ?? "");
    value.style.setProperty("--metric", metricColour(theme(), styleOf(model.state, layer).metric));
    setText(note, readout.note ?? "");
    element.classList.toggle("off", !box.checked);
    element.classList.toggle("busy", model.solver.isBusy(layer as JobName));
    for (const control of box.checked ? [swatch, ...extras] : []) control.refresh();
  };
  return { element, refresh };
}
