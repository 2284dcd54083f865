import { button, type Control, create, drawIcon } from "../stage/dom.js";
import type { Tool } from "../stage/editor.js";
import type { Stage } from "../stage/stage.js";
import type { Model } from "../state/model.js";
import { createExportMenu } from "./export-menu.js";
import { openFiles } from "./files.js";
import { createMenu } from "./menu.js";
import { createPicker } from "./picker.js";

const TOOL_TEXTS: Record<Tool, readonly [caption: string, label: string]> = {
  move: ["Move", "Move points and pan"],
  holes: ["Hole", "Draw a hole"],
  disks: ["Round hole", "Draw a round hole"],
  slits: ["Slit", "Draw a slit"],
  punctures: ["Puncture", "Add a puncture"],
  outer: ["New domain", "Draw a new domain"],
  edit: ["Edit", "Edit vertices"],
  bend: ["Bend", "Bend a side into an arc"],
  erase: ["Erase", "Erase"],
};

/** The tools that draw share one menu, which shows the icon of the one that was used last. */
function createTools({ editor, element: picture }: Stage): Control {
  const buttons = new Map<Tool, HTMLElement>();
  const summary = create("summary", {}, [drawIcon("holes"), create("span", {}, ["Draw"])]);
  const item = (tool: Tool): HTMLElement => {
    const choose = (): void => {
      editor.choose(tool);
      if (editor.isDrawing) summary.firstChild?.replaceWith(drawIcon(tool));
      picture.focus({ preventScroll: true });
    };
    const [caption, label] = TOOL_TEXTS[tool];
    const element = button(label, choose, tool, caption);
    buttons.set(tool, element);
    return element;
  };
  const drawing = createMenu(summary, (["holes", "disks", "slits", "punctures", "outer"] as const).map(item));
  const items = [item("move"), drawing, item("edit"), item("bend"), item("erase")];
  const refresh = (): void => {
    for (const [tool, element] of buttons) element.ariaPressed = String(tool === editor.tool);
    summary.classList.toggle("pressed", editor.isDrawing);
  };
  return { element: create("div", { class: "tools", role: "group", "aria-label": "Tools" }, items), refresh };
}

export function createToolbar(model: Model, stage: Stage, share: HTMLElement): Control {
  const { editor } = stage;
  const [picker, tools, exports] = [createPicker(model), createTools(stage), createExportMenu(model)];
  const takeBack = (): void => {
    editor.undo();
    stage.redraw();
  };
  const undo = button("Undo", takeBack, "undo", "Undo");
  const redo = button("Redo", () => model.step("redo"), "redo", "Redo");
  const file = create("input", { type: "file", multiple: "", hidden: "" });
  file.addEventListener("change", () => {
    openFiles(model, file.files);
    file.value = "";
  });
  const open = button("Open a domain, a map or an image, or drop or paste one", () => file.click(), "open", "Open");
  const element = create("div", { class: "toolbar" }, [
    create("div", { class: "source" }, [picker.element, open, file]),
    tools.element,
    create("div", { class: "history" }, [undo, redo]),
    create("div", { class: "output" }, [share, exports.element]),
  ]);
  const refresh = (): void => {
    for (const control of [picker, tools, exports]) control.refresh();
    undo.disabled = model.undos.length + editor.draft.length === 0;
    redo.disabled = model.redos.length === 0;
  };
  return { element, refresh };
}
