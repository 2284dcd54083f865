import type { Point } from "@hypath/geometry";
import { abs, type Complex, scale, timesI, unit } from "../numeric/complex.js";
import {
  angleBetween,
  between,
  type DoubleDouble,
  minus,
  moved,
  offset,
  over,
  type PreciseVector,
  plus,
  precise,
  preciseCross,
  preciseLength,
  rounded,
  times,
} from "../numeric/double-double.js";

/** The line or circle on which a wall lies. The domain is on its left. */
export interface Carrier {
  /** Positive if it turns left. */
  readonly curvature: number;
  readonly preciseCurvature: DoubleDouble;
  /** y − curvature · |z|²/2 in a frame that touches the carrier: near it, the signed distance, with all its digits. */
  height(position: PreciseVector): number;
  /** The gradient of the height, which on the carrier is the unit normal into the domain. */
  gradient(position: PreciseVector): Complex;
  /** A vector along the carrier at one of its points, exact for a line. */
  heading(position: PreciseVector): PreciseVector;
}

export function lineThrough(from: PreciseVector, to: PreciseVector): Carrier {
  const vector = between(from, to);
  const length = abs(rounded(vector));
  const normal = timesI(unit(rounded(vector)));
  return {
    curvature: 0,
    preciseCurvature: [0, 0],
    height: (position) => preciseCross(vector, between(from, position)) / length,
    gradient: () => normal,
    heading: () => vector,
  };
}

export function circleAbout(center: PreciseVector, radius: number, clockwise: boolean): Carrier {
  const preciseCurvature = over([clockwise ? -1 : 1, 0], [radius, 0]);
  const [curvature] = preciseCurvature;
  const square = times([radius, 0], [radius, 0]);
  return {
    curvature,
    preciseCurvature,
    height(position) {
      const [x, y] = between(center, position);
      return (curvature / 2) * minus(square, plus(times(x, x), times(y, y)))[0];
    },
    gradient: (position) => scale(offset(position, center), curvature),
    heading(position) {
      const [x, y] = clockwise ? between(center, position) : between(position, center);
      return [y, [-x[0], -x[1]]];
    },
  };
}

/**
 * The circle of an arc that turns left by θ = 4 atan(bulge). Its centre is not used: that of a flat arc is far away, and
 * rounding it would move the arc off its ends.
 */
export function circleThrough(from: Point, to: Point, bulge: number): Carrier {
  const start = precise(from);
  const [chordX, chordY] = between(start, precise(to));
  const square = times([bulge, 0], [bulge, 0]);
  const divisor = times(plus([1, 0], square), preciseLength([chordX, chordY]));
  // The cosine and sine of θ/2, over the length of the chord.
  const [cos, sin] = [over(minus([1, 0], square), divisor), over([2 * bulge, 0], divisor)];
  const tangentX = plus(times(chordX, cos), times(chordY, sin));
  const tangentY = minus(times(chordY, cos), times(chordX, sin));
  const preciseCurvature = plus(sin, sin);
  const heading = (position: PreciseVector): PreciseVector => {
    const [x, y] = between(start, position);
    return [minus(tangentX, times(preciseCurvature, y)), plus(tangentY, times(preciseCurvature, x))];
  };
  return {
    curvature: preciseCurvature[0],
    preciseCurvature,
    height(position) {
      const [x, y] = between(start, position);
      return minus(times(y, minus(tangentX, times(sin, y))), times(x, plus(tangentY, times(sin, x))))[0];
    },
    gradient: (position) => timesI(rounded(heading(position))),
    heading,
  };
}

/** The sum of two curvatures, with all its digits where they nearly cancel, as on the two banks of a thin ring. */
export function jointCurvature(a: Carrier, b: Carrier): number {
  return plus(a.preciseCurvature, b.preciseCurvature)[0];
}

/** The angle from the way that one carrier goes to the way back along another, with all its digits when it is small. */
export function angleBack(forth: Carrier, back: Carrier, position: PreciseVector): number {
  const [x, y] = back.heading(position);
  return angleBetween(forth.heading(position), [
    [-x[0], -x[1]],
    [-y[0], -y[1]],
  ]);
}

/** A position that is on the carrier to rounding, moved onto it to twice as many digits. */
export function settled(carrier: Carrier, position: PreciseVector): PreciseVector {
  return moved(position, scale(carrier.gradient(position), -carrier.height(position)));
}
