import type { Point } from "@hypath/geometry";
import type { Figure, PointsLayer } from "@hypath/viewer/figure";
import { Coordinates } from "../input/coordinates.js";
import type { FigureValues } from "./figure-options.js";

/** More labels than this would hide the picture. */
const MOST_LABELS = 26;

export function letter(index: number): string {
  return index < MOST_LABELS ? String.fromCharCode(65 + index) : `P${index + 1}`;
}

/** The points labelled A, B, C, …, or as `label` says. */
export function markedPoints(points: readonly Point[], label = letter): PointsLayer {
  const labelled = points.length <= MOST_LABELS;
  return { type: "points", points: points.map((at, i) => (labelled ? { at, label: label(i) } : { at })) };
}

/** What a legend calls a point. A legend is plain text, so it writes $z_1$ as z₁, and any harder formula as "point 1". */
export function pointName(
  values: Pick<FigureValues, "label" | "tex">,
  index: number,
  standard = letter(index),
): string {
  const name = values.label[index] ?? standard;
  const lowered = (digits: string): string => digits.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  const plain = name.replace(
    /\$(\w'?)(?:_(\d)|_\{(\d+)\})?\$/g,
    (_, base, one, many) => base + lowered(one ?? many ?? ""),
  );
  if (name !== "" && !values.tex) return name;
  return plain === "" || plain.includes("$") ? `point ${index + 1}` : plain;
}

export function namesOf({ label, mark }: Pick<FigureValues, "label" | "mark">): string[] {
  return [...label, ...mark.map((point) => point.label)];
}

export function markInPlane(at: Point, { domain = {} }: Figure): Point {
  return new Coordinates(domain).toPlane(at, "mark");
}

export function countPoints({ layers = [] }: Figure): number {
  return layers.reduce((sum, layer) => sum + (layer.type === "points" ? layer.points.length : 0), 0);
}

/** The figure with the user's names on its points, in order, and with the user's own points. */
export function withNames(figure: Figure, { label, mark }: Pick<FigureValues, "label" | "mark">): Figure {
  const names = [...label];
  const layers = (figure.layers ?? []).map((layer) =>
    layer.type === "points"
      ? { ...layer, points: layer.points.map(({ at, label: own }) => ({ at, label: names.shift() ?? own })) }
      : layer,
  );
  if (mark.length === 0) return { ...figure, layers };
  const points = mark.map(({ at, label: name }) => ({ at: markInPlane(at, figure), label: name }));
  return { ...figure, layers: [...layers, { type: "points", points }] };
}
