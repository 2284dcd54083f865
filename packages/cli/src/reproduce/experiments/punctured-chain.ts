import { allGeodesics, bifurcations, geodesic, gridBifurcations, inscribedRadius } from "@hypath/geometry";
import { compare } from "../comparison.js";
import { curves, forks, mirrored, named } from "../drawing.js";
import type { Experiment, Outcome, Row } from "../experiment.js";
import { CHAIN } from "../printed.js";
import { EXACT, sample } from "../set-up.js";

const DROPPED_EDGES =
  "In the graph as it is defined, the two routes share an edge on the axis, whose ends lie either side of the " +
  "printed point. That point results if an edge is dropped whenever the whole line through it meets a puncture, " +
  "which removes every edge along the axis.";
const UNEXPLAINED_SUM =
  "The cause is not known. The sum that the paper defines is thousands of times what it prints, and neither the " +
  "mean nor the mean square gives the printed value.";

export const puncturedChain: Experiment = {
  name: "punctured-chain",
  title: "A chain of punctures",
  source: "Section 5.3, Figures 6 and 7",
  setting:
    "A corridor with four punctures and three gates (n = 5), crossed from end to end. The grid has h = 0.025 and " +
    "m = 4, and fills the box of height 0.5 above the two points, which are inserted as nodes. The lower route is " +
    "the mirror image of the upper.",
  run,
};

function run(): Outcome {
  const { domain, from, to } = sample("punctured-chain:5");
  const ties = allGeodesics(domain, from, to, EXACT);
  const height = ({ path }: (typeof ties)[number]): number => Math.min(...path.map(([, y]) => y));
  const upper = ties.reduce((best, tie) => (height(tie) > height(best) ? tie : best));
  const exactForks = bifurcations(ties);
  const grid = geodesic(domain, from, to, {
    grid: { h: 0.025, m: 4, box: [from[0], 0, to[0], 0.5], endpoints: "insert" },
  });
  const gridForks = gridBifurcations(grid.path, mirrored(grid).path);
  const error = grid.path.reduce((sum, node) => sum + inscribedRadius({ sides: [upper] }, node).radius, 0);

  const gates = exactForks.map(([exact], gate): Row => {
    const [[meet], [part]] = gridForks.slice(2 * gate);
    const printed = CHAIN.forks[gate];
    const parting = { grid: part, exact };
    return {
      inputs: { gate: gate + 1 },
      values: {
        "routes meet": { grid: meet, exact },
        "routes part": printed ? compare(printed, { ...parting, cause: DROPPED_EDGES }) : parting,
      },
    };
  });
  const route: Row = {
    inputs: { n: 5 },
    values: {
      k: { grid: grid.distance, exact: upper.distance },
      "shortest paths": { exact: ties.length },
      ε: compare(CHAIN.error, { grid: error, cause: UNEXPLAINED_SUM }),
    },
  };
  const ends = named({ x: from, y: to });

  return {
    tables: [
      {
        name: "punctured-chain-route",
        caption: "The length, and the sum ε of the nodes' distances from the geodesic",
        rows: [route],
      },
      { name: "punctured-chain-gates", caption: "Bifurcation points on the real axis", rows: gates },
    ],
    remarks: [
      "A geodesic may pass each puncture on either side, so there are 2⁴ of them, each of length 5π. All of them " +
        "go through the middle of every gate, at the odd multiples of √3/2.",
      "The paper does not state n. This is the least that has a gate at its second point, 5√3/2.",
    ],
    pictures: () => [
      {
        name: "punctured-chain-route",
        caption: "The upper route, after Figure 6.",
        size: "full",
        figure: { domain: domain.spec, layers: [curves("exact", [upper]), curves("grid", [grid]), ends] },
      },
      {
        name: "punctured-chain-ties",
        caption: `All ${ties.length} geodesics, and where they meet and part, after Figure 7.`,
        size: "full",
        figure: {
          domain: domain.spec,
          layers: [curves("exact", ties), forks("exact", exactForks), ends],
        },
      },
      {
        name: "punctured-chain-gate",
        caption: "The first gate. The geodesics touch at one point, where the grid paths share an edge.",
        size: "full",
        figure: {
          domain: domain.spec,
          window: [0.5, -0.11, 1.25, 0.11],
          layers: [
            curves("exact", ties),
            curves("grid", [grid, mirrored(grid)]),
            forks("grid", gridForks),
            forks("exact", exactForks),
          ],
        },
      },
    ],
  };
}
