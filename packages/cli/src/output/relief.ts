import { createDomain } from "@hypath/geometry";
import { parseHeight } from "@hypath/geometry/formats";
import type { Figure } from "@hypath/viewer/figure";
import { rounded } from "./digits.js";
import { sampledField } from "./shapes.js";
import { pointsOf, windowAround } from "./window-around.js";

/** The figure over a contour map of a surface's height, unless it has a heat map already. */
export function withRelief(figure: Figure, formula: string): Figure {
  const { layers = [] } = figure;
  if (!figure.domain || layers.some(({ type }) => type === "field")) return figure;
  const [domain, height] = [createDomain(figure.domain), parseHeight(formula)];
  const box = figure.window ?? domain.box ?? windowAround(domain, layers.flatMap(pointsOf));
  const heights = sampledField(domain, box, ([x, y]) => height(x, y));
  const sorted = heights.values.filter(Number.isFinite).sort();
  const [lowest, highest] = [sorted[0], sorted[sorted.length - 1]];
  if (!(highest > lowest)) return figure;
  // The colour scale starts at 0, so heights are counted from a round level below them all.
  const step = 10 ** Math.floor(Math.log10((highest - lowest) / 4));
  const base = step * Math.floor(lowest / step);
  const field = { ...heights, values: heights.values.map((value) => value - base) };
  const label = base === 0 ? "height" : `height above ${rounded(base)}`;
  return { ...figure, layers: [{ type: "field", field, label }, ...layers] };
}
