// The occupancy maps of ROS: an image, and a YAML file that places it and gives its thresholds.
import { describeValue, isFields } from "../../domain/validate-spec.js";
import { InputError } from "../../errors.js";
import type { Point } from "../../point.js";
import type { Notify } from "../drawing.js";
import { parseReal } from "../numbers.js";
import { type Grid, gridOf, type Image } from "./image.js";

/** The grey that `map_saver` writes for an unknown cell. */
const UNKNOWN = 205;

export function isRosMap(text: string): boolean {
  return (
    ["image", "resolution"].every((key) =>
      new RegExp(`(?:^|[{,])[ \\t]*["']?${key}["']?\\s*:`, "m").test(text.slice(0, 20_000)),
    ) && !/^\s*(?:<|[{[]\s*["[{])/.test(text)
  );
}

function invalid(key: string, what: string, value: unknown): InputError {
  return new InputError("invalid-file", `the ${key} of a ROS map must be ${what}, not ${describeValue(value)}.`);
}

function numberIn(value: unknown, key: string): number {
  const number = parseReal(String(value));
  if (Number.isNaN(number)) throw invalid(key, "a number", value);
  return number;
}

/** True for an image as `map_saver` writes it, with unknown cells, free ones and occupied ones only. */
function isSaved({ samples, channels, white, width, height }: Image): boolean {
  for (let at = 0; at < width * height * channels; at += channels) {
    if (samples[at] !== 0 && samples[at] !== UNKNOWN && samples[at] < 254) return false;
  }
  return white === 255;
}

export function readRosMap(
  fields: unknown,
  imageNamed: (name: string) => Image,
  notify: Notify,
): { grid: Grid; place(column: number, row: number): Point } {
  const {
    image: name,
    origin,
    mode = "trinary",
    negate = 0,
    free_thresh = 0.196,
    ...rest
  } = isFields(fields) ? fields : ({} as Record<string, unknown>);
  if (typeof name !== "string") throw invalid("image", "the name of a file", name);
  if (!Array.isArray(origin) || origin.length < 2 || origin.length > 3) throw invalid("origin", "[x, y, yaw]", origin);
  if (mode !== "trinary" && mode !== "scale" && mode !== "raw") throw invalid("mode", "trinary, scale or raw", mode);
  if (!/^(?:[01]|true|false)$/.test(String(negate))) throw invalid("negate", "0 or 1", negate);
  const [x, y, yaw = 0] = origin.map((value) => numberIn(value, "origin"));
  const [size, threshold] = [numberIn(rest.resolution, "resolution"), numberIn(free_thresh, "free_thresh")];
  if (!(size > 0)) throw invalid("resolution", "positive", size);
  if (!(threshold >= 0 && threshold <= 1)) throw invalid("free_thresh", "between 0 and 1", threshold);
  const image = imageNamed(name);
  const isNegated = /^[1t]/.test(String(negate));
  const unknown = 1 - UNKNOWN / 255;
  const hidesUnknown = mode === "trinary" && !isNegated && threshold > unknown && isSaved(image);
  if (hidesUnknown)
    notify(`Grey ${UNKNOWN} marks unknown cells. They are blocked, though free_thresh ${threshold} would free them.`);
  const most = hidesUnknown ? unknown / 2 : threshold;
  const grid = gridOf(image, (brightness, opacity) => {
    const occupancy = mode === "raw" ? 2.55 * brightness : isNegated ? brightness : 1 - brightness;
    return opacity === 1 && occupancy < most;
  });
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
  // So that a corner is the short decimal that a user would type for it.
  const step = 10 ** (9 - Math.floor(Math.log10(size)));
  const tidy = (value: number): number => (yaw === 0 && step < 1e20 ? Math.round(value * step) / step : value);
  const place = (column: number, row: number): Point => {
    const [u, v] = [column * size, (image.height - row) * size];
    return [tidy(x + u * cos - v * sin), tidy(y + u * sin + v * cos)];
  };
  return { grid, place };
}
