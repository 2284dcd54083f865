import { type Box, InputError, type Point } from "@hypath/geometry";
import type { MetricName } from "../worker/jobs.js";

export const LAYER_NAMES = [
  "quasihyperbolic",
  "hyperbolic",
  "ties",
  "pieces",
  "third",
  "bifurcations",
  "medial-axis",
  "balls",
  "field",
  "grid",
] as const;

export type LayerName = (typeof LAYER_NAMES)[number];

/** All that a viewer shows, but for the domain. Each is an attribute, a property and a key of a link. */
export interface ViewerSettings {
  /** The point A. Balls and the field are centred on it. */
  from?: Point;
  /** The point B. */
  to?: Point;
  /** The point C, shown with the `third` layer. */
  third?: Point;
  layers?: readonly LayerName[];
  /** The metric of the balls, the field and the grid path. */
  metric?: MetricName;
  radii?: readonly number[];
  gridH?: number;
  gridM?: number;
  /** A box that the picture must show. */
  window?: Box;
}

export const POINT_KEYS = ["from", "to", "third"] as const;
export type PointKey = (typeof POINT_KEYS)[number];
export const POINT_LETTERS = { from: "A", to: "B", third: "C" };

export const DEFAULTS = {
  layers: ["quasihyperbolic", "hyperbolic", "ties"] as readonly LayerName[],
  metric: "quasihyperbolic" as MetricName,
  radii: [1, 2, 3] as readonly number[],
  gridM: 4,
};

const MOST_RADII = 16;

interface Syntax<Value> {
  readonly attribute: string;
  readonly expected: string;
  parse(words: string[]): Value | false;
}

function numbers(words: string[], count = words.length): number[] | false {
  const values = words.map((word) => Number(word.replace("−", "-")));
  return values.length === count && values.every(Number.isFinite) && values;
}

function pointSyntax(attribute: string): Syntax<Point> {
  return { attribute, expected: "a point x,y", parse: (words) => numbers(words, 2) as [number, number] | false };
}

const SYNTAX: { [Key in keyof ViewerSettings]-?: Syntax<NonNullable<ViewerSettings[Key]>> } = {
  from: pointSyntax("from"),
  to: pointSyntax("to"),
  third: pointSyntax("third"),
  layers: {
    attribute: "layers",
    expected: `some of ${LAYER_NAMES.join(", ")}`,
    parse: (words) =>
      words.every((word) => LAYER_NAMES.includes(word as LayerName)) &&
      LAYER_NAMES.filter((name) => words.includes(name)),
  },
  metric: {
    attribute: "metric",
    expected: "quasihyperbolic or hyperbolic",
    parse: ([word, more]) => !more && (word === "quasihyperbolic" || word === "hyperbolic") && word,
  },
  radii: {
    attribute: "radii",
    expected: `1 to ${MOST_RADII} positive numbers`,
    parse: (words) => {
      const radii = numbers(words) || [];
      return radii.length > 0 && radii.length <= MOST_RADII && radii.every((radius) => radius > 0) && radii;
    },
  },
  gridH: {
    attribute: "grid-h",
    expected: "a positive number",
    parse: (words) => (numbers(words, 1) || []).find((h) => h > 0) ?? false,
  },
  gridM: {
    attribute: "grid-m",
    expected: "a whole number from 1 up",
    parse: (words) => (numbers(words, 1) || []).find((m) => m > 0 && Number.isInteger(m)) ?? false,
  },
  window: {
    attribute: "window",
    expected: "x0,y0,x1,y1 with x0 < x1 and y0 < y1",
    parse: (words) => {
      const [x0, y0, x1, y1] = numbers(words, 4) || [];
      return x0 < x1 && y0 < y1 && [x0, y0, x1, y1];
    },
  },
};

export const SETTING_KEYS = Object.keys(SYNTAX) as (keyof ViewerSettings)[];

export function attributeOf(key: keyof ViewerSettings): string {
  return SYNTAX[key].attribute;
}

/** Reads a setting from its text or from its typed value. Null and undefined restore the default. */
export function parseSetting(key: keyof ViewerSettings, value: unknown): ViewerSettings {
  if (value === undefined || value === null) return { [key]: undefined };
  const { attribute, expected, parse } = SYNTAX[key];
  const parsed = parse(String(value).match(/[^\s,()[\]]+/g) ?? []);
  if (parsed !== false) return { [key]: parsed };
  const message = `${attribute} must be ${expected}, not "${String(value).slice(0, 60)}".`;
  throw new InputError("invalid-option", message, { argument: attribute });
}

/** The settings that have a value, as pairs of attribute and text. */
export function formatSettings(settings: ViewerSettings): [string, string][] {
  return SETTING_KEYS.filter((key) => settings[key] !== undefined).map((key) => [
    attributeOf(key),
    String(parseSetting(key, settings[key])[key]),
  ]);
}
