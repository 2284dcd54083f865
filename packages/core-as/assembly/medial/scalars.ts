export const EPSILON: f64 = f64.EPSILON;

export function clamp(value: f64, low: f64, high: f64): f64 {
  return max(low, min(value, high));
}

/** The limits on coordinates keep the squares in range. */
export function norm(x: f64, y: f64): f64 {
  return sqrt(x * x + y * y);
}

/** The anticlockwise angle from the direction (ax, ay) to (bx, by), in (−π, π]. */
export function angleBetween(ax: f64, ay: f64, bx: f64, by: f64): f64 {
  return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
}
