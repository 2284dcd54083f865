// Other kernels import the queries from nearest.ts, within.ts, visibility.ts, winding.ts and site.ts, not from here.
import { siteOf } from "./image";
import { clearance as clearanceWithGuess, lastNearestSite } from "./nearest";
import { footOn } from "./site";

export { build } from "./build";
export { nearPairs } from "./contacts";
export { segmentClear } from "./visibility";
export { encloses, windingWithout } from "./winding";

export function heapStart(): usize {
  return (__heap_base + 15) & ~15;
}

export function clearance(image: usize, x: f64, y: f64): f64 {
  return clearanceWithGuess(image, x, y, 0);
}

/** Writes the nearest boundary point to `out`, and returns the number of the first corner of its site. */
export function nearest(image: usize, x: f64, y: f64, out: usize): i32 {
  clearanceWithGuess(image, x, y, 0);
  const site = siteOf(image, lastNearestSite());
  v128.store(out, footOn(site, x, y));
  return site.cornerA;
}
