// The library writes for programmers and for the command line. These put its messages in the viewer's terms.
import type { Box } from "@hypath/geometry";
import { formatNumber } from "../figure/text.js";
import { roundTo } from "../figure/ticks.js";
import { FILE_OPTIONS, type FileOption } from "../worker/jobs.js";
import { POINT_LETTERS, type PointKey } from "./settings.js";
import type { State } from "./state.js";

export const OPTION_NAMES: Record<FileOption, string> = {
  obstacles: "Obstacles",
  unite: "Unite",
  repair: "Repair",
  geographic: "Geographic",
};

const NUMBER = String.raw`-?\d+(?:\.\d+)?(?:e[-+]?\d+)?`;
/** Quoted text, which is the reader's own and stays; a point; or a number with many decimals. */
const NUMERIC = new RegExp(
  String.raw`"[^"]*"|(?<![\d,.])(${NUMBER}),(${NUMBER})(?![\d.]*,?\d)|\d+\.\d{7,}(?:e[-+]?\d+)?`,
  "g",
);
const MOST_DIGITS = 5;

/** To about a tenth of a pixel of the view, however far that is from the origin. */
export function formatCoordinate(value: number, [x0, y0, x1, y1]: Box): string {
  const step = 10 ** Math.floor(Math.log10(Math.max(x1 - x0, y1 - y0) / 2000));
  return formatNumber(roundTo(value, step));
}

/** A message as a sentence, with a point called by its letter, a flag by its button, and the numbers rounded. */
export function sentence(message: string, { window, home }: State): string {
  const view = window ?? home;
  // A file that was refused has its own scale, unlike the view's. So a coordinate also keeps its leading digits.
  const coordinate = (text: string): string => {
    const [placed, leading] = [formatCoordinate(Number(text), view), formatNumber(Number(text), 3)];
    const isNoise = Math.abs(Number(text)) < 1e-12 * (view[2] - view[0]);
    return isNoise || placed.replace(/^[−0.]+/, "").length >= 3 ? placed : leading;
  };
  return message
    .replace(/^(from|to|third) (?!must)(\S+,\S+ )?/, (_, key: PointKey) => `${POINT_LETTERS[key]} `)
    .replace(/^via does not go/, "Stops do not go")
    .replace(/^via (?=\S+,)/, "The stop at ")
    .replace(/^[a-z](?=[a-z]+ (?!must))/, (letter) => letter.toUpperCase())
    .replace(/--([a-z]+)/g, (flag, name) =>
      Object.hasOwn(OPTION_NAMES, name) ? `“${OPTION_NAMES[name as FileOption]}”` : flag,
    )
    .replace(NUMERIC, (text, x, y) => {
      if (x !== undefined) return `(${coordinate(x)},\xa0${coordinate(y)})`;
      return text.startsWith('"') ? text : formatNumber(Number(text), MOST_DIGITS);
    });
}

/** The options for reading a file that a message advises. */
export function advisedOptions(message: string): FileOption[] {
  return FILE_OPTIONS.filter((option) => new RegExp(`--${option}(?! out)`).test(message));
}
