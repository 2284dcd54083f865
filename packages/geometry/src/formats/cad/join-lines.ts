import Flatbush from "flatbush";
import { boxOf, boxSize } from "../../domain/box.js";
import { signedArea } from "../../domain/predicates.js";
import type { Point } from "../../point.js";
import type { Line, Polygon } from "../drawing.js";

/** Ends of arcs are computed, and files round them. Within this share of the drawing's size they are one point. */
const WELD = 1e-7;

/** For the start and the end of each line, in turn, the number of the first end at that place. */
function junctionsOf(ends: readonly Point[], gap: number): Int32Array {
  const index = new Flatbush(ends.length);
  for (const [x, y] of ends) index.add(x, y, x, y);
  index.finish();
  const junctions = new Int32Array(ends.length).fill(-1);
  ends.forEach(([x, y], end) => {
    if (junctions[end] >= 0) return;
    for (const near of index.search(x - gap, y - gap, x + gap, y + gap)) if (junctions[near] < 0) junctions[near] = end;
  });
  return junctions;
}

/**
 * CAD draws an outline as loose lines and arcs. Those that enclose something become a polygon: the outside of each
 * connected web, once its dead ends are gone. The rest stay lines, and are walls within it.
 */
export function joinLines(loose: readonly Line[]): { polygons: Polygon[]; lines: Line[] } {
  if (loose.length === 0) return { polygons: [], lines: [] };
  const ends = loose.flatMap(({ points }) => [points[0], points[points.length - 1]]);
  const junctions = junctionsOf(ends, WELD * boxSize(boxOf(ends)));
  const pathFrom = (end: number): Point[] => {
    const inner = loose[end >> 1].points.slice(1, -1);
    return [ends[junctions[end]], ...(end & 1 ? inner.reverse() : inner), ends[junctions[end ^ 1]]];
  };
  const angles = ends.map((_, end) => {
    const [a, b] = pathFrom(end);
    return Math.atan2(b[1] - a[1], b[0] - a[0]);
  });
  const fans = new Map<number, number[]>();
  for (const end of [...ends.keys()].sort((g, h) => angles[g] - angles[h] || (g & 1 ? h - g : g - h))) {
    if (!fans.has(junctions[end])) fans.set(junctions[end], []);
    fans.get(junctions[end])?.push(end);
  }
  const next = new Int32Array(ends.length);
  for (const fan of fans.values()) for (const [i, end] of fan.entries()) next[fan[(i + 1) % fan.length] ^ 1] = end;
  const [walked, used] = [new Set<number>(), new Set<number>()];
  const polygons: Polygon[] = [];
  for (const start of ends.keys()) {
    const walk = new Set<number>();
    for (let end = start; !walked.has(end); end = next[end]) walked.add(end) && walk.add(end);
    // A line that is walked along both banks encloses nothing. Without such lines the walk may fall into several rings.
    const open: number[] = [];
    const places = new Map<number, number>();
    for (const end of [...walk].filter((each) => !walk.has(each ^ 1))) {
      places.set(junctions[end], open.push(end) - 1);
      const place = places.get(junctions[end ^ 1]);
      if (place === undefined) continue;
      const closed = open.splice(place);
      for (const each of closed) places.delete(junctions[each]);
      const outer = closed.flatMap((each) => pathFrom(each).slice(1));
      if (!(signedArea(outer) < 0)) continue;
      polygons.push({ layer: loose[end >> 1].layer, outer });
      for (const each of closed) used.add(each >> 1);
    }
  }
  const lines = loose.map((line, i) => ({ ...line, points: pathFrom(2 * i) })).filter((_, i) => !used.has(i));
  return { polygons, lines };
}
