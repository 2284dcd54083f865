// Cross products and distances to circles that keep their relative accuracy however small the result is.

/** 2^27 + 1, which splits a double into two halves whose products are exact. */
const SPLITTER: f64 = 134217729;
/** A difference that keeps this share of its terms has lost only a few bits. */
const MILD_CANCELLATION: f64 = 0.125;
/** Below this share, twice the working precision is not enough. */
const SEVERE_CANCELLATION: f64 = 1e-15;

const expansion = memory.data(17 * 8, 8);
let expansionLength = 0;

/** a + b − sum, where sum is a + b rounded. */
export function sumError(a: f64, b: f64, sum: f64): f64 {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

function upperHalf(a: f64): f64 {
  const scaled = SPLITTER * a;
  return scaled - (scaled - a);
}

/** a b − product, where product is a b rounded. */
function productError(a: f64, b: f64, product: f64): f64 {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Adds a term to the expansion, a sum of doubles whose bits do not overlap, the smallest first. */
function addExactly(term: f64): void {
  for (let i = 0; i < expansionLength; i++) {
    const part = load<f64>(expansion + (i << 3));
    const sum = term + part;
    store<f64>(expansion + (i << 3), sumError(term, part, sum));
    term = sum;
  }
  store<f64>(expansion + (expansionLength++ << 3), term);
}

function addProduct(a: f64, b: f64): void {
  addExactly(productError(a, b, a * b));
  addExactly(a * b);
}

function exactCross(ax: f64, ay: f64, bx: f64, by: f64, x: f64, y: f64): f64 {
  expansionLength = 0;
  addProduct(ax, by);
  addProduct(-ay, bx);
  addProduct(bx, y);
  addProduct(-by, x);
  addProduct(x, ay);
  addProduct(-y, ax);
  let sum: f64 = 0;
  for (let i = 0; i < expansionLength; i++) sum += load<f64>(expansion + (i << 3));
  return sum;
}

function compensatedCross(ax: f64, ay: f64, bx: f64, by: f64, x: f64, y: f64): f64 {
  const ux = bx - ax;
  const uy = by - ay;
  const vx = x - ax;
  const vy = y - ay;
  const left = ux * vy;
  const right = uy * vx;
  const leftError = productError(ux, vy, left) + ux * sumError(y, -ay, vy) + vy * sumError(bx, -ax, ux);
  const rightError = productError(uy, vx, right) + uy * sumError(x, -ax, vx) + vx * sumError(by, -ay, uy);
  const result = left - right + (leftError - rightError);
  return abs(result) > SEVERE_CANCELLATION * abs(left) ? result : exactCross(ax, ay, bx, by, x, y);
}

/** (b − a) × (p − a), positive if p = (x, y) is on the left of a → b. The sign is exact. */
export function cross(ax: f64, ay: f64, bx: f64, by: f64, x: f64, y: f64): f64 {
  const left = (bx - ax) * (y - ay);
  const plain = left - (by - ay) * (x - ax);
  return abs(plain) >= MILD_CANCELLATION * abs(left) ? plain : compensatedCross(ax, ay, bx, by, x, y);
}

/** The length of (x, y), also where its square would underflow. */
export function norm(x: f64, y: f64): f64 {
  const square = x * x + y * y;
  if (square > 1e-280) return sqrt(square);
  const up = reinterpret<f64>((<u64>(1023 + 600)) << 52);
  return sqrt(x * up * (x * up) + y * up * (y * up)) / up;
}

/** r − |p − c|, positive inside the circle. Near the circle it is (r² − |p − c|²) / (r + |p − c|). */
export function depthInCircle(cx: f64, cy: f64, radius: f64, x: f64, y: f64): f64 {
  const dx = x - cx;
  const dy = y - cy;
  const reach = norm(dx, dy);
  if (abs(radius - reach) >= MILD_CANCELLATION * radius) return radius - reach;
  const xx = dx * dx;
  const yy = dy * dy;
  const rr = radius * radius;
  const squares = productError(dx, dx, xx) + productError(dy, dy, yy) + sumError(xx, yy, xx + yy);
  const differences = 2 * (dx * sumError(x, -cx, dx) + dy * sumError(y, -cy, dy));
  return (rr - (xx + yy) + (productError(radius, radius, rr) - squares - differences)) / (radius + reach);
}

/** What is lost when u v is taken from the rounded differences u = p − a and v = q − b. */
function differenceProductError(p: f64, a: f64, q: f64, b: f64): f64 {
  const u = p - a;
  const v = q - b;
  return productError(u, v, u * v) + u * sumError(q, -b, v) + v * sumError(p, -a, u);
}

/** (1 − β²) u × v − 2β u · v, with u = p − a and v = p − b. It vanishes on the circle of the arc of bulge β. */
export function powerOfArc(ax: f64, ay: f64, bx: f64, by: f64, bulge: f64, x: f64, y: f64): f64 {
  const xx = (x - ax) * (x - bx);
  const yy = (y - ay) * (y - by);
  const xy = (x - ax) * (y - by);
  const yx = (y - ay) * (x - bx);
  const area = xy - yx;
  const dot = xx + yy;
  const scaled = bulge * area;
  const inner = scaled + 2 * dot;
  const outer = bulge * inner;
  const terms = (1 + bulge * bulge) * (abs(xy) + abs(yx)) + 2 * abs(bulge) * (abs(xx) + abs(yy));
  if (abs(area - outer) >= MILD_CANCELLATION * terms) return area - outer;
  const areaError =
    sumError(xy, -yx, area) + differenceProductError(x, ax, y, by) - differenceProductError(y, ay, x, bx);
  const dotError = sumError(xx, yy, dot) + differenceProductError(x, ax, x, bx) + differenceProductError(y, ay, y, by);
  const innerError =
    sumError(scaled, 2 * dot, inner) + productError(bulge, area, scaled) + bulge * areaError + 2 * dotError;
  return area - outer + (areaError - productError(bulge, inner, outer) - bulge * innerError);
}
