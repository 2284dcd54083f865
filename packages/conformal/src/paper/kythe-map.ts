import type { Point } from "@hypath/geometry";
import { type ExplicitMap, integralOf, parametersFrom, requireThat } from "./explicit-map.js";

export interface KytheParameters {
  readonly xi1: number;
  readonly xi2: number;
  readonly k: number;
}

export const PAPER_KYTHE: KytheParameters = { xi1: 2, xi2: 0.7, k: 0.8 };

/** f(z) = −i ∫₀ᶻ √(ξ₂² − t²) / (√(1 − t²) √(1 − k²t²) √(ξ₁² − t²)) dt, onto a rectangle with a notch. */
export function kytheMap(parameters: Partial<KytheParameters> = {}): ExplicitMap {
  const { xi1, xi2, k } = parametersFrom(PAPER_KYTHE, parameters, ["xi2", "k"]);
  requireThat(xi1 > 1 / k, "xi1", `be greater than 1/k = ${1 / k}, not ${xi1}`);

  const places = [-xi1, -1 / k, -1, -xi2, 0, xi2, 1, 1 / k, xi1];
  const powers = [-0.5, -0.5, -0.5, 0.5, 0, 0.5, -0.5, -0.5, -0.5];
  const toDomain = integralOf({ places, powers, size: 1 / k, direction: Math.PI / 2 });

  // Sharing the coordinates keeps the sides exactly parallel to the axes.
  const [[right, top], [left, notch]] = [toDomain([-xi1, 0]), toDomain([-1, 0])];
  const upper: Point[] = [
    [right, top],
    [left, top],
    [left, notch],
    [0, notch],
  ];
  return {
    prevertices: places.filter((place) => place !== 0),
    vertices: [...upper, ...upper.toReversed().map(([x, y]): Point => [x, -y])],
    angles: powers.filter((power) => power !== 0).map((power) => Math.PI * (1 + power)),
    toDomain,
  };
}
