import { separation } from "../../point.js";
import { minus, turnBetween } from "../vectors.js";
import type { Sphere, Station } from "./sphere.js";
import { stationAhead } from "./trace-ring.js";

const MOST_ROUNDS = 10;

/**
 * Whether a ring without corners is convex. A dent may be shorter than a chord, so stations are added around each dip
 * of the curvature towards 0, until a dent shows or the dip levels out.
 */
export function isConvex(sphere: Sphere, stations: Station[]): boolean {
  for (let round = 0; ; round++) {
    const count = stations.length;
    const curvatures = stations.map((b, i) =>
      curvatureAt(stations[(i + count - 1) % count], b, stations[(i + 1) % count]),
    );
    if (curvatures.some((curvature) => curvature < 0)) return false;
    const isDip = (index: number): boolean => {
      const [before, here, after] = [count - 1, 0, 1].map((shift) => curvatures[(index + shift) % count]);
      return here <= Math.min(before, after) && 1.5 * here < Math.max(before, after);
    };
    for (let index = count - 1; index >= 0 && round < MOST_ROUNDS; index--) {
      if (!isDip(index) && !isDip(index + 1)) continue;
      const [a, b] = [stations[index], stations[(index + 1) % stations.length]];
      const length = separation(a.point, b.point);
      const middle = stationAhead(sphere, a, length / 2, turnBetween(a.normal, b.normal) / length);
      const isBetween =
        middle && Math.max(separation(middle.point, a.point), separation(middle.point, b.point)) < length;
      if (isBetween && !middle.isShort) stations.splice(index + 1, 0, middle);
    }
    if (stations.length === count) return true;
  }
}

/** The most that the curvature can be, given the stations' errors. */
function curvatureAt(a: Station, b: Station, c: Station): number {
  const [before, after] = [separation(a.point, b.point), separation(b.point, c.point)];
  const doubt = 2 * (a.error / a.density + b.error / b.density + c.error / c.density) * (1 / before + 1 / after);
  return (2 * (turnBetween(minus(b.point, a.point), minus(c.point, b.point)) + doubt)) / (before + after);
}
