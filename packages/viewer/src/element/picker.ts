import { type Control, create, setText } from "../stage/dom.js";
import type { Model } from "../state/model.js";
import type { Example } from "../worker/jobs.js";

/** The built-in domains by their readable names. One that is missing here is listed last, by its description. */
const GROUPS: Record<string, Record<string, string>> = {
  Polygons: {
    octagon: "Corridor and room",
    "l-shape": "L shape",
    square: "Square",
    rectangle: "Rectangle",
    polygon: "Regular polygon",
    asterisk: "Asterisk",
    quadrilateral: "Quadrilateral",
    kythe: "Notched rectangle",
  },
  "With arcs": { "half-disk": "Half-disk", stadium: "Stadium" },
  "With obstacles": {
    hole: "Room with a hole",
    "slit-square": "Square with a slit",
    annulus: "Annulus",
    "punctured-disk": "Punctured disk",
    "punctured-chain": "Chain of punctures",
  },
  Classical: {
    disk: "Disk",
    "half-plane": "Half-plane",
    strip: "Infinite strip",
    sector: "Sector",
    "punctured-plane": "Punctured plane",
  },
};

function optionsOf(examples: readonly Example[]): HTMLElement[] {
  const left = new Map(examples.map(({ name, description }) => [name, description]));
  const option = ([name, text]: [string, string]): HTMLElement => {
    const element = create("option", { value: name, title: left.get(name) ?? "" }, [text]);
    left.delete(name);
    return element;
  };
  const groups = Object.entries(GROUPS).map(([label, names]) =>
    create("optgroup", { label }, Object.entries(names).map(option)),
  );
  return [...groups, ...[...left].map(option)];
}

export function createPicker(model: Model): Control {
  const own = create("option", { value: "", hidden: "" });
  const element = create("select", { "aria-label": "Example domain" }, [own]);
  element.addEventListener("change", () => model.load({ source: element.value, byUser: true }));
  const refresh = (): void => {
    const { examples, state, loading } = model;
    if (element.length === 1 && examples.length > 0) element.append(...optionsOf(examples));
    setText(own, state.example ?? state.domain?.name ?? (state.domain ? "Your domain" : "Examples"));
    const value = examples.find(({ name }) => name === state.example?.split(":")[0])?.name ?? "";
    if (!loading && element.value !== value) element.value = value;
  };
  return { element, refresh };
}
