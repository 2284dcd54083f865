import {
  type BuiltinDomain,
  type BuiltinEntry,
  type BuiltinParameter,
  builtinDomains as geometryDomains,
  type Point,
} from "@hypath/geometry";
import { makeBuiltin } from "@hypath/geometry/internal";
import type { ExplicitMap } from "./explicit-map.js";
import { kytheMap, PAPER_KYTHE } from "./kythe-map.js";
import { PAPER_QUADRILATERAL, quadrilateralMap } from "./quadrilateral-map.js";

function fraction(name: string, fallback: number): BuiltinParameter {
  return { name, default: fallback, range: "between 0 and 1", accepts: (value) => value > 0 && value < 1 };
}

function imageOf(map: ExplicitMap, from: Point, to: Point): Omit<BuiltinDomain, "description"> {
  return { spec: { outer: map.vertices }, from: map.toDomain(from), to: map.toDomain(to) };
}

/** The built-in domains of `@hypath/geometry`, and the two that the paper defines by conformal maps. */
export const builtinDomains: readonly BuiltinEntry[] = [
  ...geometryDomains,
  {
    name: "quadrilateral",
    description: "the image of the half-plane under the hypergeometric map",
    parameters: [
      fraction("a", PAPER_QUADRILATERAL.a),
      fraction("b", PAPER_QUADRILATERAL.b),
      { name: "c", default: PAPER_QUADRILATERAL.c, range: "at least 1 and below 2", accepts: (c) => c >= 1 && c < 2 },
      fraction("r", PAPER_QUADRILATERAL.r),
    ],
    make: (a, b, c, r) => imageOf(quadrilateralMap({ a, b, c, r }), [-7, 4], [4, 2]),
  },
  {
    name: "kythe",
    description: "Kythe's rectangle with a notch",
    parameters: [
      { name: "xi1", default: PAPER_KYTHE.xi1, range: "greater than 1/k", accepts: (xi1) => xi1 > 1 },
      fraction("xi2", PAPER_KYTHE.xi2),
      fraction("k", PAPER_KYTHE.k),
    ],
    make: (xi1, xi2, k) => imageOf(kytheMap({ xi1, xi2, k }), [-1, 3], [4, 3]),
  },
];

/** The built-in domain of a name such as `kythe` or `quadrilateral:0.4,0.6,1.1,0.7`, with two sample points. */
export function builtinDomain(name: string): BuiltinDomain {
  return makeBuiltin(name, builtinDomains);
}
