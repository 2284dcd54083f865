import type { Point } from "@hypath/geometry";
import type { Model } from "../state/model.js";
import { labelOf, type PointId, pointOf, withPoint } from "../state/state.js";
import { METRIC_NAMES } from "../worker/jobs.js";
import { type Control, create } from "./dom.js";
import { nudged } from "./keyboard.js";
import { pixelOf, type Surface } from "./pointer.js";

const LABEL_PIXELS = 22;

/** A geodesic on show, as it leaves the point. */
function pathFrom(id: PointId, model: Model): readonly Point[] {
  const result = METRIC_NAMES.map((metric) => model.result(metric)).find(Boolean);
  const path = (id === "third" ? result?.toThird : result?.geodesics[0])?.path ?? [];
  return id === "from" ? path : path.toReversed();
}

/** From a point to its letter, in pixels: opposite the curve. */
function labelOffset(path: readonly Point[], { pixel, isDown }: Surface["view"]): Point {
  const ahead = path.find(([x, y]) => Math.hypot(x - path[0][0], y - path[0][1]) > LABEL_PIXELS * pixel);
  const [dx, dy] = ahead ? [path[0][0] - ahead[0], (ahead[1] - path[0][1]) * (isDown ? -1 : 1)] : [1, -1];
  const scale = LABEL_PIXELS / Math.hypot(dx, dy);
  return [Math.round(scale * dx), Math.round(scale * dy)];
}

/** The button by which one of the points is moved. A stop bears its number, and Delete removes it. */
export function createPin(id: PointId, model: Model, { element: stage, view }: Surface): Control {
  const isStop = typeof id === "number";
  const label = create("span", {}, [labelOf(id)]);
  const name = `${isStop ? "Stop" : "Point"} ${labelOf(id)}: drag it, or use the arrow keys`;
  const element = create("button", { class: isStop ? "pin stop" : "pin", "aria-label": name }, [label]);
  const place = (): Point => pointOf(model.state, id) as Point;
  let grip: Point | undefined;
  let remembered = false;
  const moveTo = (point: Point): void => {
    if (String(point) === String(place())) return;
    if (!remembered) model.remember();
    remembered = true;
    model.update(withPoint(model.state, id, point));
  };

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    const [[x, y], [px, py]] = [pixelOf(stage, event), view.toPixels(place())];
    grip = [px - x, py - y];
    remembered = false;
  });
  element.addEventListener("pointermove", (event) => {
    if (!grip) return;
    const [x, y] = pixelOf(stage, event);
    const within = (value: number, size: number): number => Math.max(0, Math.min(size, value));
    const point = view.toPlane([within(x + grip[0], view.width), within(y + grip[1], view.height)]);
    moveTo(view.snap(point, event.shiftKey));
  });
  for (const type of ["lostpointercapture", "keyup"]) {
    element.addEventListener(type, () => {
      // Shift may be released in the middle of a drag.
      if (type === "keyup" && grip) return;
      grip = undefined;
      remembered = false;
    });
  }
  element.addEventListener("focus", () => element.matches(":focus-visible") && view.reveal(place()));
  element.addEventListener("keydown", (event) => {
    if (isStop && (event.key === "Delete" || event.key === "Backspace"))
      model.commit({ via: model.state.via?.toSpliced(id, 1) });
    const point = nudged(place(), event, view);
    if (!point) return;
    event.preventDefault();
    moveTo(point);
    view.reveal(point);
  });

  const refresh = (): void => {
    const point = model.state.domain && pointOf(model.state, id);
    element.hidden = !point;
    if (!point) return;
    const [x, y] = view.toPixels(point).map((pixels) => Math.max(-99, Math.min(1e5, pixels)));
    element.style.translate = `${x}px ${y}px`;
    if (!isStop) label.style.translate = `${labelOffset(pathFrom(id, model), view).join("px ")}px`;
    const { argument, at } = model.fault ?? {};
    element.classList.toggle("wrong", isStop ? argument === "via" && String(at) === String(point) : argument === id);
  };
  return { element, refresh };
}
