import { type Geodesic, geodesic, medialAxis, type Point } from "@hypath/geometry";
import { curves, named } from "../drawing.js";
import type { Experiment, Outcome, Picture, Row } from "../experiment.js";
import { excess, signed } from "../notation.js";
import { EXACT, sample } from "../set-up.js";

const STARTS = Array.from({ length: 8 }, (_, index): Point => [-2.9, -(index + 1) / 10]);

export const rectangle: Experiment = {
  name: "rectangle",
  title: "A rectangle and its medial axis",
  source: "Section 6, Figure 12",
  setting:
    "In a 6 by 2 rectangle, geodesics run from points z with real part −2.9 to w = 2.5−0.5i. The grid has " +
    "h = 0.025 and m = 8, and fills the rectangle. The paper has pictures only.",
  run,
};

function run(): Outcome {
  const { domain, to } = sample("rectangle");
  const solved = STARTS.map((from) => ({
    from,
    exact: geodesic(domain, from, to, EXACT),
    grid: geodesic(domain, from, to, { grid: { h: 0.025, m: 8 } }),
  }));
  const rows = solved.map(
    ({ from, exact, grid }): Row => ({
      inputs: { "Im z": signed(from[1]) },
      values: {
        k: { grid: grid.distance, exact: exact.distance },
        "on the left bisector": { exact: lengthOnAxis(exact, (x) => x < -2) },
        "on the middle line": { exact: lengthOnAxis(exact, (x) => Math.abs(x) < 2) },
      },
    }),
  );
  const [first] = solved;

  return {
    tables: [{ name: "rectangle", caption: "The length k, and how much of it lies on the medial axis", rows }],
    remarks: [
      `In the first row the graph's length is ${excess(first.grid.distance, first.exact.distance)} too great. Each ` +
        "z is 0.1 from the wall, and the whole first edge, at least 0.2 long, is charged at that clearance.",
    ],
    pictures() {
      const edges = medialAxis(domain);
      return solved.map(
        ({ from, exact, grid }, row): Picture => ({
          name: `rectangle-${row + 1}`,
          caption: `Im z = ${signed(from[1])}, after Figure 12.`,
          size: "half",
          figure: {
            domain: domain.spec,
            layers: [
              { type: "medial-axis", edges },
              curves("exact", [exact]),
              curves("grid", [grid]),
              named({ z: from, w: to }),
            ],
          },
        }),
      );
    },
  };
}

/** The length of the pieces on the medial axis whose middle has an accepted real part. */
function lengthOnAxis({ pieces = [] }: Geodesic, accepts: (x: number) => boolean): number {
  return pieces
    .filter(({ kind, from, to }) => kind === "axis-line" && accepts((from[0] + to[0]) / 2))
    .reduce((sum, { length }) => sum + length, 0);
}
