import { type Geodesic, geodesic } from "@hypath/geometry";
import { compare } from "../comparison.js";
import { curves, named } from "../drawing.js";
import type { Experiment, Outcome, Picture, Row } from "../experiment.js";
import { excess } from "../notation.js";
import { HOLE } from "../printed.js";
import { EXACT, sample } from "../set-up.js";

const TOP_OF_HOLE = 5;

export const hole: Experiment = {
  name: "hole",
  title: "A domain with a hole",
  source: "Section 8, Figure 16",
  setting: "The way from 2+i to 7+i is barred by a 3 by 4 hole. The grid has m = 4, and fills the 15 by 8 rectangle.",
  run,
};

function run(): Outcome {
  const { domain, from, to } = sample("hole");
  const exact = geodesic(domain, from, to, EXACT);
  const paths = HOLE.map(([h]) => geodesic(domain, from, to, { grid: { h, m: 4 } }));
  const rows = HOLE.map(
    ([h, printed], row): Row => ({
      inputs: { h, "grid route": sideOf(paths[row]) },
      values: { "k*": compare(printed, { grid: paths[row].distance, exact: exact.distance }) },
    }),
  );
  const excesses = paths.map(({ distance }) => excess(distance, exact.distance));

  return {
    tables: [{ name: "hole", caption: "The length in the graph, and the side of the hole that it takes", rows }],
    remarks: [
      `The true geodesic passes ${sideOf(exact)} the hole. The two graphs' lengths are ${excesses.join(" and ")} too ` +
        "great, since a whole edge is charged at the smaller clearance of its ends.",
      "The coarser grid has no nodes on the middle of the narrow passage. Its best clearance there is 0.4, not 0.5, " +
        "and its path goes the other way round.",
    ],
    pictures: () =>
      HOLE.map(
        ([h], row): Picture => ({
          name: `hole-h${h}`,
          caption: `h = ${h}, after Figure 16.`,
          size: "half",
          figure: {
            domain: domain.spec,
            layers: [curves("exact", [exact]), curves("grid", [paths[row]]), named({ "p₁": from, "p₂": to })],
          },
        }),
      ),
  };
}

function sideOf({ path }: Geodesic): string {
  return path.some(([, y]) => y > TOP_OF_HOLE) ? "above" : "below";
}
