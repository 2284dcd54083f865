import { InputError } from "../errors.js";
import type { Box } from "../point.js";
import { requirePoint } from "./domain.js";
import { describeValue } from "./validate-spec.js";

/** A copy of the option `box`, if it is one within the limits. It needs an area, unless it may be flat. */
export function requireBox(value: Box, { mayBeFlat = false } = {}): Box {
  const invalid = (complaint: string): InputError =>
    new InputError("invalid-option", `box ${complaint}`, { argument: "box" });
  if (value?.length !== 4 || !Array.from(value).every(Number.isFinite)) {
    throw invalid(`must be four finite numbers x0,y0,x1,y1, not ${describeValue(value)}.`);
  }
  const box: Box = [value[0], value[1], value[2], value[3]];
  const shorterSide = Math.min(box[2] - box[0], box[3] - box[1]);
  if (shorterSide < 0) throw invalid(`${box} is inside out. Give the lower left corner first: x0,y0,x1,y1.`);
  if (shorterSide === 0 && !mayBeFlat) throw invalid(`${box} has no area. Give x0 < x1 and y0 < y1.`);
  for (const at of [0, 2]) requirePoint(box.slice(at, at + 2), "box");
  return box;
}
