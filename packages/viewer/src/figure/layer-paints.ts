import { InputError } from "@hypath/geometry";
import type { Paint } from "./marks.js";
import type { Layer, Styled } from "./model.js";
import { METRICS, metricColour, seriesColour, seriesDash, type Theme } from "./theme.js";

const CURVES = ["geodesics", "balls", "lines", "polygon"];

/**
 * The colour and dashes of each layer. A metric has its own colour, and its curves take the dashes in turn, so that the
 * first is solid. Any other layer takes the next series whose colour no metric of the figure has.
 */
export function layerPaints(theme: Theme, layers: readonly Layer[]): Paint[] {
  const taken = new Set(layers.map(({ metric }: Styled) => metric && METRICS.indexOf(metric)));
  let [nextDash, nextSeries] = [0, 0];
  return layers.map((layer) => {
    const { metric, series }: Styled = layer;
    if (metric !== undefined) {
      if (!METRICS.includes(metric)) {
        const message = `layers holds the unknown metric ${JSON.stringify(metric)}. Use one of ${METRICS.join(", ")}.`;
        throw new InputError("invalid-option", message, { argument: "layers" });
      }
      return { stroke: metricColour(theme, metric), dash: seriesDash(series ?? (isHeavy(layer) ? nextDash++ : 0)) };
    }
    if (series === undefined && !CURVES.includes(layer.type)) return {};
    while (taken.has(nextSeries)) nextSeries++;
    const index = series ?? nextSeries++;
    return { stroke: seriesColour(theme, index), dash: seriesDash(index) };
  });
}

/** A grid path is told apart by its nodes, and a ring by its radius. */
function isHeavy(layer: Layer): boolean {
  return layer.type === "geodesics"
    ? layer.geodesics.some(({ method }) => method !== "grid")
    : layer.type === "polygon";
}
