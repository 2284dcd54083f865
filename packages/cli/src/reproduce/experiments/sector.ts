import { hyperbolic } from "@hypath/conformal";
import {
  bifurcations,
  type Geodesic,
  type GeodesicOptions,
  geodesic,
  gridBifurcations,
  type Point,
} from "@hypath/geometry";
import { compare } from "../comparison.js";
import { curves, forks, mirrored, named } from "../drawing.js";
import type { Experiment, Outcome, Picture, Row } from "../experiment.js";
import { SECTOR } from "../printed.js";
import { EXACT, type Sample, sample } from "../set-up.js";

const ANGLE = 2 * Math.atan(0.5);
/** The ends lie on the circle of this radius that touches the bisector at TOUCH, from above. */
const RADIUS = 1.5;
const TOUCH = 3;
/** The end for j = 0 is on the boundary, and the paper moves it inside by this much. */
const INSET = 1e-8;
const ON_AXIS = 1e-12;
/** One row of each value of w. */
const SHOWN = [2, 5];

interface Solved {
  /** The upper geodesic, and then the lower. */
  readonly exact: readonly Geodesic[];
  readonly grid: Geodesic;
  readonly exactForks: readonly Point[];
  readonly gridForks: readonly Point[];
}

export const sector: Experiment = {
  name: "sector",
  title: "Bifurcation in a sector",
  source: "Section 5.4, Figures 8 and 10",
  setting:
    "In the sector with sides of slope ±1/2, geodesics run from 0.5 to z_j and to its mirror image. They leave the " +
    "bisector at 3, along a circle of radius 1.5. The grid has h = 0.025 and m = 8, and fills the box from 0.5 to " +
    "4.5 between the bisector and the end. Both points are inserted as nodes.",
  run,
};

function run(): Outcome {
  const paper = sample("sector");
  const solved = SECTOR.map((_, j) => solve(paper, j));
  const rows = SECTOR.map(([w, error], j): Row => {
    const { exact, grid, exactForks, gridForks } = solved[j];
    return {
      inputs: { j },
      values: {
        w_j: compare(w, { grid: gridForks[0][0], exact: exactForks[0][0] }),
        ε: compare(error, { grid: meanError(grid), exact: meanError(exact[0]) }),
      },
    };
  });
  const small = solved.findLastIndex(({ grid }) => meanError(grid) >= 1e-2) + 1;

  return {
    tables: [
      { name: "sector", caption: "Figure 10: the bifurcation point, and the mean distance ε from the circle", rows },
    ],
    remarks: [
      `The text says that ε is below 0.01 from j = 1 on. That holds only from j = ${small} on.`,
      "For j = 0 the end is moved 1e-8 off the boundary, as in the paper. That is why its exact values are not 3 and 0.",
      "The paper does not give the points of Figure 8, so the pictures of the sector of angle π/3 have their own.",
    ],
    pictures: () => [
      ...SHOWN.map((j) => pictureOf(paper, j, solved[j])),
      forkPicture("same-side", "on one side", [
        [3.5, 1.5],
        [5.5, 1.2],
      ]),
      forkPicture("both-sides", "on opposite sides", [
        [4.5, 1.5],
        [4.5, -1.5],
      ]),
    ],
  };
}

function solve({ domain, from }: Sample, j: number): Solved {
  const [x, y] = endOf(j);
  const exact = [y, -y].map((height) => geodesic(domain, from, [x, height], EXACT));
  const grid = geodesic(domain, from, [x, y], { grid: { h: 0.025, m: 8, box: [0.5, 0, 4.5, y], endpoints: "insert" } });
  return { exact, grid, exactForks: bifurcations(exact), gridForks: gridBifurcations(grid.path, mirrored(grid).path) };
}

/** The mirror image of the paper's z_j, which is below the bisector. */
function endOf(j: number): Point {
  const direction = ((j / 10) * (Math.PI + ANGLE) - ANGLE) / 2;
  return [TOUCH + RADIUS * Math.cos(direction), RADIUS * (1 - Math.sin(direction)) - (j === 0 ? INSET : 0)];
}

function meanError({ path }: Geodesic): number {
  const offAxis = path.filter(([, y]) => y > ON_AXIS);
  const total = offAxis.reduce((sum, [x, y]) => sum + Math.abs(Math.hypot(x - TOUCH, y - RADIUS) - RADIUS), 0);
  return total / offAxis.length;
}

function pictureOf({ domain, from }: Sample, j: number, { exact, grid, exactForks, gridForks }: Solved): Picture {
  const [x, y] = endOf(j);
  return {
    name: `sector-j${j}`,
    caption: `The case j = ${j}, after Figure 10.`,
    size: "half",
    figure: {
      domain: domain.spec,
      window: [-0.25, -2, 5, 2],
      layers: [
        curves("exact", exact),
        curves("grid", [grid, mirrored(grid)]),
        forks("grid", gridForks),
        forks("exact", exactForks),
        named({ x: from, z: [x, -y], "z*": [x, y] }),
      ],
    },
  };
}

function forkPicture(name: string, where: string, ends: readonly Point[]): Picture {
  const { domain, from } = sample("sector:pi/3");
  const both = (options: GeodesicOptions): Geodesic[] => ends.map((to) => geodesic(domain, from, to, options));
  const exact = both({});
  const grid = both({ grid: { h: 0.05, m: 4, box: [0.5, -2, 6, 2] } });
  return {
    name: `sector-${name}`,
    caption: `Angle π/3, with the ends ${where} of the bisector, after Figure 8. The grid has h = 0.05 and m = 4.`,
    size: "half",
    figure: {
      domain: domain.spec,
      window: [-0.3, -2.5, 6.2, 2.5],
      layers: [
        curves("exact", exact),
        curves("hyperbolic", both({ metric: hyperbolic })),
        curves("grid", grid),
        forks("exact", bifurcations(exact)),
        named({ x: from, "z₁": ends[0], "z₂": ends[1] }),
      ],
    },
  };
}
