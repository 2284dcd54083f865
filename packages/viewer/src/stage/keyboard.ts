import type { Point } from "@hypath/geometry";
import { roundStep, roundTo } from "../figure/ticks.js";
import type { Drag } from "./editor.js";
import type { Surface } from "./pointer.js";
import type { View } from "./view.js";

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const PAN_PIXELS = 40;

/** Where an arrow key takes a point: to the next round number, which with Shift is a finer one. */
export function nudged(point: Point, event: KeyboardEvent, view: View): Point | undefined {
  const arrow = ARROWS[event.key];
  const step = event.shiftKey ? roundStep(view.pixel) : view.lattice;
  const steps = [step, view.isDown ? -step : step];
  const along = (axis: number): number =>
    arrow?.[axis] ? roundTo(point[axis] + arrow[axis] * steps[axis], step) : point[axis];
  return arrow && [along(0), along(1)];
}

/** The arrows pan, or with a tool steer a cursor that does all that the pointer does. */
export function listenToKeys({ element, view, editor, redraw }: Surface, fit: () => void): void {
  let held: Drag | undefined;
  const cursor = (): Point => editor.cursor ?? view.snap(view.toPlane(view.middle), true);
  const goTo = (point: Point | undefined): void => {
    if (!point) return;
    editor.cursor = point;
    held?.(point, false);
    view.reveal(point);
  };
  const press = (): void => {
    held = held ? undefined : editor.grab(cursor());
    editor.tap(cursor());
  };
  const visit = (direction: number): void => {
    held = undefined;
    goTo(editor.neighbour(direction));
  };
  const erase = (): void => {
    held = undefined;
    if (editor.isDrawing) editor.draft.pop();
    else if (editor.tool === "edit" || editor.tool === "erase") editor.erase(cursor());
  };
  const actions: Record<string, (() => void) | undefined> = {
    "+": () => view.zoom(1.5),
    "=": () => view.zoom(1.5),
    "-": () => view.zoom(1 / 1.5),
    "0": fit,
    " ": press,
    Enter: () => (editor.canFinish ? editor.finish() : press()),
    Escape: () => editor.choose(editor.draft.length > 0 ? editor.tool : "move"),
    n: () => visit(1),
    p: () => visit(-1),
    Delete: erase,
    Backspace: erase,
  };

  element.addEventListener("keydown", (event) => {
    if (event.target !== element || event.ctrlKey || event.metaKey || event.altKey) return;
    if (editor.tool !== "edit" && editor.tool !== "bend") held = undefined;
    const [arrow, action] = [ARROWS[event.key], actions[event.key]];
    if (action) action();
    else if (!arrow) return;
    else if (editor.tool === "move") view.move([PAN_PIXELS * arrow[0], -PAN_PIXELS * arrow[1]], [0, 0]);
    else goTo(nudged(cursor(), event, view));
    event.preventDefault();
    redraw();
  });
  for (const type of ["blur", "pointerdown"]) {
    element.addEventListener(type, () => {
      held = undefined;
    });
  }
}
