import { boxOf } from "@hypath/geometry/internal";
import { boxAround, EVERYWHERE } from "../numeric/box-index.js";
import { abs, type Complex, exp, scale } from "../numeric/complex.js";
import { moved, offset, type PreciseVector, precise, rounded, squareOffset } from "../numeric/double-double.js";
import { type Boundary, distanceTo, landmarksOf } from "./boundary.js";
import type { Chart } from "./chart.js";

/** The least ratio of a ring's radii. */
const LEAST_RATIO = 8;
/** Keeps the logarithm finite at the very centre of a disk. */
const OFF_CENTER = 1e-100;

/** ζ = log((z − centre) / radius), or its negative for a ring about infinity. */
function roundChart(kind: Chart["kind"], center: PreciseVector, radius: number, low: number, sign = 1): Chart {
  return {
    kind,
    low,
    high: 0,
    box: sign > 0 ? boxAround(rounded(center), radius) : EVERYWHERE,
    position: (zeta) => moved(center, scale(exp(scale(zeta, sign)), radius)),
    remoteness: sign > 0 ? (position) => squareOffset(center, position) / (radius * radius) : undefined,
    place(position) {
      let step = offset(center, position);
      if (step[0] === 0 && step[1] === 0) step = [OFF_CENTER * radius, 0];
      const size = abs(step);
      if (sign * size > sign * radius) return undefined;
      const phase: Complex = [step[0] / size, (sign * step[1]) / size];
      const slope: Complex = [(sign * phase[0]) / size, -phase[1] / size];
      return { x: sign * Math.log(size / radius), angle: Math.atan2(phase[1], phase[0]), phase, slope };
    },
  };
}

export function diskChart(center: PreciseVector, radius: number): Chart {
  return roundChart("disk", center, radius, -Infinity);
}

/** The rings about each puncture, about infinity in the plane, and about each cluster that is far from all else. */
export function ringCharts(boundary: Boundary): Chart[] {
  const { components } = boundary;
  const marks = components.map(landmarksOf);
  const enclosing = (members: readonly number[]): { center: PreciseVector; radius: number } => {
    const points = members.flatMap((member) => marks[member]);
    const [x0, y0, x1, y1] = boxOf(points.map(rounded));
    const center = precise([(x0 + x1) / 2, (y0 + y1) / 2]);
    return { center, radius: points.reduce((most, point) => Math.max(most, abs(offset(center, point))), 0) };
  };

  const charts: Chart[] = [];
  const everything = components.map((_, i) => i);
  const seen = new Set<string>();
  for (let first = 1; first < components.length; first++) {
    let members = [first];
    while (members[0] > 0 && !seen.has(String(members))) {
      seen.add(String(members));
      const { center, radius } = enclosing(members);
      const inside = new Set(members);
      const distances = everything.map((member) =>
        inside.has(member) ? Infinity : distanceTo(components[member], center),
      );
      const clear = distances.reduce((least, distance) => Math.min(least, distance));
      if (clear === Infinity) break;
      if (clear > LEAST_RATIO * radius) charts.push(roundChart("ring", center, clear, Math.log(radius / clear)));
      members = everything.filter((member) => inside.has(member) || distances[member] <= 2 * Math.max(clear, radius));
    }
  }
  if (components[0].walls.length === 0) {
    const { center, radius } = enclosing(everything);
    charts.push(roundChart(boundary.holdsInfinity ? "disk" : "ring", center, radius, -Infinity, -1));
  }
  return charts;
}
