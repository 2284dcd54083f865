import type { Point } from "@hypath/geometry";
import { separation } from "@hypath/geometry/internal";
import type { Drag, Editor } from "./editor.js";
import type { View } from "./view.js";

export interface Surface {
  readonly element: HTMLElement;
  readonly view: View;
  readonly editor: Editor;
  redraw(): void;
}

/** A press that moves fewer pixels than this is a tap. */
const TAP_PIXELS = 4;

export function pixelOf(element: HTMLElement, { clientX, clientY }: MouseEvent): Point {
  // Slides are often scaled by a CSS transform.
  const { left, top, width } = element.getBoundingClientRect();
  const scale = element.offsetWidth / width;
  return [(clientX - left) * scale, (clientY - top) * scale];
}

/** Pan, pinch, wheel and the tools, for mouse, pen and touch alike. */
export function listenToPointer({ element, view, editor, redraw }: Surface, ownsWheel: () => boolean): void {
  const pressed = new Map<number, Point>();
  let isTap = false;
  let drag: Drag | undefined;

  element.addEventListener("pointerdown", (event) => {
    if (event.target !== element || event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    const at = pixelOf(element, event);
    pressed.set(event.pointerId, at);
    editor.reach = event.pointerType === "touch" ? 20 : 9;
    isTap = pressed.size === 1;
    drag = isTap ? editor.grab(view.toPlane(at)) : undefined;
  });

  element.addEventListener("pointermove", (event) => {
    const at = pixelOf(element, event);
    const before = pressed.get(event.pointerId);
    editor.cursor = event.target === element ? view.toPlane(at) : undefined;
    if (editor.tool !== "move") redraw();
    if (!before || (isTap && separation(at, before) < (TAP_PIXELS * editor.reach) / 9)) return;
    isTap = false;
    element.focus({ preventScroll: true });
    pressed.set(event.pointerId, at);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (drag) drag(view.snap(view.toPlane(at), true), event.shiftKey);
    else if (other)
      view.move(between(before, other), between(at, other), separation(at, other) / separation(before, other) || 1);
    else view.move(before, at);
  });

  const release = (event: PointerEvent): void => {
    const at = pressed.get(event.pointerId);
    if (at && isTap && event.type === "pointerup") editor.tap(view.toPlane(at));
    if (event.type === "pointerleave") editor.cursor = undefined;
    else pressed.delete(event.pointerId);
    redraw();
  };
  for (const type of ["pointerup", "pointercancel", "pointerleave"] as const) element.addEventListener(type, release);

  const zoom = (event: WheelEvent): void => {
    // In a page of text, the wheel scrolls the page until the picture has been clicked.
    if (!event.ctrlKey && !event.metaKey && !ownsWheel()) return;
    event.preventDefault();
    const at = pixelOf(element, event);
    const notches = event.deltaY * (event.deltaMode ? 0.3 : event.ctrlKey ? 0.05 : 0.01);
    view.move(at, at, 1.25 ** -Math.max(-2, Math.min(2, notches)));
  };
  element.addEventListener("wheel", zoom, { passive: false });
}

function between(a: Point, b: Point): Point {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}
