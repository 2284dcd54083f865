import type { Point } from "@hypath/geometry";
import { circle } from "../../output/shapes.js";
import { compare } from "../comparison.js";
import { dots } from "../drawing.js";
import type { Experiment, Picture, Row } from "../experiment.js";
import { COMPASS_NEIGHBOURS } from "../printed.js";

const H = 0.5;
const LAYERS = [1, 2, 3, 4, 6, 8, 10];

export const stencils: Experiment = {
  name: "stencils",
  title: "The neighbours of a node",
  source: "Sections 2.15 and 2.17, Figures 1 and 2",
  setting: "On a grid of spacing h, a node is joined to those from mh to √2 mh away. The pictures have h = 0.5.",
  run: () => ({
    tables: [{ name: "stencils", caption: "Neighbours, and the directions that they give", rows: LAYERS.map(rowOf) }],
    remarks: [
      "A path must zigzag to follow a direction between two of these. The detour is the greatest share of " +
        "Euclidean length that this adds, and a smaller h does not reduce it.",
      "Formula (2.18) puts the neighbours on a lattice of spacing h/m. Algorithm 1 has spacing h, which gives the tables.",
    ],
    pictures: () => LAYERS.slice(1).map(pictureOf),
  }),
};

/** In steps of the grid. */
export function neighbours(m: number): Point[] {
  const steps = Array.from({ length: 4 * m + 1 }, (_, index) => index - 2 * m);
  const offsets = steps.flatMap((i) => steps.map((j): Point => [i, j]));
  return offsets.filter(([i, j]) => m * m <= i * i + j * j && i * i + j * j <= 2 * m * m);
}

function rowOf(m: number): Row {
  const offsets = neighbours(m);
  const angles = offsets.map(([i, j]) => Math.atan2(j, i)).sort((a, b) => a - b);
  const gaps = angles.map((angle, index) => angle - (angles[index - 1] ?? -Math.PI)).filter((gap) => gap > 1e-12);
  const count = { grid: offsets.length };
  return {
    inputs: { m },
    values: {
      neighbours: m === 1 ? compare(COMPASS_NEIGHBOURS, count) : count,
      directions: { grid: gaps.length },
      detour: { grid: 1 / Math.cos(Math.max(...gaps) / 2) - 1 },
    },
  };
}

function pictureOf(m: number): Picture {
  const nodes = neighbours(m).map(([i, j]): Point => [H * i, H * j]);
  return {
    name: `stencil-m${m}`,
    caption: `m = ${m}, after Figure 2.`,
    size: "third",
    figure: {
      layers: [
        { type: "lines", lines: [circle(m * H), circle(Math.SQRT2 * m * H)], series: 1 },
        dots([[0, 0], ...nodes]),
      ],
    },
  };
}
