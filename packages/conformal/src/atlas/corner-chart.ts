import { boxAround, EVERYWHERE } from "../numeric/box-index.js";
import { abs, type Complex, conjugate, divide, dot, multiply, polar, scale, unit } from "../numeric/complex.js";
import { angleBetween, moved, offset, type PreciseVector, rounded, squareOffset } from "../numeric/double-double.js";
import { type Boundary, landmarksOf } from "./boundary.js";
import { angleBack, jointCurvature, settled } from "./carrier.js";
import { type Chart, placeFromBank } from "./chart.js";
import { FAR_SIDE, obstaclesIn, SETBACK } from "./obstacles.js";
import type { Wall } from "./wall.js";
import { Wedge } from "./wedge.js";

/** Below this angle from a bank, its digits are taken from the wall itself. */
const NEAR_BANK = 1e-3;
/** Circles that meet at a smaller angle than this touch: the rounding of their common point can make as much. */
const TANGENT = 1e-7;
const ARC_SAMPLES = 4;

/** The Möbius map t(z) that takes a corner to infinity, and its first bank to the positive axis. */
interface Inversion {
  /** t, dt/dz, and the factor from a wall's height to the distance from its line in the t-plane. */
  at(position: PreciseVector): { t: Complex; slope: Complex; gain: number } | undefined;
  position(t: Complex): PreciseVector;
}

/** The chart about a point where `after` follows `before`. They are one wall for a half disk about a point of it. */
export function cornerChart(boundary: Boundary, before: Wall, after: Wall, vertex: PreciseVector): Chart {
  const [first, second] = [after.carrier.curvature, before.carrier.curvature];
  const opening = before === after ? 1 : openingAt(before, after, vertex);
  const gap =
    before === after
      ? 0
      : jointCurvature(after.carrier, before.carrier) / 2 - first * Math.sin((Math.PI * opening) / 2) ** 2;
  const walls = Math.min(abs(offset(vertex, after.to)), abs(offset(vertex, before.from)));
  // The far end of a thin lens must stay outside.
  const reach = gap > 0 && opening < 0.5 ? 0.75 * walls : walls;
  const radius = Math.min(reach, 1 / Math.max(Math.abs(first), Math.abs(second), 2 * Math.abs(gap)));
  const axis = scale(unit(rounded(after.carrier.heading(vertex))), radius);
  const [inverseAxis, lift] = [divide([1, 0], axis), (first * radius) / 2];

  const inversion: Inversion = {
    at(position) {
      const u = multiply(offset(vertex, position), inverseAxis);
      const square = dot(u, u);
      if (!(square < 1.5 && square > 0)) return undefined;
      const v = scale(conjugate(u), 1 / square);
      const slope = multiply(multiply(v, v), inverseAxis);
      return { t: [v[0], v[1] + lift], slope: scale(slope, -1), gain: 1 / (square * radius) };
    },
    position: (t) => moved(vertex, divide(axis, [t[0], t[1] - lift])),
  };
  const wedge = new Wedge(opening, gap * radius);
  const band = bandOf(inversion, wedge, [after, before]);

  const [start, end] = [Math.asin(lift), Math.PI * opening - Math.asin((second * radius) / 2)];
  let high = Infinity;
  for (let i = 0; i <= ARC_SAMPLES; i++) {
    const turn = start + ((end - start) * i) / ARC_SAMPLES;
    const [x, y] = polar(1, -turn);
    const own = Math.atan2(-y - lift, x);
    high = Math.min(high, wedge.zeta([x, y + lift], own + 2 * Math.PI * Math.round((turn - own) / (2 * Math.PI)))[0]);
  }
  const obstacles = obstaclesIn(boundary, band, boxAround(rounded(vertex), radius), vertex);
  high = obstacles.reduce((least, x) => Math.min(least, x), high);
  const side = wedge.t([high, 0]);
  if (abs(wedge.derivative([high, 0], side)) * FAR_SIDE < abs(side)) high -= SETBACK;
  const corners = [0, 0.5, 1].map((share) => abs(offset(vertex, band.position([high, Math.PI * share]))));
  const size = Math.max(...corners);
  const remoteness = (position: PreciseVector): number => {
    const share = squareOffset(vertex, position) / (size * size);
    return opening < 1 ? 0 : opening === 1 ? share : share ** (1 / opening);
  };
  const isStraight = !first && !second;
  const box = boxAround(rounded(vertex), size);
  return { kind: "band", low: -Infinity, high, box, opening, remoteness: isStraight ? remoteness : undefined, ...band };
}

/** The chart about infinity, where the boundary leaves along `before` and comes back along `after`. */
export function farCornerChart(boundary: Boundary, before: Wall, after: Wall): Chart {
  const outward = scale(unit(rounded(after.carrier.heading(after.from))), -1);
  const width = after.carrier.height(before.to);
  const turn = Math.PI + angleBetween(before.carrier.heading(before.to), after.carrier.heading(after.from));
  const isParallel = turn === 0 || turn === 2 * Math.PI;
  const opening = isParallel ? (width > 0 ? 0 : 2) : turn / Math.PI;
  const features = finiteLandmarks(boundary);

  // Rays that are not parallel are those of a sector, whose apex is the origin.
  let origin: PreciseVector = [
    [0, 0],
    [0, 0],
  ];
  if (Number.isInteger(opening)) {
    const places = features.map((feature) => dot(offset(features[0], feature), outward));
    const [least, most] = [-1, 1].map((sign) => places.reduce((a, b) => (sign * a > sign * b ? a : b)));
    origin = settled(after.carrier, moved(features[0], scale(outward, opening ? (least + most) / 2 : most)));
  }
  const radius = opening ? features.reduce((most, at) => Math.max(most, abs(offset(origin, at))), 0) || 1 : width;
  const axis = scale(outward, radius);
  const slope = divide([1, 0], axis);
  const inversion: Inversion = {
    at: (position) => ({ t: multiply(offset(origin, position), slope), slope, gain: 1 / radius }),
    position: (t) => moved(origin, multiply(t, axis)),
  };
  const band = bandOf(inversion, new Wedge(opening, opening ? 0 : -1), [after, before]);
  return { kind: "band", low: -Infinity, high: opening ? 0 : Math.PI, box: EVERYWHERE, ...band };
}

/** Those of all the boundary, less the points that stand for infinity. */
function finiteLandmarks({ components: [{ walls, rays }, ...inner] }: Boundary): PreciseVector[] {
  const outer = walls.flatMap((wall, i) => {
    const [comes, goes] = [rays?.has(walls.at(i - 1) as Wall), rays?.has(wall)];
    return comes ? (goes ? [] : [wall.to]) : goes ? [wall.from] : wall.landmarks;
  });
  return [...outer, ...inner.flatMap(landmarksOf)];
}

/** The interior angle over π. */
function openingAt(before: Wall, after: Wall, vertex: PreciseVector): number {
  const angle = angleBack(after.carrier, before.carrier, vertex);
  const [first, second] = [after.carrier.curvature, before.carrier.curvature];
  const isCusp = first + second < 0;
  if ((first || second) && Math.abs(angle) < TANGENT && angle > 0 !== isCusp) return isCusp ? 0 : 2;
  return angle > 0 ? angle / Math.PI : 2 + angle / Math.PI;
}

function bandOf(
  inversion: Inversion,
  wedge: Wedge,
  banks: readonly [Wall, Wall],
): Pick<Chart, "banks" | "place" | "position"> {
  return {
    banks,
    position: (zeta) => inversion.position(wedge.t(zeta)),
    place(position) {
      const inverted = inversion.at(position);
      if (!inverted) return undefined;
      const distanceTo = (bank: number): number => banks[bank].carrier.height(position) * inverted.gain;
      let { t } = inverted;
      if (Math.abs(t[1]) < NEAR_BANK * t[0]) t = [t[0], -distanceTo(0)];
      const turn = Math.atan2(-t[1], t[0]);
      const zeta = wedge.zeta(t, turn < 0 ? turn + 2 * Math.PI : turn);
      const bank = zeta[1] > Math.PI / 2 ? 1 : 0;
      let angle = bank ? Math.PI - zeta[1] : zeta[1];
      if (Math.abs(angle) < NEAR_BANK) angle = wedge.angleFrom(bank, zeta[0], angle, distanceTo(bank));
      if (!(angle > 0)) return undefined;
      return placeFromBank(zeta[0], bank, angle, divide(inverted.slope, wedge.derivative(zeta, t)));
    },
  };
}
