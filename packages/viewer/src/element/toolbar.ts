import type { Figure } from "../figure/model.js";
import { toSvg } from "../formats/svg.js";
import type { Tool } from "../stage/editor.js";
import type { Stage } from "../stage/stage.js";
import { figureOf } from "../state/figure-of.js";
import type { Model } from "../state/model.js";
import { button, type Control, create, setText } from "./dom.js";
import { download, openFile, svgToPng } from "./files.js";

const TOOLS: [tool: Tool, name: string, label: string][] = [
  ["move", "Move", "Move points and pan"],
  ["edit", "Edit", "Edit vertices"],
  ["outer", "New", "Draw a new domain"],
  ["holes", "Hole", "Draw a hole"],
  ["slits", "Slit", "Draw a slit"],
  ["punctures", "Puncture", "Add a puncture"],
  ["erase", "Erase", "Erase"],
];

const EXPORTS: Record<string, [label: string, content: (figure: Figure) => string | Promise<Blob>]> = {
  svg: ["SVG figure", (figure) => toSvg(figure)],
  png: ["PNG image", (figure) => svgToPng(toSvg(figure))],
  json: ["Domain as JSON", (figure) => `${JSON.stringify(figure.domain)}\n`],
};

export function createToolbar(model: Model, stage: Stage, share: HTMLElement): Control {
  const { editor } = stage;
  const picker = createPicker(model);
  const choose = (tool: Tool): void => {
    editor.choose(tool);
    stage.element.focus({ preventScroll: true });
  };
  const tools = TOOLS.map(([tool, name, label]) =>
    Object.assign(
      button(label, () => choose(tool), tool),
      { name },
    ),
  );
  const takeBack = (): void => {
    editor.undo();
    stage.redraw();
  };
  const undo = button("Undo", takeBack, "undo");
  const redo = button("Redo", () => model.step("redo"), "redo");
  const file = create("input", { type: "file", hidden: "" });
  file.addEventListener("change", () => {
    if (file.files?.[0]) openFile(model, file.files[0]);
    file.value = "";
  });
  const open = button("Open a domain file, or drop or paste one", () => file.click(), "open");
  const element = create("div", { class: "toolbar" }, [
    create("div", { class: "source" }, [picker.element, open, file]),
    create("div", { class: "tools", role: "group", "aria-label": "Tools" }, tools),
    create("div", { class: "history" }, [undo, redo]),
    create("div", { class: "output" }, [share, createExportMenu(model)]),
  ]);
  const refresh = (): void => {
    picker.refresh();
    for (const [i, [tool]] of TOOLS.entries()) tools[i].ariaPressed = String(tool === editor.tool);
    undo.disabled = model.undos.length + editor.draft.length === 0;
    redo.disabled = model.redos.length === 0;
  };
  return { element, refresh };
}

function createPicker(model: Model): Control {
  const own = create("option", { value: "", hidden: "" });
  const element = create("select", { "aria-label": "Example domain" }, [own]);
  element.addEventListener("change", () => model.load({ source: element.value, byUser: true }));
  const refresh = (): void => {
    const { examples, state, loading } = model;
    if (element.length === 1) {
      element.append(...examples.map(({ name, description }) => create("option", { title: description }, [name])));
    }
    setText(own, state.example ?? state.domain?.name ?? (state.domain ? "your domain" : "examples"));
    const value = examples.find(({ name }) => name === state.example?.split(":")[0])?.name ?? "";
    if (!loading && element.value !== value) element.value = value;
  };
  return { element, refresh };
}

function createExportMenu(model: Model): HTMLElement {
  const items = Object.entries(EXPORTS).map(([extension, [label, content]]) =>
    button(label, async () => {
      menu.open = false;
      try {
        // A figure waits for its layers, so that it never shows the curves of other points.
        if (extension !== "json" && model.isBusy) {
          model.mention("The figure will be saved when its layers are ready.");
          await model.settled();
          model.mention(undefined);
        }
        download(await content(figureOf(model)), `hypath.${extension}`);
      } catch (error) {
        model.tell(`The export failed: ${(error as Error).message}`);
      }
    }),
  );
  const menu = create("details", {}, [create("summary", {}, ["Export"]), create("div", { class: "menu" }, items)]);
  // Safari gives a clicked button no focus, which would close the menu before the click.
  for (const item of items) item.addEventListener("mousedown", (event) => event.preventDefault());
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    menu.open &&= menu.contains(relatedTarget as Node);
  });
  menu.addEventListener("keydown", ({ key }) => {
    menu.open &&= key !== "Escape";
  });
  return menu;
}
