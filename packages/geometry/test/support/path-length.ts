import { separation } from "../../src/point.js";

const PARTS = 8;

/** The weighted length of a polyline by the midpoint rule, or Infinity if it leaves the domain. */
export function pathLength(domain, path, weight = (_x, _y, d) => 1 / d) {
  let length = 0;
  for (let i = 1; i < path.length; i++) {
    const [a, b] = [path[i - 1], path[i]];
    if (!domain.sees(a, b)) return Number.POSITIVE_INFINITY;
    for (let part = 0; part < PARTS; part++) {
      const t = (part + 0.5) / PARTS;
      const [x, y] = [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
      length += (weight(x, y, domain.clearance([x, y])) * separation(a, b)) / PARTS;
    }
  }
  return length;
}
