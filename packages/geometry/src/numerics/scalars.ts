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
