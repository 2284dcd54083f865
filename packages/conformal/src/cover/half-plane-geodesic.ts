import { abs, type Complex, unit } from "../numeric/complex.js";
import {
  imaginaryPart,
  logQuotient,
  mantissa,
  narrow,
  realPart,
  timesExp,
  type Wide,
  wideSum,
  wideTimes,
} from "../numeric/wide.js";
import type { Lift } from "./cover.js";

/** sinh(ρ/2) = |z₂ − z₁| / 2√(y₁y₂). This form keeps its digits for close points; its logarithm serves far ones. */
export function liftedDistance({ start, end, step }: Lift): number {
  const ratio = abs(mantissa(step)) / (2 * Math.sqrt(start.y) * Math.sqrt(end.y));
  const level = step.level - (start.level + end.level) / 2;
  if (level > 100) return 2 * (Math.log(2 * ratio) + level * Math.LN2);
  return 2 * Math.asinh(ratio * 2 ** level);
}

export interface LiftedPoint {
  readonly z: Wide;
  readonly origin: "start" | "end";
  readonly tangent: Complex;
}

/**
 * The point at distance t along the geodesic of length ρ. On the hyperboloid, 1/y and x/y are linear coordinates,
 * so they are sums of their values at the ends with the weights sinh(ρ − t) / sinh ρ and sinh t / sinh ρ.
 */
export function liftedGeodesic(lift: Lift, length: number): (t: number) => LiftedPoint {
  const [x1, y1, x2, y2] = [
    realPart(lift.start),
    imaginaryPart(lift.start),
    realPart(lift.end),
    imaginaryPart(lift.end),
  ];
  const across = realPart(lift.step);
  const fall = logQuotient(y1, y2);
  const level = Math.max(lift.step.level, y1.level, y2.level);
  const [dx, dy] = narrow(lift.step, level);
  const [ux, uy] = unit([dx, dy]);
  const heights = narrow(wideSum(y1, y2), level)[0];
  return (t) => {
    const first = logWeight(t, length);
    const second = logWeight(length - t, length);
    const balance = second - first + fall;
    const fromStart = balance <= 0;
    const logTotal = Math.log1p(Math.exp(-Math.abs(balance)));
    const y = timesExp(fromStart ? y1 : y2, -(fromStart ? first : second) - logTotal);
    const x = wideSum(fromStart ? x1 : x2, timesExp(across, -Math.abs(balance) - logTotal), fromStart ? 1 : -1);
    // The tangent is perpendicular to the radius of the circle through both ends.
    const tangent = unit([2 * ux * narrow(y, level)[0], uy * heights - Math.tanh(balance / 2) * ux * dx]);
    return { z: wideSum(x, wideTimes(y, [0, 1])), origin: fromStart ? "start" : "end", tangent };
  };
}

/** log(sinh(ρ − t) / sinh ρ) */
export function logWeight(t: number, length: number): number {
  return Math.log(Math.expm1(-2 * (length - t)) / Math.expm1(-2 * length)) - t;
}
