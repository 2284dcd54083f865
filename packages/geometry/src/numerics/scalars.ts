export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** Several times faster than Math.hypot. The limits on coordinates keep the squares in range. */
export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The anticlockwise angle from the direction (ax, ay) to (bx, by), in (−π, π]. */
export function angleBetween(ax: number, ay: number, bx: number, by: number): number {
  return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
}

/** A positive number to so many significant digits, and no larger than it was by more than rounding. */
export function roundedDown(value: number, digits: number): number {
  const nearest = Number(value.toPrecision(digits));
  if (nearest <= value * (1 + 1e-12)) return nearest;
  return Number((nearest - 10 ** (Math.floor(Math.log10(value)) + 1 - digits)).toPrecision(digits));
}
