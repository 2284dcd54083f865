import type { Domain } from "../domain/domain.js";
import { InputError } from "../errors.js";
import { requireClear } from "../margin/require-clear.js";
import { invalidOption } from "../options.js";
import type { Point } from "../point.js";

export const MOST_POINTS = 5000;

/** Copies of the points, which must all lie in the domain. */
export function requireAllInside(domain: Domain, points: readonly Point[], argument: string, margin = 0): Point[] {
  if (!Array.isArray(points)) throw invalidOption(argument, "must be a list of points.");
  requireAtMost(points.length, MOST_POINTS, argument);
  return Array.from(points, (point, index) => requireClear(domain, point, `${argument}[${index}]`, margin));
}

export function requireAtMost(count: number, most: number, argument: string): void {
  if (count <= most) return;
  throw new InputError("limit-exceeded", `${argument} has ${count} points, and the limit is ${most}.`, { argument });
}
