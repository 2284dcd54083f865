import { hyperbolic } from "@hypath/conformal";
import { bifurcations, geodesic, type Point } from "@hypath/geometry";
import { boxOf } from "@hypath/geometry/internal";
import { compare } from "../comparison.js";
import { curves, forks, named } from "../drawing.js";
import type { Experiment, Outcome, Row } from "../experiment.js";
import { NON_CONVEX } from "../printed.js";
import { EXACT, sample } from "../set-up.js";

const ENDS: readonly Point[] = [
  [0, 1],
  [0, -1],
];
/** The row whose paths are drawn. */
const SHOWN = 4;

export const nonConvex: Experiment = {
  name: "non-convex",
  title: "Bifurcation in a non-convex polygon",
  source: "Section 5.5, Table 4, Figure 11",
  setting:
    "A corridor opens into a room. The geodesics from −2 to i and to −i part at its mouth, −1. Each grid fills the " +
    "box between the two ends of its path.",
  run,
};

function run(): Outcome {
  const { domain, from } = sample("non-convex");
  const exact = ENDS.map((to) => geodesic(domain, from, to, EXACT));
  const [fork] = bifurcations(exact);
  const paths = NON_CONVEX.map(([h, m]) =>
    ENDS.map((to) => geodesic(domain, from, to, { grid: { h, m, box: boxOf([from, to]) } })),
  );
  const rows = NON_CONVEX.map(([h, m, w, error], row): Row => {
    const [[x]] = bifurcations(paths[row]);
    return {
      inputs: { h, m },
      values: {
        w: compare(w, { grid: x, exact: fork[0] }),
        ε: compare(error, { grid: Math.abs(x - fork[0]) }),
        k: { grid: paths[row][0].distance, exact: exact[0].distance },
      },
    };
  });

  return {
    tables: [{ name: "non-convex", caption: "Table 4: the bifurcation point w, its error ε, and the length k", rows }],
    remarks: [
      "The true length is 1 + π/2: along the corridor's axis, and then a quarter turn around the corner.",
      "It is m that brings w closer. With m = 2 the error does not fall as h does.",
    ],
    pictures() {
      const smooth = ENDS.map((to) => geodesic(domain, from, to, { metric: hyperbolic }));
      const layers = [curves("exact", exact), curves("hyperbolic", smooth)];
      const points = named({ x: from, "z₁": ENDS[0], "z₂": ENDS[1] });
      const [h, m] = NON_CONVEX[SHOWN];
      const gridLayers = [curves("grid", paths[SHOWN]), forks("grid", bifurcations(paths[SHOWN]))];
      return [
        {
          name: "non-convex",
          caption: "The geodesics of both metrics, after Figure 11. The hyperbolic ones part at once.",
          size: "half",
          figure: { domain: domain.spec, layers: [...layers, points] },
        },
        {
          name: "non-convex-grid",
          caption: `With the grid paths for h = ${h} and m = ${m}.`,
          size: "half",
          figure: {
            domain: domain.spec,
            window: [-2.25, -1.25, 0.25, 1.25],
            layers: [...layers, ...gridLayers, forks("exact", [fork]), points],
          },
        },
      ];
    },
  };
}
