import type { Point } from "@hypath/geometry";
import { type Control, create } from "../element/dom.js";
import type { Model } from "../state/model.js";
import { POINT_LETTERS, type PointKey } from "../state/settings.js";
import { shownPoints } from "../state/state.js";
import { nudged } from "./keyboard.js";
import { pixelOf, type Surface } from "./pointer.js";

const LABEL_PIXELS = 22;

/** A geodesic on show, as it leaves the point. */
function pathFrom(key: PointKey, model: Model): readonly Point[] {
  const result = model.result("quasihyperbolic") ?? model.result("hyperbolic");
  const path = (key === "third" ? result?.toThird : result?.geodesics[0])?.path ?? [];
  return key === "from" ? path : path.toReversed();
}

/** The button by which one of the points is moved. */
export function createPin(key: PointKey, model: Model, { element: stage, view }: Surface): Control {
  const letter = POINT_LETTERS[key];
  const label = create("span", {}, [letter]);
  const element = create("button", { class: "pin", "aria-label": `Point ${letter}: drag it, or use the arrow keys` }, [
    label,
  ]);
  let grip: Point | undefined;
  let remembered = false;
  const moveTo = (point: Point): void => {
    if (String(point) === String(model.state[key])) return;
    if (!remembered) model.remember();
    remembered = true;
    model.update({ [key]: point });
  };

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    const [[x, y], [px, py]] = [pixelOf(stage, event), view.toPixels(model.state[key] as Point)];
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
  element.addEventListener("focus", () => element.matches(":focus-visible") && view.reveal(model.state[key] as Point));
  element.addEventListener("keydown", (event) => {
    const point = nudged(model.state[key] as Point, event, view);
    if (!point) return;
    event.preventDefault();
    moveTo(point);
    view.reveal(point);
  });

  const refresh = (): void => {
    const point = model.state[key];
    element.hidden = !model.state.domain || !shownPoints(model.state).includes(key);
    const [x, y] = point ? view.toPixels(point).map((pixels) => Math.max(-99, Math.min(1e5, pixels))) : [0, 0];
    element.style.translate = `${x}px ${y}px`;
    // The letter stands opposite the curve.
    const path = pathFrom(key, model);
    const reach = LABEL_PIXELS * view.pixel;
    const ahead = path.find(([a, b]) => Math.hypot(a - path[0][0], b - path[0][1]) > reach);
    const [dx, dy] = ahead ? [path[0][0] - ahead[0], ahead[1] - path[0][1]] : [1, -1];
    const scale = LABEL_PIXELS / Math.hypot(dx, dy);
    label.style.translate = `${Math.round(scale * dx)}px ${Math.round(scale * dy)}px`;
    element.classList.toggle("wrong", model.fault?.argument === key);
  };
  return { element, refresh };
}
