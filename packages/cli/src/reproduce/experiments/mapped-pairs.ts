// What Tables 2 and 3 share: pairs of points of the half-plane, carried into a polygon by a conformal map.
import { type ExplicitMap, hyperbolic } from "@hypath/conformal";
import { createDomain, type Geodesic, geodesic } from "@hypath/geometry";
import { boxOf } from "@hypath/geometry/internal";
import type { Layer } from "@hypath/viewer/figure";
import { compare } from "../comparison.js";
import { curves, dots } from "../drawing.js";
import type { Outcome, Picture, Row } from "../experiment.js";
import { complex } from "../notation.js";
import type { MappedPair } from "../printed.js";
import { EXACT, grown } from "../set-up.js";

export interface MappedPairs {
  readonly name: string;
  /** The paper's names of its table and of its picture of the polygon. */
  readonly table: string;
  readonly figure: string;
  readonly map: ExplicitMap;
  readonly pairs: readonly MappedPair[];
  readonly corners: Layer;
  /** Why the graph's lengths differ from the printed ones, if they do. */
  readonly cause?: string;
}

const H = 0.005;
/** A whole number of steps, as in Remark 3.6, and more than any of the paths needs. */
const MARGIN = 20 * H;

export const PAIRS_GRID: string =
  "The grid has h = 0.005 and m = 4, and reaches 20 steps beyond the box between the two points, which are inserted " +
  "as nodes. An edge weighs the hyperbolic distance between its ends. The exact value is solved for from the " +
  "polygon alone, without the map's formula.";

export function mappedPairs(experiment: MappedPairs): Omit<Outcome, "remarks"> {
  const { name, table, map, pairs, cause } = experiment;
  const domain = createDomain({ outer: map.vertices });
  const solved = pairs.map(([z1, z2]) => {
    const [from, to] = [map.toDomain(z1), map.toDomain(z2)];
    const grid = { h: H, m: 4, box: grown(boxOf([from, to]), MARGIN), endpoints: "insert" } as const;
    return {
      exact: geodesic(domain, from, to, { ...EXACT, metric: hyperbolic }),
      grid: geodesic(domain, from, to, { grid, metric: hyperbolic }),
    };
  });
  const rows = pairs.map((pair, row) => rowOf(pair, solved[row], cause));
  return {
    tables: [{ name, caption: `${table}: the distance ρ, the length ρ* in the graph, and ε = ρ* − ρ`, rows }],
    pictures: () => picturesOf(experiment, solved),
  };
}

interface Solved {
  readonly exact: Geodesic;
  readonly grid: Geodesic;
}

function rowOf([z1, z2, rho, onGrid, error]: MappedPair, solved: Solved, cause?: string): Row {
  const [exact, grid] = [solved.exact.distance, solved.grid.distance];
  const implied = exact + Number(error);
  const remains = compare(implied.toFixed(4), { grid }).agrees ? "" : " Ours differs from that too, as ε does.";
  const misprint = `Misprint: by the row's own ε, ρ* is ${implied.toFixed(4)}.${remains}`;
  const twice = Math.round(Math.round(exact * 1e5) / 10) / 1e4;
  const roundedTwice = `Rounded twice: ${exact.toFixed(6)} to ${exact.toFixed(5)}, and that to ${rho}.`;
  return {
    inputs: { z_1: complex(z1), z_2: complex(z2) },
    values: {
      ρ: compare(rho, { exact, cause: twice === Number(rho) ? roundedTwice : undefined }),
      "ρ*": compare(onGrid, { grid, cause: compare(onGrid, { grid: implied }).agrees ? cause : misprint }),
      ε: compare(error, { grid: grid - exact, cause }),
    },
  };
}

function picturesOf({ name, figure, map, corners }: MappedPairs, solved: readonly Solved[]): Picture[] {
  const domain = { outer: map.vertices };
  const exact = solved.map((each) => each.exact);
  const geodesics = curves("hyperbolic", exact);
  const grid = solved.map((each) => each.grid);
  const ends = grid.flatMap(({ path }) => [path[0], path[path.length - 1]]);
  return [
    {
      name,
      caption: `The polygon of ${figure}, with the table's geodesics.`,
      size: "half",
      figure: { domain, layers: [geodesics, corners] },
    },
    {
      name: `${name}-grid`,
      caption: "A closer view, with the grid paths.",
      size: "half",
      figure: {
        domain,
        window: grown(boxOf(ends), MARGIN),
        layers: [geodesics, curves("hyperbolicGrid", grid), dots(ends)],
      },
    },
  ];
}
