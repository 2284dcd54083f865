import type { Disk, Point } from "@hypath/geometry";
import { type Cover, type Lift, ROUNDING } from "../cover/cover.js";
import { abs, add, type Complex, divide, dot, multiply, scale, subtract, timesI, unit } from "../numeric/complex.js";
import { circlePower } from "../numeric/double-double.js";
import { narrow, wide } from "../numeric/wide.js";

interface DiskPoint {
  readonly point: Point;
  /** The point in the unit disk. */
  readonly u: Complex;
  /** 1 − |u|² */
  readonly depth: number;
}

export function diskCover(disk: Disk): Cover<DiskPoint> {
  const { center, radius } = disk;
  return {
    method: "closed-form",
    simplyConnected: true,
    accuracy: ROUNDING,
    center,
    density: (point) => -2 / (radius * circlePower(point, disk)),
    locate: (point) => ({ point, u: scale(subtract(point, center), 1 / radius), depth: -circlePower(point, disk) }),
    lift: (from, to) => liftFromDisk(disk, from, to),
  };
}

/** z = i (e − u) / (e + u), where the pole −e is on the unit circle, far from both points. */
function liftFromDisk({ center, radius }: Disk, from: DiskPoint, to: DiskPoint): Lift {
  const e = awayFromPole(from.u, to.u);
  const [a, b] = [add(e, from.u), add(e, to.u)];
  const [startX, endX] = [a, b].map((sum) => -2 * divide(e, sum)[1]);
  const difference = scale(subtract(from.point, to.point), 2 / radius);
  return {
    start: wide(startX, from.depth / dot(a, a)),
    end: wide(endX, to.depth / dot(b, b)),
    step: wide(...divide(multiply(timesI(e), difference), multiply(a, b))),
    project(lifted) {
      const z = narrow(lifted);
      const pole = add([0, 1], z);
      const spoke = divide(scale(timesI(e), 2 * radius), pole);
      return {
        point: add(center, subtract(spoke, scale(e, radius))),
        stretch: scale(divide(spoke, pole), -z[1]),
      };
    },
  };
}

function awayFromPole(a: Complex, b: Complex): Complex {
  const sum = add(a, b);
  if (abs(sum) > 0.1) return unit(sum);
  return abs(a) > 0.5 ? timesI(unit(a)) : [1, 0];
}
