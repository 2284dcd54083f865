import { kytheMap } from "@hypath/conformal";
import { named } from "../drawing.js";
import type { Experiment } from "../experiment.js";
import { KYTHE } from "../printed.js";
import { mappedPairs, PAIRS_GRID } from "./mapped-pairs.js";

const CORNERS = ["A′", "B′", "C′", "D′", "−D′", "−C′", "−B′", "−A′"];
const UNEXPLAINED =
  "The cause is not known. The settings are those that give Table 2, and the errors are of the printed size, but " +
  "no placement of the grid that was tried gives their digits.";

export const kythe: Experiment = {
  name: "kythe",
  title: "Kythe's polygon",
  source: "Example 4.5, Table 3, Figure 4",
  setting: `Kythe's map, with ξ_1 = 2, ξ_2 = 0.7 and k = 0.8, carries each pair into a notched rectangle. ${PAIRS_GRID}`,
  run() {
    const map = kytheMap();
    const corners = named(Object.fromEntries(CORNERS.map((label, index) => [label, map.vertices[index]])));
    const places = { name: "kythe", table: "Table 3", figure: "Figure 4" };
    return {
      ...mappedPairs({ ...places, map, pairs: KYTHE, corners, cause: UNEXPLAINED }),
      remarks: [
        "Formula (4.3) does not give this polygon as it is printed. The map used here is the integral from 0 of " +
          "−i √(ξ_2² − t²) / (√(1 − t²) √(1 − k²t²) √(ξ_1² − t²)).",
      ],
    };
  },
};
