import { boxOf } from "@hypath/geometry/internal";
import { boxAround } from "../numeric/box-index.js";
import {
  abs,
  add,
  type Complex,
  conjugate,
  divide,
  dot,
  expm1,
  log1p,
  multiply,
  polar,
  scale,
  subtract,
  timesI,
  unit,
} from "../numeric/complex.js";
import { moved, offset, type PreciseVector, rounded } from "../numeric/double-double.js";
import type { Boundary } from "./boundary.js";
import { angleBack, jointCurvature } from "./carrier.js";
import { type Chart, placeFromBank } from "./chart.js";
import { FAR_SIDE, obstaclesIn, SETBACK } from "./obstacles.js";
import type { Wall } from "./wall.js";

/** The sine of the widest angle between the banks. */
const MOST_SLANT = 0.5;
/** One chart follows a channel until its width has changed by this factor. */
const MOST_TAPER = 30;
const LEAST_LENGTH = 2.5;
const BOX_STEPS = 8;

/**
 * The chart of the channel between a wall and the one that faces it at `origin`, if there is one.
 *
 * A Möbius map m straightens the first bank. The second is then A|m|² + B Re m + D Im m + E = 0, and the flow of
 * Q(m) = Am² + Bm + E keeps both in place, so that ζ = C ∫ dm / Q. With δ² = B² − 4AE, δ is the sine of the angle at
 * which the two circles meet, and is imaginary if they do not.
 */
export function channelChart(boundary: Boundary, wall: Wall, origin: PreciseVector): Chart | undefined {
  const axis = unit(rounded(wall.carrier.heading(origin)));
  const facing = firstHit(boundary, wall, origin, timesI(axis));
  if (!facing) return undefined;
  const banks = [wall, facing] as const;
  const bend = wall.carrier.curvature / 2;
  const E = facing.carrier.height(origin);
  // The gradient of the second bank's height is (B, −descent).
  const [descent, B] = polar(abs(facing.carrier.gradient(origin)), angleBack(wall.carrier, facing.carrier, origin));
  const flatness = (2 * facing.carrier.curvature * E + B * B) / (1 + descent);
  const A = bend * (E * bend + flatness) - jointCurvature(wall.carrier, facing.carrier) / 2;
  const square = B * B - 4 * A * E;
  const size = Math.sqrt(Math.abs(square));
  if (size > MOST_SLANT || Math.abs(B) > MOST_SLANT) return undefined;
  const delta: Complex = square > 0 ? [size, 0] : [0, size];
  /** asin(δy) / δ */
  const arcsine = (y: number): number => (size ? (square > 0 ? Math.asin : Math.asinh)(size * y) / size : y);
  const C = Math.PI / arcsine(1);

  const integral = (m: Complex): number => {
    if (!size) return 2 * C * divide(m, [2 * E + B * m[0], B * m[1]])[0];
    const [sum, difference] = [1, -1].map((sign) => multiply(add([B, 0], scale(delta, sign)), scale(m, 0.5 / E)));
    const rough = subtract(log1p(sum), log1p(difference));
    const fine = abs(rough) < 0.5 && log1p(divide(multiply(delta, scale(m, 1 / E)), add([1, 0], difference)));
    return C * divide(fine || rough, delta)[0];
  };
  const straightened = (position: PreciseVector): { m: Complex; factor: Complex } => {
    const u = multiply(offset(origin, position), conjugate(axis));
    const factor = divide([1, 0], [1 - bend * u[1], bend * u[0]]);
    return { m: multiply(u, factor), factor };
  };
  const place: Chart["place"] = (position) => {
    const heights = banks.map(({ carrier }) => carrier.height(position));
    if (!(heights[0] > 0 && heights[1] > 0)) return undefined;
    const { m, factor } = straightened(position);
    const Q = add(multiply(m, [A * m[0] + B, A * m[1]]), [E, 0]);
    const slope = divide(multiply(multiply(factor, factor), conjugate(axis)), Q);
    const bank = heights[1] < heights[0] ? 1 : 0;
    return placeFromBank(integral(m), bank, C * arcsine(heights[bank] * abs(slope)), scale(slope, C));
  };
  const position: Chart["position"] = (zeta) => {
    const w = scale(zeta, 1 / C);
    const grown = size ? divide(expm1(multiply(delta, w)), delta) : w;
    const m = divide(scale(grown, 2 * E), add([2, 0], multiply(subtract(delta, [B, 0]), grown)));
    return moved(origin, multiply(axis, divide(m, [1 + bend * m[1], -bend * m[0]])));
  };
  const boxBetween = (low: number, high: number): Chart["box"] => {
    const points = Array.from({ length: 3 * (BOX_STEPS + 1) }, (_, i) =>
      rounded(position([low + ((high - low) * Math.floor(i / 3)) / BOX_STEPS, ((i % 3) * Math.PI) / 2])),
    );
    const longest = Math.max(...points.slice(3).map((point, i) => abs(subtract(point, points[i]))));
    const curvature = Math.max(...banks.map(({ carrier }) => Math.abs(carrier.curvature)));
    return boxOf(points, E + (curvature * longest * longest) / 4);
  };

  let [low, high] = [-1, 1].map((sign) => integral([sign * reachOf(A, sign * B, E, 4 * wall.length), 0]));
  const stopAt = (x: number, sign: number): void => {
    if (sign > 0) high = Math.min(high, x);
    else low = Math.max(low, x);
  };
  for (const [bank, { from, to }] of banks.entries()) {
    for (const [end, sign] of [[from, -1] as const, [to, 1] as const]) {
      if (!(banks[1 - bank].carrier.height(end) > 0)) continue;
      // The end of an arc may be so far round that it seems to lie on the other side.
      const [x, side] = [integral(straightened(end).m), bank ? -sign : sign];
      if (x * side > -2) stopAt(x, side);
    }
  }
  if (!(high - low > LEAST_LENGTH)) return undefined;
  for (const x of obstaclesIn(boundary, { banks, place }, boxBetween(low, high), origin)) stopAt(x, x);
  if (high > FAR_SIDE) high -= SETBACK;
  if (low < -FAR_SIDE) low += SETBACK;
  if (!(high - low > LEAST_LENGTH)) return undefined;
  return { kind: "band", low, high, box: boxBetween(low, high), banks, place, position };
}

/** How far along the positive axis the width Am² + Bm + E stays near E, and the banks nearly parallel. */
function reachOf(A: number, B: number, E: number, limit: number): number {
  const width = (m: number): number => (A * m + B) * m + E;
  const holds = (m: number): boolean => {
    const least = A > 0 && B < 0 ? width(Math.min(m, -B / (2 * A))) : width(m);
    return least > E / MOST_TAPER && width(m) < E * MOST_TAPER && Math.abs(2 * A * m + B) < 2 * MOST_SLANT;
  };
  let reach = E / 4;
  while (reach < limit && holds(1.25 * reach)) reach *= 1.25;
  return reach;
}

/** The wall that a ray from a point of another first meets, if that is nearer than the other is long. */
function firstHit(boundary: Boundary, wall: Wall, origin: PreciseVector, direction: Complex): Wall | undefined {
  let [nearest, hit]: [number, Wall | undefined] = [wall.length, undefined];
  const end = rounded(moved(origin, scale(direction, nearest)));
  const [a, b] = [boxAround(rounded(origin), 0), boxAround(end, 0)];
  const box = [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])] as const;
  for (const other of boundary.wallsIn(box)) {
    const { carrier } = other;
    const [height, rate] = [carrier.height(origin), dot(carrier.gradient(origin), direction)];
    if (other === wall || !(height > 0 && rate < 0)) continue;
    const distance = (2 * height) / (Math.sqrt(rate * rate + 2 * carrier.curvature * height) - rate);
    if (!(distance < nearest && distance > 1e-24 * wall.length)) continue;
    const s = other.placeOf(moved(origin, scale(direction, distance)));
    if (s >= 0 && s <= other.length) [nearest, hit] = [distance, other];
  }
  return hit;
}
