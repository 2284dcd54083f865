import type { Point } from "@hypath/geometry";
import type { PointsLayer } from "@hypath/viewer/figure";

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
