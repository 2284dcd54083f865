import type { Disk, Point } from "@hypath/geometry";
import { type Cover, type Lift, ROUNDING } from "../cover/cover.js";
import {
  abs,
  add,
  type Complex,
  conjugate,
  divide,
  dot,
  exp,
  logRatio,
  multiply,
  scale,
  subtract,
  timesI,
} from "../numeric/complex.js";
import { circlePower } from "../numeric/double-double.js";
import { narrow, wide } from "../numeric/wide.js";

interface PuncturedPoint {
  readonly point: Point;
  /** 1 − p̄w, in the unit disk with its puncture at p. */
  readonly denominator: Complex;
  /** (w − p) / (1 − p̄w) */
  readonly v: Complex;
  /** −log |v| */
  readonly height: number;
}

/** A Möbius map v moves the puncture to the centre, and z = −i log v unwraps the disk. */
export function puncturedDiskCover(disk: Disk, puncture: Point): Cover<PuncturedPoint> {
  const { center, radius } = disk;
  const mirror = conjugate(scale(subtract(puncture, center), 1 / radius));
  const depth = -circlePower(puncture, disk);

  const locate = (point: Point): PuncturedPoint => {
    const offset = scale(subtract(point, puncture), 1 / radius);
    const denominator = subtract([depth, 0], multiply(mirror, offset));
    const v = divide(offset, denominator);
    const deficit = (depth * circlePower(point, disk)) / dot(denominator, denominator);
    return { point, denominator, v, height: abs(v) < 0.5 ? -Math.log(abs(v)) : -Math.log1p(deficit) / 2 };
  };

  const lift = (from: PuncturedPoint, to: PuncturedPoint, otherWay: boolean): Lift => {
    const difference = scale(subtract(to.point, from.point), depth / radius);
    const [growth, turn] = logRatio(from.v, to.v, divide(difference, multiply(from.denominator, to.denominator)));
    return {
      start: wide(0, from.height),
      end: wide(0, to.height),
      step: wide(otherWay ? turn + (turn > 0 ? -2 : 2) * Math.PI : turn, -growth),
      project(lifted, origin) {
        const [x, y] = narrow(lifted);
        const base = origin === "start" ? from : to;
        const v = multiply(base.v, exp([base.height - y, x]));
        const denominator = add([1, 0], multiply(mirror, v));
        const offset = divide(scale(v, depth * radius), denominator);
        return { point: add(puncture, offset), stretch: scale(timesI(divide(offset, denominator)), y) };
      },
    };
  };

  return {
    method: "closed-form",
    simplyConnected: false,
    accuracy: ROUNDING,
    density(point) {
      const { denominator, v, height } = locate(point);
      return depth / (radius * dot(denominator, denominator) * abs(v) * height);
    },
    locate,
    lift: (from, to) => lift(from, to, false),
    rivals: (from, to) => [lift(from, to, false), lift(from, to, true)],
  };
}
