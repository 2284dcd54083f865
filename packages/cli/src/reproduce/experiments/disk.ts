import { hyperbolic } from "@hypath/conformal";
import { type Box, type Geodesic, type GeodesicOptions, type GridOptions, geodesic } from "@hypath/geometry";
import { compare } from "../comparison.js";
import { curves, named } from "../drawing.js";
import type { Experiment, Outcome, Row } from "../experiment.js";
import { DISK, DISK_DISTANCE } from "../printed.js";
import { EXACT, sample } from "../set-up.js";

const BOX: Box = [0.495, 0, 0.9, 0.495];
const COPIED = "Misprint: the row repeats the ρ*, k* and ratio of the row above. Its own ε points to our ρ*.";
const LAST_DIGIT = "The cause is not known. Only the last digit differs, which may be an error of quadrature.";
const ROUNDED = `The paper divides its rounded ρ, ${DISK_DISTANCE}, by k*.`;

export const disk: Experiment = {
  name: "disk",
  title: "The unit disk",
  source: "Section 4.1, Table 1",
  setting:
    "The hyperbolic distance ρ and the quasihyperbolic distance k from 0.9 to 0.495+0.495i. The grid fills the box " +
    "between the two points, both are inserted as nodes, and the density is integrated along each edge.",
  run,
};

function run(): Outcome {
  const { domain, from, to } = sample("disk");
  const both = (options: GeodesicOptions): { rho: Geodesic; k: Geodesic } => ({
    rho: geodesic(domain, from, to, { ...options, metric: hyperbolic }),
    k: geodesic(domain, from, to, options),
  });
  const exact = both(EXACT);
  const [rho, k] = [exact.rho.distance, exact.k.distance];
  const grids = DISK.map(([h, m]): GridOptions => ({ h, m, box: BOX, endpoints: "insert", rule: "integral" }));
  const paths = grids.map((grid) => both({ grid }));
  const byMinRule = geodesic(domain, from, to, { grid: { ...grids[0], rule: "min" } }).distance;

  const lengths: Row[] = [];
  const errors: Row[] = [];
  for (const [row, [h, m, printedRho, printedK, printedError, printedRatio]] of DISK.entries()) {
    const [gridRho, gridK] = [paths[row].rho.distance, paths[row].k.distance];
    const cause = printedRho === DISK[row - 1]?.[2] ? COPIED : undefined;
    const isOfRounded = compare(printedRatio, { grid: Number(DISK_DISTANCE) / gridK }).agrees;
    lengths.push({
      inputs: { h, m },
      values: {
        "ρ*": compare(printedRho, { grid: gridRho, exact: rho, cause }),
        "k*": compare(printedK, { grid: gridK, exact: k, cause }),
      },
    });
    errors.push({
      inputs: { h, m },
      values: {
        ε: compare(printedError, { grid: gridRho - rho, cause: LAST_DIGIT }),
        "ρ/k*": compare(printedRatio, { grid: rho / gridK, exact: rho / k, cause: isOfRounded ? ROUNDED : cause }),
      },
    });
  }
  const distance = {
    inputs: { from: "0.9", to: "0.495+0.495i" },
    values: { ρ: compare(DISK_DISTANCE, { exact: rho }) },
  };

  return {
    tables: [
      { name: "disk-distance", caption: "The distance that ε is measured from", rows: [distance] },
      { name: "disk-lengths", caption: "Table 1: lengths in the graph", rows: lengths },
      { name: "disk-errors", caption: "Table 1: the error ε = ρ* − ρ, and the ratio", rows: errors },
    ],
    remarks: [
      "The paper says that an edge weighs its length over the smaller clearance of its ends. That rule gives " +
        `k* = ${byMinRule.toFixed(4)} in the first row; the printed column comes from the integral.`,
      "The last column is headed ρ*/k*, but holds the true ρ over k*.",
    ],
    pictures: () => [
      {
        name: "disk",
        caption: "The two geodesics.",
        size: "half",
        figure: {
          domain: domain.spec,
          layers: [curves("exact", [exact.k]), curves("hyperbolic", [exact.rho]), named({ "p₁": from, "p₂": to })],
        },
      },
      {
        name: "disk-grid",
        caption: `With the grid paths for h = ${grids[2].h} and m = ${grids[2].m}.`,
        size: "half",
        figure: {
          domain: domain.spec,
          window: [0.4, -0.05, 1, 0.55],
          layers: [
            curves("exact", [exact.k]),
            curves("hyperbolic", [exact.rho]),
            curves("grid", [paths[2].k]),
            curves("hyperbolicGrid", [paths[2].rho]),
            named({ "p₁": from, "p₂": to }),
          ],
        },
      },
    ],
  };
}
