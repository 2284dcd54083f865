import { type Box, InputError, type Point } from "@hypath/geometry";
import { METRIC_NAMES, type MetricName } from "../worker/jobs.js";

export const LAYER_NAMES = [
  ...METRIC_NAMES,
  "waypoints",
  "ties",
  "pieces",
  "third",
  "bifurcations",
  "medial-axis",
  "balls",
  "field",
  "grid",
  "conformal-grid",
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
  /** Stops on the way from A to B, in order. */
  via?: readonly Point[];
  layers?: readonly LayerName[];
  /** The metric of the balls, the field, the grid path and the waypoints. */
  metric?: MetricName;
  /** The formula of the `weighted` metric, in x, y and the clearance d. */
  weight?: string;
  /** How far paths keep from the boundary. The hyperbolic metric has no margin. */
  margin?: number;
  /** The clearance that the legs between waypoints keep. */
  thin?: number;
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
  via: [] as readonly Point[],
  metric: "quasihyperbolic" as MetricName,
  weight: "1 + 1/d",
  margin: 0,
  radii: [1, 2, 3] as readonly number[],
  gridM: 4,
};

const MOST_RADII = 16;
export const MOST_STOPS = 16;

interface Syntax<Value> {
  readonly attribute: string;
  readonly expected: string;
  parse(words: string[], value: unknown): Value | false;
}

function numbers(words: string[], count = words.length): number[] | false {
  const values = words.map((word) => Number(word.replace("−", "-")));
  return values.length === count && values.every(Number.isFinite) && values;
}

function pointSyntax(attribute: string): Syntax<Point> {
  return { attribute, expected: "a point x,y", parse: (words) => numbers(words, 2) as [number, number] | false };
}

function numberSyntax(attribute: string, expected: string, accepts: (value: number) => boolean): Syntax<number> {
  return { attribute, expected, parse: (words) => (numbers(words, 1) || []).find(accepts) ?? false };
}

const SYNTAX: { [Key in keyof ViewerSettings]-?: Syntax<NonNullable<ViewerSettings[Key]>> } = {
  from: pointSyntax("from"),
  to: pointSyntax("to"),
  third: pointSyntax("third"),
  via: {
    attribute: "via",
    expected: `up to ${MOST_STOPS} points x,y`,
    parse: (words) => {
      const values = numbers(words);
      if (!values || values.length % 2 || values.length > 2 * MOST_STOPS) return false;
      return values.flatMap((x, i): Point[] => (i % 2 ? [] : [[x, values[i + 1]]]));
    },
  },
  layers: {
    attribute: "layers",
    expected: `some of ${LAYER_NAMES.join(", ")}`,
    parse: (words) =>
      words.every((word) => LAYER_NAMES.includes(word as LayerName)) &&
      LAYER_NAMES.filter((name) => words.includes(name)),
  },
  metric: {
    attribute: "metric",
    expected: `one of ${METRIC_NAMES.join(", ")}`,
    parse: (words) => METRIC_NAMES.find((name) => name === String(words)) ?? false,
  },
  weight: {
    attribute: "weight",
    expected: "the text of a formula, such as 1/d^2",
    parse: (words, value) => words.length > 0 && typeof value === "string" && value.trim(),
  },
  margin: numberSyntax("margin", "a number from 0 up", (margin) => margin >= 0),
  thin: numberSyntax("thin", "a positive number", (thin) => thin > 0),
  radii: {
    attribute: "radii",
    expected: `1 to ${MOST_RADII} positive numbers`,
    parse: (words) => {
      const radii = numbers(words) || [];
      return radii.length > 0 && radii.length <= MOST_RADII && radii.every((radius) => radius > 0) && radii;
    },
  },
  gridH: numberSyntax("grid-h", "a positive number", (h) => h > 0),
  gridM: numberSyntax("grid-m", "a whole number from 1 up", (m) => m > 0 && Number.isInteger(m)),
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
  const parsed = parse(String(value).match(/[^\s,;()[\]]+/g) ?? [], value);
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
