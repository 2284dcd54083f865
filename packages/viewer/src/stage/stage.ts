import { button, create, sentence, setText } from "../element/dom.js";
import { groundMarks } from "../figure/ground.js";
import { drawLayers } from "../figure/layers.js";
import type { Mark } from "../figure/marks.js";
import { Plot } from "../figure/plot.js";
import type { Theme } from "../figure/theme.js";
import { axisLayers, fieldLayers, frontLayers } from "../state/figure-of.js";
import type { Model } from "../state/model.js";
import { POINT_KEYS } from "../state/settings.js";
import { paint } from "./canvas.js";
import { Editor, type Tool } from "./editor.js";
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
  /** Without the list of layers, a layer's fault has no place but the picture. */
  listsLayers(): boolean;
}

const HINTS: Record<Tool, string> = {
  move: "",
  edit: "Drag a vertex, or a side to add one. Shift moves the whole shape.",
  outer: "Click the corners of a new domain.",
  holes: "Click the corners of a hole.",
  slits: "Click along a slit. It may start on a wall.",
  punctures: "Click to remove a point from the domain.",
  erase: "Click a vertex to erase it, or a side to erase its shape.",
};

const UNLISTED = ["quasihyperbolic", "medial-axis", "balls", "field", "grid"] as const;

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
  const pins = POINT_KEYS.map((key) => createPin(key, model, surface));
  const message = create("p", { class: "message", role: "alert" });
  const advice = create("span");
  const finish = button("Finish", () => {
    editor.finish();
    host.redraw();
  });
  const hint = create("p", { class: "hint" }, [advice, finish]);
  const zoom = create("div", { class: "zoom" }, [
    button("Zoom in", () => view.zoom(1.5), "plus"),
    button("Zoom out", () => view.zoom(1 / 1.5), "minus"),
    button("Fit", () => model.fit(), "fit"),
  ]);
  const progress = create("div", { class: "progress" });
  element.append(back, front, ...pins.map((pin) => pin.element), zoom, progress, message, hint);
  listenToPointer(surface, () => host.fillsPage() || element.matches(":focus-within"));
  listenToKeys(surface, () => model.fit());

  let painted: unknown[] = [];
  const paintBack = (plot: Plot): void => {
    const { domain } = model.state;
    const results = [model.result("field"), model.result("medial-axis")];
    const inputs = [domain, plot.theme, devicePixelRatio, String([plot.window, plot.frame]), ...results];
    if (inputs.every((input, i) => input === painted[i])) return;
    painted = inputs;
    const ground = groundMarks(plot, domain, { field: fieldLayers(model)[0] });
    paint(back, view, [...ground, ...drawLayers(plot, axisLayers(model)).marks, ...graticule(plot)]);
  };

  const draw = (theme: Theme): void => {
    const { state, fault, notice } = model;
    const unlisted = host.listsLayers() ? [] : UNLISTED.map((layer) => model.faultOf(layer));
    const text = notice ?? (fault ?? unlisted.find(Boolean))?.message ?? "";
    setText(message, sentence(text));
    setText(advice, HINTS[editor.tool] || sentence(model.remark ?? ""));
    hint.hidden = !advice.textContent;
    finish.hidden = !editor.canFinish;
    element.dataset.tool = editor.tool;
    progress.classList.toggle("busy", model.isBusy);
    if (view.width < 2 || view.height < 2) return;
    const plot = new Plot(view.window, [0, 0, view.width, view.height], theme, view.isDown);
    const marks: Mark[] = [
      ...drawLayers(plot, [...fieldLayers(model), ...frontLayers(model)]).marks,
      ...(fault?.at && !fault.argument ? faultMarks(plot, fault.at) : []),
      ...editorMarks(plot, editor, state.domain ?? {}),
    ];
    paintBack(plot);
    paint(front, view, marks);
    for (const pin of pins) pin.refresh();
  };

  const release = (): void => {
    painted = [];
    back.width = front.width = 0;
  };
  return { ...surface, draw, release };
}
