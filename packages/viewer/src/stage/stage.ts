import { captioned } from "../figure/captions.js";
import { groundMarks } from "../figure/ground.js";
import { drawLayers } from "../figure/layers.js";
import type { Mark } from "../figure/marks.js";
import { Plot } from "../figure/plot.js";
import type { Theme } from "../figure/theme.js";
import { axisLayers, conformalGridLayers, fieldLayers, frontLayers } from "../state/figure-of.js";
import type { Model } from "../state/model.js";
import { POINT_KEYS } from "../state/settings.js";
import { paint } from "./canvas.js";
import { button, type Control, create } from "./dom.js";
import { Editor } from "./editor.js";
import { listenToKeys } from "./keyboard.js";
import { editorMarks, faultMarks, graticule } from "./overlays.js";
import { createPin } from "./pin.js";
import { listenToPointer, type Surface } from "./pointer.js";
import { View } from "./view.js";

export interface Stage extends Surface {
  draw(theme: Theme): void;
  /** Gives the canvases' memory back. */
  release(): void;
}

export interface StageHost {
  redraw(): void;
  fillsPage(): boolean;
}

const KEYS =
  "Picture of the domain. Arrows pan, plus and minus zoom, 0 fits. With a tool, arrows move a cursor, N and P visit " +
  "the vertices, Space clicks or takes hold, Enter finishes and Delete erases.";

/** The picture. The domain has a canvas of its own, which a drag leaves alone. */
export function createStage(model: Model, host: StageHost): Stage {
  const view = new View(model);
  const editor = new Editor(model, view);
  const element = create("div", { class: "stage", tabindex: "0", role: "application", "aria-label": KEYS });
  const surface = { element, view, editor, redraw: host.redraw };
  const [back, front] = [create("canvas"), create("canvas")];
  const pins: Control[] = [];
  const zoom = create("div", { class: "zoom" }, [
    button("Zoom in", () => view.zoom(1.5), "plus"),
    button("Zoom out", () => view.zoom(1 / 1.5), "minus"),
    button("Fit", () => model.fit(), "fit"),
  ]);
  const progress = create("div", { class: "progress" });
  element.append(back, front, zoom, progress);
  listenToPointer(surface, () => host.fillsPage() || element.matches(":focus-within"));
  listenToKeys(surface, () => model.fit());

  let painted: unknown[] = [];
  const paintBack = (plot: Plot): void => {
    const { domain, margin } = model.state;
    const results = [model.result("field"), model.result("medial-axis"), model.result("conformal-grid")];
    const inputs = [domain, margin, plot.theme, devicePixelRatio, String([plot.window, plot.frame]), ...results];
    if (inputs.every((input, i) => input === painted[i])) return;
    painted = inputs;
    const ground = groundMarks(plot, domain, { field: fieldLayers(model)[0], margin });
    // In a figure the grid is the subject, and here it lies behind the paths.
    const grid = drawLayers(plot, conformalGridLayers(model)).marks.map((mark) => ({ ...mark, opacity: 0.45 }));
    paint(back, view, [...ground, ...grid, ...drawLayers(plot, axisLayers(model)).marks, ...graticule(plot)]);
  };

  const placePins = (): void => {
    while (pins.length < POINT_KEYS.length + (model.state.via?.length ?? 0)) {
      const pin = createPin(POINT_KEYS[pins.length] ?? pins.length - POINT_KEYS.length, model, surface);
      pins.push(pin);
      zoom.before(pin.element);
    }
    for (const pin of pins) pin.refresh();
  };

  const draw = (theme: Theme): void => {
    const { state, fault } = model;
    element.dataset.tool = editor.tool;
    zoom.classList.toggle("home", !state.window && !fault);
    progress.classList.toggle("busy", model.isBusy);
    if (view.width < 2 || view.height < 2) return;
    const plot = new Plot(view.window, [0, 0, view.width, view.height], theme, view.isDown);
    const marks: Mark[] = [
      ...captioned(plot, drawLayers(plot, [...fieldLayers(model), ...frontLayers(model)]).marks),
      ...(fault?.at && !fault.argument ? faultMarks(plot, fault.at) : []),
      ...editorMarks(plot, editor, state.domain ?? {}),
    ];
    paintBack(plot);
    paint(front, view, marks);
    placePins();
  };

  const release = (): void => {
    painted = [];
    back.width = front.width = 0;
  };
  return { ...surface, draw, release };
}
