import {
  add,
  arg,
  type Complex,
  conjugate,
  divide,
  dot,
  multiply,
  scale,
  subtract,
  timesI,
  unit,
} from "../numeric/complex.js";

export type Target = "disk" | "half-plane";

/** z ↦ (az + b) / (cz + d) */
export type Mobius = readonly [a: Complex, b: Complex, c: Complex, d: Complex];

/** The disk or the half-plane as the target of a conformal map. */
export interface Model {
  /** From the half-plane that has the centre at i, given the direction of f′ there. */
  fromLifted(direction: Complex): Mobius;
  /** The reciprocal of the hyperbolic density; negative outside. */
  depth(point: Complex): number;
  /** A point just inside a point of the edge. */
  inward(point: Complex): Complex;
}

/** The centre goes to 0, with a positive derivative. */
export const DISK: Model = {
  fromLifted: (direction) => [timesI(direction), direction, [1, 0], [0, 1]],
  depth: (point) => (1 - dot(point, point)) / 2,
  inward: (point) => scale(unit(point), 1 - 2 * Number.EPSILON),
};

/** The centre goes to i, and the point that `DISK` sends to `pole` goes to infinity. */
export function halfPlaneModel(pole: Complex): Model {
  return {
    fromLifted(direction) {
      const half = arg(multiply(timesI(direction), conjugate(pole))) / 2;
      const [cos, sin]: Complex[] = [
        [Math.cos(half), 0],
        [Math.sin(half), 0],
      ];
      return [cos, sin, scale(sin, -1), cos];
    },
    depth: (point) => point[1],
    inward: ([x]) => [x, 1e-30 * Math.max(1, Math.abs(x))],
  };
}

export function applyMobius([a, b, c, d]: Mobius, z: Complex): { value: Complex; derivative: Complex } {
  const denominator = add(multiply(c, z), d);
  return {
    value: divide(add(multiply(a, z), b), denominator),
    derivative: divide(divide(subtract(multiply(a, d), multiply(b, c)), denominator), denominator),
  };
}

export function inverseMobius([a, b, c, d]: Mobius): Mobius {
  return [d, scale(b, -1), scale(c, -1), a];
}
