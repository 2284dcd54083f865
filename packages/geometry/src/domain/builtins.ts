import { type BuiltinDomain, type BuiltinEntry, type BuiltinParameter, makeBuiltin } from "./builtin-lookup.js";
import {
  asterisk,
  PAPER_SECTOR_ANGLE,
  puncturedChain,
  rectangle,
  regularPolygon,
  ring,
  sector,
} from "./builtin-shapes.js";
import type { Disk, DomainSpec } from "./spec.js";

function count(least: number, most: number, fallback: number): BuiltinParameter {
  const accepts = (n: number): boolean => Number.isInteger(n) && least <= n && n <= most;
  return { name: "n", default: fallback, range: `a whole number from ${least} to ${most}`, accepts };
}

function length(name: string, fallback: number): BuiltinParameter {
  return { name, default: fallback, range: "positive", accepts: (value) => value > 0 };
}

function disk(radius: number): Disk {
  return { type: "disk", center: [0, 0], radius };
}

function sample(spec: DomainSpec, ...ends: [number, number, number, number]): Omit<BuiltinDomain, "description"> {
  const [from, to] = ring(...ends);
  return { spec, from, to };
}

/** The built-in domains. Where the paper has the domain, the default parameters and the points are the paper's. */
export const builtinDomains: readonly BuiltinEntry[] = [
  { name: "disk", description: "the unit disk", make: () => sample({ outer: disk(1) }, 0.9, 0, 0.495, 0.495) },
  {
    name: "half-plane",
    description: "the upper half-plane",
    make: () => sample({ outer: { type: "half-plane" } }, -2, 4, 0, 2),
  },
  {
    name: "strip",
    description: "a strip along the real axis",
    parameters: [/* @__PURE__ */ length("halfWidth", 1)],
    make: (halfWidth) =>
      sample({ outer: { type: "strip", halfWidth } }, -3 * halfWidth, 0.5 * halfWidth, 4 * halfWidth, -0.9 * halfWidth),
  },
  {
    name: "sector",
    description: "a sector about the positive real axis; by default its sides have slopes ±1/2",
    parameters: [
      {
        name: "angle",
        default: PAPER_SECTOR_ANGLE,
        range: "above 0 and at most 2pi, such as 1.2, pi/3 or 60deg",
        accepts: (angle) => angle > 0 && angle <= 2 * Math.PI,
      },
    ],
    make: sector,
  },
  {
    name: "punctured-plane",
    description: "the plane less the origin",
    make: () => sample({ punctures: [[0, 0]] }, 1, 0, -2, 3),
  },
  {
    name: "punctured-disk",
    description: "the unit disk less its center",
    make: () => sample({ outer: disk(1), punctures: [[0, 0]] }, 0.5, 0, -0.01, 0.02),
  },
  {
    name: "annulus",
    description: "the ring between the circles of radii r and 1",
    parameters: [{ name: "r", default: 0.25, range: "between 0 and 1", accepts: (r) => r > 0 && r < 1 }],
    make: (r) => {
      const [near, far] = [r + (1 - r) / 5, r + (1 - r) * 0.8];
      return sample({ outer: disk(1), holes: [disk(r)] }, near, 0, -0.6 * far, 0.8 * far);
    },
  },
  {
    name: "half-disk",
    description: "the upper half of the unit disk",
    make: () => sample({ outer: { type: "arcs", vertices: ring(-1, 0, 1, 0), bulges: [0, 1] } }, -0.8, 0.1, 0.5, 0.75),
  },
  {
    name: "stadium",
    description: "a rectangle of height 2 with a half-disk on each end",
    parameters: [/* @__PURE__ */ length("width", 4)],
    make: (width) => {
      const x = width / 2;
      const outer = { type: "arcs", vertices: rectangle(-x, -1, x, 1), bulges: [0, 1, 0, 1] } as const;
      return sample({ outer }, -x - 0.6, 0.5, x + 0.3, -0.8);
    },
  },
  {
    name: "punctured-chain",
    description: "a corridor with n − 1 punctures and gates between them, and 2^(n−1) shortest paths",
    parameters: [/* @__PURE__ */ count(2, 10_000, 5)],
    make: puncturedChain,
  },
  {
    name: "octagon",
    aliases: ["non-convex"],
    description: "the non-convex 8-gon: a corridor that opens into a room",
    make: () => sample({ outer: ring(-4, 1, -1, 1, -1, 4, 4, 4, 4, -4, -1, -4, -1, -1, -4, -1) }, -2, 0, 0, 1),
  },
  {
    name: "rectangle",
    description: "a rectangle around the origin, 6 by 2 by default",
    parameters: [/* @__PURE__ */ length("width", 6), /* @__PURE__ */ length("height", 2)],
    make: (width, height) => {
      const [x, y, inset] = [width / 2, height / 2, Math.min(width, height) / 2];
      return sample({ outer: rectangle(-x, -y, x, y) }, 0.1 * inset - x, -0.1 * y, x - 0.5 * inset, -0.5 * y);
    },
  },
  {
    name: "asterisk",
    description: "n arms of length 6 and width 2",
    parameters: [/* @__PURE__ */ count(3, 10_000, 3)],
    make: asterisk,
  },
  {
    name: "hole",
    description: "a 15 by 8 rectangle with a rectangular hole",
    make: () => sample({ outer: rectangle(0, 0, 15, 8), holes: [rectangle(3, 1, 6, 5)] }, 2, 1, 7, 1),
  },
  {
    name: "l-shape",
    description: "an L with arms of length 3 and width 1",
    make: () => sample({ outer: ring(0, 0, 3, 0, 3, 1, 1, 1, 1, 3, 0, 3) }, 2.7, 0.2, 0.9, 2.5),
  },
  {
    name: "square",
    description: "the square with corners ±1 ± i",
    make: () => sample({ outer: rectangle(-1, -1, 1, 1) }, -0.9, -0.6, 0.8, -0.5),
  },
  {
    name: "slit-square",
    description: "that square, slit from its left side to its center",
    make: () => sample({ outer: rectangle(-1, -1, 1, 1), slits: [ring(-1, 0, 0, 0)] }, -0.5, 0.25, -0.5, -0.25),
  },
  {
    name: "polygon",
    aliases: ["regular-polygon"],
    description: "the regular n-gon in the unit circle",
    parameters: [/* @__PURE__ */ count(3, 1_000_000, 6)],
    make: regularPolygon,
  },
];

/** The built-in domain of a name such as `disk`, `asterisk:5` or `sector:pi/3`, with two sample points. */
export function builtinDomain(name: string): BuiltinDomain {
  return makeBuiltin(name, builtinDomains);
}
