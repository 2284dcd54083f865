import type { Point } from "@hypath/geometry";
import { add, polar } from "../numeric/complex.js";
import { beta } from "../special/gamma.js";
import { hypergeometric2F1 } from "../special/hypergeometric.js";
import { type ExplicitMap, integralOf, parametersFrom, requireThat } from "./explicit-map.js";

export interface QuadrilateralParameters {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly r: number;
}

/** The paper does not state its parameters. These reproduce its values. */
export const PAPER_QUADRILATERAL: QuadrilateralParameters = { a: 5 / 13, b: 5 / 8, c: 454 / 429, r: 0.7 };

/** Lets c = a + b pass when the sum is rounded up. */
const SLACK = 2 * Number.EPSILON;
/** Keeps the powers of r within the range of doubles. */
const LEAST_R = 1e-50;

/** f(z) = ∫₀ᶻ t^(b−1) (1 − t)^(c−b−1) (1 − r²t)^(−a) dt / B(b, c − b), onto a convex quadrilateral. */
export function quadrilateralMap(parameters: Partial<QuadrilateralParameters> = {}): ExplicitMap {
  const { a, b, c, r } = parametersFrom(PAPER_QUADRILATERAL, parameters, ["a", "b", "r"]);
  requireThat(r >= LEAST_R, "r", `be at least ${LEAST_R}, not ${r}`);
  const [least, most] = [Math.max(a + b, 1), 1 + Math.min(a, b)];
  const range = `be from max(a + b, 1) = ${least} to 1 + min(a, b) = ${most}, not ${c}`;
  requireThat(c >= least - SLACK && c <= most + SLACK, "c", range);
  requireThat(c < 1 + a - SLACK, "c", "be less than 1 + a, or the fourth vertex is at infinity");

  const places = [0, 1, 1 / (r * r)];
  return {
    prevertices: [...places, Number.POSITIVE_INFINITY],
    vertices: verticesOf({ a, b, c, r }),
    angles: [b, c - b, 1 - a, a + 1 - c].map((angle) => Math.PI * angle),
    toDomain: integralOf({
      places,
      powers: [b - 1, c - b - 1, -a],
      size: r ** (-2 * a) / beta(b, c - b),
      direction: Math.PI * (a + b + 1 - c),
    }),
  };
}

/** The theorem of Heikkala, Vamanamurthy and Vuorinen. The paper misprints the second side, with two stray squares. */
function verticesOf({ a, b, c, r }: QuadrilateralParameters): Point[] {
  const complement = (1 - r) * (1 + r);
  const factor = complement ** (c - a - b) / beta(b, c - b);
  const [first] = hypergeometric2F1(a, b, c, r * r);
  // F(c − a, c − b; c + 1 − a − b; 1 − r²), in Pfaff's form, since 1 − r² forgets a small r.
  const nearOne = r ** (2 * (a - c)) * hypergeometric2F1(c - a, 1 - a, c + 1 - a - b, -complement / (r * r))[0];
  const second = factor * beta(c - b, 1 - a) * nearOne;
  const third = factor * beta(1 - a, a + 1 - c) * r ** (2 * (1 - c)) * hypergeometric2F1(1 - b, 1 - a, 2 - c, r * r)[0];
  const corner = add([first, 0], polar(second, Math.PI * (b + 1 - c)));
  return [[0, 0], [first, 0], corner, add(corner, polar(third, Math.PI * (a + b + 1 - c)))];
}
