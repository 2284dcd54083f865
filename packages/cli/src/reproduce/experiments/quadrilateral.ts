import { quadrilateralMap } from "@hypath/conformal";
import { named } from "../drawing.js";
import type { Experiment } from "../experiment.js";
import { QUADRILATERAL } from "../printed.js";
import { mappedPairs, PAIRS_GRID } from "./mapped-pairs.js";

export const quadrilateral: Experiment = {
  name: "quadrilateral",
  title: "The hypergeometric quadrilateral",
  source: "Example 4.4, Table 2, Figure 3",
  setting: `The map f of Theorem 2.25 carries each pair from the half-plane into a quadrilateral. ${PAIRS_GRID}`,
  run() {
    const map = quadrilateralMap();
    const [a, b, c, d] = map.vertices;
    const corners = named({ "f(0)": a, "f(1)": b, "f(1/r²)": c, "f(∞)": d });
    return {
      ...mappedPairs({
        name: "quadrilateral",
        table: "Table 2",
        figure: "Figure 3",
        map,
        pairs: QUADRILATERAL,
        corners,
      }),
      remarks: [
        "The paper omits the map's parameters. Here a = 5/13, b = 5/8, c = 454/429 and r = 0.7, which were fitted " +
          "to values of f in its LaTeX source, and not to this table.",
        "The theorem's formula for f(1/r²) has two squares too many. The corrected one is used.",
      ],
    };
  },
};
