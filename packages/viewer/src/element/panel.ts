import type { Theme } from "../figure/theme.js";
import { type Control, create } from "../stage/dom.js";
import type { Model } from "../state/model.js";
import { DEFAULTS, type LayerName, POINT_KEYS, POINT_LETTERS } from "../state/settings.js";
import { pointOf, shows } from "../state/state.js";
import { METRIC_NAMES } from "../worker/jobs.js";
import { createParameterInput, createTextInput } from "./inputs.js";
import { createRow } from "./row.js";
import { createMarginSlider } from "./sliders.js";
import { createStopsInput } from "./stops.js";

function joined(element: HTMLElement, controls: readonly Control[]): Control {
  element.append(...controls.map((control) => control.element));
  const refresh = (): void => {
    for (const control of controls) control.refresh();
  };
  return { element, refresh };
}

function explained(control: Control, explanation: string): Control {
  const element = create("div", { class: "setting" }, [
    control.element,
    create("p", { class: "about" }, [explanation]),
  ]);
  return { element, refresh: control.refresh };
}

/** A closed group keeps the first view calm. It opens when something in it comes into use, as by a link. */
function createGroup(title: string, controls: readonly Control[], isInUse: () => boolean): Control {
  const content = joined(create("div"), controls);
  const element = create("details", { class: "group" }, [create("summary", {}, [title]), content.element]);
  let wasInUse = false;
  const refresh = (): void => {
    element.open ||= isInUse() && !wasInUse;
    wasInUse = isInUse();
    content.refresh();
  };
  return { element, refresh };
}

function createPoints(model: Model): Control {
  const inputs = POINT_KEYS.map((key) => createTextInput(model, key, POINT_LETTERS[key]));
  const section = joined(create("section", { class: "points" }), [...inputs, createParameterInput(model)]);
  const refresh = (): void => {
    section.refresh();
    inputs[2].element.hidden = !pointOf(model.state, "third");
  };
  return { element: section.element, refresh };
}

/** The distances and the points, and under them the other layers in groups. */
export function createPanel(model: Model, theme: () => Theme): Control {
  const rows = (layers: readonly LayerName[]): Control[] => layers.map((layer) => createRow(model, layer, theme));
  const layerGroup = (title: string, layers: LayerName[]): Control =>
    createGroup(title, rows(layers), () =>
      layers.some((layer) => shows(model.state, layer) && !DEFAULTS.layers.includes(layer)),
    );
  const route = [
    explained(createMarginSlider(model), "How far to keep from the boundary, such as a vehicle's radius."),
    explained(createStopsInput(model), "Points to pass through, in order."),
    ...rows(["waypoints"]),
  ];
  const hasRoute = (): boolean =>
    Boolean(model.state.margin || model.state.via?.length) || shows(model.state, "waypoints");
  return joined(create("div", { class: "panel" }), [
    joined(create("section", { class: "distances" }), rows(METRIC_NAMES)),
    createPoints(model),
    layerGroup("Study the paths", ["ties", "pieces", "third", "bifurcations", "grid"]),
    layerGroup("Study the domain", ["medial-axis", "balls", "field", "conformal-grid"]),
    createGroup("Plan a route", route, hasRoute),
  ]);
}
