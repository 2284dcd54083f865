import { InputError, type Point } from "@hypath/geometry";
import { describeValue, invalidOption, isPoint, requireKnownOptions } from "@hypath/geometry/internal";
import { abs, add, type Complex, multiply, polar, subtract, unit } from "../numeric/complex.js";
import { wide } from "../numeric/wide.js";
import { cornerAnnulus } from "../series/annulus.js";
import { Ray } from "../series/ray.js";
import { type Angles, FULL_PRECISION } from "../series/sources.js";

/** A Schwarz–Christoffel map of the upper half-plane that is given by a formula. */
export interface ExplicitMap {
  /** In increasing order. The last may be Infinity. */
  readonly prevertices: readonly number[];
  readonly vertices: readonly Point[];
  /** The interior angles, in radians. */
  readonly angles: readonly number[];
  /** The image of a point with Im z ≥ 0. */
  toDomain(z: Point): Point;
}

/** f′ = size · e^(i direction) · Π (z − xⱼ)^βⱼ, with the places xⱼ increasing and one of them 0. */
export interface Derivative {
  readonly places: readonly number[];
  readonly powers: readonly number[];
  readonly size: number;
  /** arg f′ to the right of all the places. */
  readonly direction: number;
}

/** The integral of a derivative from 0, along a ray from the nearest place. */
export function integralOf(derivative: Derivative): (z: Point) => Point {
  const { places } = derivative;
  const values: Complex[] = [[0, 0]];
  for (let k = 1; k < places.length; k++) {
    const meeting: Complex = [(places[k - 1] + places[k]) / 2, (places[k] - places[k - 1]) / 4];
    values.push(add(values[k - 1], subtract(leg(derivative, k - 1, meeting), leg(derivative, k, meeting))));
  }
  const origin = values[places.indexOf(0)];
  return (z) => {
    if (!isPoint(z) || z[1] < 0) {
      const message = `z must be a point [x, y] with y >= 0, not ${describeValue(z)}.`;
      throw new InputError("invalid-point", message, { argument: "z" });
    }
    const nearest = places.findLastIndex((place, k) => k === 0 || z[0] > (places[k - 1] + place) / 2);
    return add(subtract(values[nearest], origin), leg(derivative, nearest, z));
  };
}

function leg({ places, powers, size, direction }: Derivative, anchor: number, z: Complex): Complex {
  const offset: Complex = [z[0] - places[anchor], Math.abs(z[1])];
  if (abs(offset) === 0) return [0, 0];
  const sum = (first: number, last: number): number => powers.slice(first, last + 1).reduce((a, b) => a + b, 0);
  const angles: Angles = { powers, opening: (first, last) => 1 + sum(first, last) };
  const sources = places
    .map((place, node) => ({ mantissa: place - places[anchor], level: 0, power: powers[node], node }))
    .filter(({ node }) => node !== anchor);
  const integrand = { angles, anchor, sources, precision: FULL_PRECISION };
  const ray = new Ray(() => integrand, cornerAnnulus(integrand, wide(1)), unit(offset));
  const radius = wide(abs(offset));
  const modulus = sources.reduce((product, { mantissa, power }) => product * Math.abs(mantissa) ** power, size);
  return multiply(ray.at(radius).value, polar(modulus, direction + Math.PI * sum(anchor + 1, places.length)));
}

/** The paper's parameters, with those that the caller gave in their place. `fractions` must lie between 0 and 1. */
export function parametersFrom<Name extends string>(
  paper: Record<Name, number>,
  given: Partial<Record<Name, number>>,
  fractions: readonly NoInfer<Name>[],
): Record<Name, number> {
  const names = Object.keys(paper) as Name[];
  requireKnownOptions(given, names);
  const parameters = { ...paper };
  for (const name of names) {
    const { [name]: value = paper[name] } = given;
    requireThat(Number.isFinite(value), name, `be a finite number, not ${describeValue(value)}`);
    requireThat(!fractions.includes(name) || (value > 0 && value < 1), name, `be between 0 and 1, not ${value}`);
    parameters[name] = value;
  }
  return parameters;
}

export function requireThat(holds: boolean, argument: string, requirement: string): void {
  if (!holds) throw invalidOption(argument, `must ${requirement}.`);
}
