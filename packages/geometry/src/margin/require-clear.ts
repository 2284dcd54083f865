import { requireInside } from "../domain/checks.js";
import type { Domain } from "../domain/domain.js";
import { InputError } from "../errors.js";
import { formatPoint, type Point } from "../point.js";

/** A clearance is known to this share of itself, so one that is closer to the margin may lie on either side of it. */
const ROUNDING = 4 * Number.EPSILON;

/** `requireInside` for the set where the clearance exceeds a margin. */
export function requireClear(domain: Domain, value: Point, argument: string, margin = 0): Point {
  const at = requireInside(domain, value, argument);
  if (margin === 0) return at;
  const clearance = domain.clearance(at);
  if (clearance > margin * (1 + ROUNDING)) return at;
  const message =
    `${argument} ${formatPoint(at)} lies within the margin: it has a clearance of ${Number(clearance.toPrecision(6))} ` +
    `from the boundary at ${formatPoint(domain.nearestBoundaryPoint(at))}. Move it, or lessen the margin.`;
  throw new InputError("point-outside", message, { at, argument });
}
