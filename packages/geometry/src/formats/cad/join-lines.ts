import Flatbush from "flatbush";
import { boxOf, boxSize } from "../../domain/box.js";
import { arcAt, areaWithin, distinctSides, ringOf, type Sides } from "../../domain/rings.js";
import type { Point } from "../../point.js";
import type { CurvedLine, Polygon } from "../drawing.js";

/** Ends of arcs are computed, and files round them. Within this share of the drawing's size they are one point. */
const WELD = 1e-7;

/** Arcs that leave a junction together are told apart this far on, as a share of the drawing's size. */
const LOOK_AHEAD = 1e-3;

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
export function joinLines(loose: readonly CurvedLine[]): { polygons: Polygon[]; lines: CurvedLine[] } {
  if (loose.length === 0) return { polygons: [], lines: [] };
  const ends = loose.flatMap(({ points }) => [points[0], points[points.length - 1]]);
  const size = boxSize(boxOf(ends));
  const junctions = junctionsOf(ends, WELD * size);
  const pathFrom = (end: number): Required<Sides> => {
    const { points, bulges } = loose[end >> 1];
    const [inner, turns] = [points.slice(1, -1), points.slice(1).map((_, i) => bulges?.[i] ?? 0)];
    return {
      points: [ends[junctions[end]], ...(end & 1 ? inner.reverse() : inner), ends[junctions[end ^ 1]]],
      bulges: end & 1 ? turns.reverse().map((bulge) => 0 - bulge) : turns,
    };
  };
  const angles = ends.map((_, end) => {
    const path = pathFrom(end);
    const [[a, second], arc] = [path.points, arcAt(path, 0)];
    const b = arc?.chord ? arc.pointAt(Math.min(1, (LOOK_AHEAD * size) / arc.length)) : second;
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
      const paths = closed.map(pathFrom);
      const [vertices, bulges] = [
        paths.flatMap(({ points }) => points.slice(0, -1)),
        paths.flatMap((path) => path.bulges),
      ];
      const outer = distinctSides({ type: "arcs", vertices, bulges });
      if (!(areaWithin(outer) < 0)) continue;
      polygons.push({ layer: loose[end >> 1].layer, outer: ringOf(outer) });
      for (const each of closed) used.add(each >> 1);
    }
  }
  const lines = loose.map((line, i) => ({ ...line, ...pathFrom(2 * i) })).filter((_, i) => !used.has(i));
  return { polygons, lines };
}
