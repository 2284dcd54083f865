// TeX holds a whole picture in its fixed memory, so a crowded one has to be made cheaper.
import type { Point } from "@hypath/geometry";
import { flattened } from "../figure/arcs.js";
import type { Line, Mark, PathMark } from "../figure/marks.js";
import { simplify } from "../figure/simplify.js";

const MOST_VERTICES = 30_000;
/** What a command, a circle and an arc take, counted in vertices. */
const COMMAND_COST = 4;
const CIRCLE_COST = 12;
const ARC_COST = 4;
/** In pixels. A mark of its own that is no larger, such as a puncture's cross, is a marker. */
const MARKER_SIZE = 12;
/** TeX's time for a path grows with the square of its length. */
const SPECKS_PER_PATH = 200;

function costOf(marks: readonly Mark[]): number {
  const own = (mark: Mark): number =>
    mark.type === "path" ? mark.lines.flat().reduce((sum, { bulge }) => sum + (bulge ? ARC_COST : 1), 0) : CIRCLE_COST;
  return marks.reduce((sum, mark) => sum + COMMAND_COST + own(mark), 0);
}

function reachOf(line: Line): number {
  return line.reduce((most, [x, y]) => Math.max(most, Math.hypot(x - line[0][0], y - line[0][1])), 0);
}

/** A marker as a round spot of one colour. */
function speckOf(mark: Mark): { at: Point; colour?: string; width: number } | undefined {
  if (mark.type === "dot") return { at: mark.at, colour: mark.fill ?? mark.stroke, width: 2 * mark.radius };
  const points = mark.type === "path" && mark.lines.length === 2 ? mark.lines.flat() : [];
  if (mark.type !== "path" || points.length !== 4 || reachOf(points) > MARKER_SIZE) return undefined;
  const [x, y] = [0, 1].map((k) => points.reduce((sum, point) => sum + point[k], 0) / 4);
  return { at: [x, y], colour: mark.stroke, width: (2 * reachOf(points)) / 3 };
}

/** Strokes of no length with round caps, which cost two vertices each. Those in one cell of a grid become one. */
function specks(points: readonly Point[], cell: number, paint: Omit<PathMark, "type" | "lines">): PathMark[] {
  const cells = new Map(points.map((at) => [`${Math.round(at[0] / cell)} ${Math.round(at[1] / cell)}`, at]));
  const lines = Array.from(cells.values(), (at) => [at, at]);
  return Array.from({ length: Math.ceil(lines.length / SPECKS_PER_PATH) }, (_, i) => ({
    type: "path",
    lines: lines.slice(i * SPECKS_PER_PATH, (i + 1) * SPECKS_PER_PATH),
    ...paint,
  }));
}

/** Markers and the strokes that shrink to a point become specks, so that nothing vanishes from the picture. */
function coarsened(marks: readonly Mark[], tolerance: number, withMarkers: boolean): Mark[] {
  const markers = new Map<string, { points: Point[]; stroke?: string; width: number }>();
  const slots = marks.flatMap((mark): (Mark | string)[] => {
    const speck = withMarkers ? speckOf(mark) : undefined;
    if (speck) {
      const key = `${speck.colour} ${speck.width.toFixed(1)}`;
      const isFirst = !markers.has(key);
      if (isFirst) markers.set(key, { points: [], stroke: speck.colour, width: speck.width });
      markers.get(key)?.points.push(speck.at);
      return isFirst ? [key] : [];
    }
    if (mark.type !== "path") return [mark];
    const flat = mark.lines.map((line) => flattened(line, tolerance, mark.closed));
    const lines = flat.filter((line) => reachOf(line) > tolerance).map((line) => simplify(line, tolerance));
    const { stroke, width, opacity } = mark;
    const shrunk = stroke ? flat.filter((line) => reachOf(line) <= tolerance).map(([first]) => first) : [];
    // A small fill of its own is a hole, whose wall is stroked as well.
    const isSeen = stroke || !withMarkers || lines.length > 1 || lines.some((line) => reachOf(line) > 4 * tolerance);
    return [
      ...(lines.length && isSeen ? [{ ...mark, lines }] : []),
      ...specks(shrunk, tolerance, { stroke, width, opacity }),
    ];
  });
  return slots.flatMap((slot) => {
    if (typeof slot !== "string") return [slot];
    const { points = [], ...paint } = markers.get(slot) ?? {};
    return specks(points, tolerance, paint);
  });
}

export function withinMemory(marks: readonly Mark[]): readonly Mark[] {
  const withMarkers =
    costOf(
      marks.filter(
        (mark) => speckOf(mark) || (mark.type === "path" && mark.lines.length === 1 && mark.lines[0].length < 9),
      ),
    ) >
    MOST_VERTICES / 3;
  let kept = marks;
  for (let tolerance = 0.1; costOf(kept) > MOST_VERTICES && tolerance < 30; tolerance *= 1.4) {
    kept = coarsened(marks, tolerance, withMarkers);
  }
  return kept;
}
