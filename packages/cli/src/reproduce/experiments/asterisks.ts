import { hyperbolic } from "@hypath/conformal";
import {
  type Box,
  type Domain,
  type Geodesic,
  type GeodesicOptions,
  geodesic,
  inscribedRadius,
  type Point,
} from "@hypath/geometry";
import { circle } from "../../output/shapes.js";
import { compare, type Values } from "../comparison.js";
import { curves, dots, polar } from "../drawing.js";
import type { Experiment, Outcome, Picture, Row } from "../experiment.js";
import { ASTERISKS } from "../printed.js";
import { EXACT, grown, sample } from "../set-up.js";

const SAMPLED =
  "Probably sampling. The paper takes the nearest of finitely many points of the geodesic (Section 3.7), which can " +
  "only give too much. It does not state their spacing, so this cannot be checked.";

export const asterisks: Experiment = {
  name: "asterisks",
  title: "Geodesic polygons in asterisks",
  source: "Section 7, Table 5, Figures 14 and 15",
  setting:
    "An asterisk has n arms of length 6 and width 2. Geodesics join the points p_j, 1 from the arms' ends, and the " +
    "polygons of the two metrics have inscribed circles of radii r_ρ and r_k. The grid has h = 0.05 and m = 4, and " +
    "fills the bounding box grown by 1. The points are inserted as nodes.",
  run,
};

interface Solved {
  readonly domain: Domain;
  readonly vertices: readonly Point[];
  readonly sides: Readonly<Record<"exact" | "hyperbolic" | "grid", readonly Geodesic[]>>;
  readonly rho: Required<Values>;
  readonly k: Required<Values>;
}

function run(): Outcome {
  const solved = ASTERISKS.map(([n]) => solve(n));
  const radii: Row[] = [];
  const shapes: Row[] = [];
  for (const [row, [n, p, r, rRho, rK, ratio]] of ASTERISKS.entries()) {
    const { domain, vertices, rho, k } = solved[row];
    const hyperbolicRadius = compare(rRho, { ...rho, comparedWith: "exact", cause: SAMPLED });
    const cause = hyperbolicRadius.agrees ? undefined : "It follows from the printed r_ρ, which differs.";
    radii.push({ inputs: { n }, values: { r_ρ: hyperbolicRadius, r_k: compare(rK, k) } });
    shapes.push({
      inputs: { n },
      values: {
        "Re p_1": compare(p, { exact: vertices[0][0] }),
        r: compare(r, { exact: domain.clearance([0, 0]) }),
        "r_ρ/r_k": compare(ratio, { grid: rho.exact / k.grid, exact: rho.exact / k.exact, cause }),
      },
    });
  }

  return {
    tables: [
      { name: "asterisks-radii", caption: "Table 5: the inscribed radii", rows: radii },
      {
        name: "asterisks-ratios",
        caption: "Table 5: the points, the inner corners' radius r, and the ratio",
        rows: shapes,
      },
    ],
    remarks: [
      "The true r_k is 1/sin(π/n) − 1, since the geodesic rounds an inner corner at distance 1. On the grid it is " +
        "the distance to the nearest node, and falls below the true value when a path takes the corner wide.",
      "The paper's r_ρ comes from the conformal map, so it is compared with the exact value, and the grid's ratio " +
        "is the exact r_ρ over the grid's r_k. The grid's own r_ρ is that of the first side.",
    ],
    pictures: () => [whole(solved[0]), middle(solved[0]), ...solved.slice(1).map(whole)],
  };
}

function solve(n: number): Solved {
  const { domain, from } = sample(`asterisk:${n}`);
  const vertices = Array.from({ length: n }, (_, j) => polar(from[0], j / n));
  const side = (j: number, options: GeodesicOptions): Geodesic =>
    geodesic(domain, vertices[j], vertices[(j + 1) % n], options);
  const polygon = (options: GeodesicOptions): Geodesic[] => vertices.map((_, j) => side(j, options));
  const grid = { h: 0.05, m: 4, box: grown(domain.box as Box, 1), endpoints: "insert" } as const;
  const sides = {
    exact: polygon(EXACT),
    hyperbolic: polygon({ ...EXACT, metric: hyperbolic }),
    grid: polygon({ grid }),
  };
  const radius = (of: readonly Geodesic[]): number => inscribedRadius({ sides: of }, [0, 0]).radius;
  return {
    domain,
    vertices,
    sides,
    rho: { grid: nearestNode([side(0, { grid, metric: hyperbolic })]), exact: radius(sides.hyperbolic) },
    k: { grid: nearestNode(sides.grid), exact: radius(sides.exact) },
  };
}

function nearestNode(sides: readonly Geodesic[]): number {
  return Math.min(...sides.flatMap(({ path }) => path.map(([x, y]) => Math.hypot(x, y))));
}

function whole({ domain, vertices, sides }: Solved): Picture {
  const n = vertices.length;
  const reach = vertices[0][0] + 1.5;
  return {
    name: `asterisk-${n}`,
    caption: `n = ${n}, after Figure ${n === 3 ? 14 : 15}.`,
    size: "half",
    figure: {
      domain: domain.spec,
      window: [-reach, -reach, reach, reach],
      layers: [curves("exact", sides.exact), curves("hyperbolic", sides.hyperbolic), dots(vertices)],
    },
  };
}

function middle({ domain, sides, rho, k }: Solved): Picture {
  return {
    name: "asterisk-3-circles",
    caption: "Its middle, with the exact inscribed circles.",
    size: "half",
    figure: {
      domain: domain.spec,
      window: [-1.3, -1.3, 1.3, 1.3],
      layers: [
        curves("exact", sides.exact),
        curves("hyperbolic", sides.hyperbolic),
        curves("grid", sides.grid),
        { type: "lines", lines: [circle(k.exact)], metric: "quasihyperbolic" },
        { type: "lines", lines: [circle(rho.exact)], metric: "hyperbolic", series: 1 },
      ],
    },
  };
}
