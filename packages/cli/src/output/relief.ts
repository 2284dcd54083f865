import { createDomain } from "@hypath/geometry";
import { parseHeight } from "@hypath/geometry/formats";
import { boxSize } from "@hypath/geometry/internal";
import type { Figure } from "@hypath/viewer/figure";
import { rounded } from "./digits.js";
import { pointsOf, windowAround } from "./window-around.js";

const CELLS = 256;

/** The figure over a contour map of a surface's height, unless it has a heat map already. */
export function withRelief(figure: Figure, formula: string): Figure {
  const { layers = [] } = figure;
  if (!figure.domain || layers.some(({ type }) => type === "field")) return figure;
  const [domain, height] = [createDomain(figure.domain), parseHeight(formula)];
  const box = figure.window ?? domain.box ?? windowAround(domain, layers.flatMap(pointsOf));
  const [x0, y0, x1, y1] = box;
  const [columns, rows] = [x1 - x0, y1 - y0].map((side) => Math.max(2, Math.round((CELLS * side) / boxSize(box))));
  const heights = new Float64Array(columns * rows).map((_, cell) => {
    const x = x0 + (((cell % columns) + 0.5) / columns) * (x1 - x0);
    const y = y0 + ((Math.floor(cell / columns) + 0.5) / rows) * (y1 - y0);
    return domain.contains([x, y]) && Number.isFinite(height(x, y)) ? height(x, y) : NaN;
  });
  const sorted = heights.filter(Number.isFinite).sort();
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  if (!(highest > lowest)) return figure;
  // The colour scale starts at 0, so heights are counted from a round level below them all.
  const step = 10 ** Math.floor(Math.log10((highest - lowest) / 4));
  const base = step * Math.floor(lowest / step);
  const field = { box, columns, rows, values: heights.map((value) => value - base) };
  const label = base === 0 ? "height" : `height above ${rounded(base)}`;
  return { ...figure, layers: [{ type: "field", field, label }, ...layers] };
}
