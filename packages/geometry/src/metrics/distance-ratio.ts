import { requireInside } from "../domain/checks.js";
import type { Domain } from "../domain/domain.js";
import { type Point, separation } from "../point.js";

/** The distance ratio metric j = log(1 + |a − b| / min(d(a), d(b))), a lower bound of the quasihyperbolic distance. */
export function jDistance(domain: Domain, from: Point, to: Point): number {
  const a = requireInside(domain, from, "from");
  const b = requireInside(domain, to, "to");
  const clearance = Math.min(domain.clearance(a), domain.clearance(b));
  const ratio = separation(a, b) / clearance;
  return ratio < Infinity ? Math.log1p(ratio) : Math.log(separation(a, b)) - Math.log(clearance);
}
