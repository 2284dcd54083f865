import { colourBarOf } from "../figure/ground.js";
import { drawLayers } from "../figure/layers.js";
import { type Block, colourBarBlock, legendBlock } from "../figure/legend.js";
import { corners } from "../figure/marks.js";
import type { Layer } from "../figure/model.js";
import { Plot } from "../figure/plot.js";
import type { Theme } from "../figure/theme.js";
import { paint } from "../stage/canvas.js";
import { SERIES } from "../state/figure-of.js";
import type { Model } from "../state/model.js";
import type { LayerName } from "../state/settings.js";
import { type Control, create } from "./dom.js";

const KEY_WIDTH = 224;

function legendOf(layer: Layer, theme: Theme): ReturnType<typeof drawLayers>["legend"] {
  return drawLayers(new Plot([0, 0, 1, 1], [0, 0, 1, 1], theme), [layer]).legend;
}

function specimenOf(layer: LayerName): Layer | undefined {
  const path = corners([0, 0, 1, 1]);
  if (layer === "bifurcations") return { type: layer, points: path };
  if (layer === "medial-axis") return { type: layer, edges: [{ path }] };
  if (layer === "balls") return { type: layer, balls: [{ radius: 1, rings: [path] }], series: SERIES.balls };
  if (layer !== "grid" && layer !== "hyperbolic" && layer !== "quasihyperbolic") return undefined;
  const geodesics = [{ path, method: layer === "grid" ? layer : undefined }];
  return { type: "geodesics", geodesics, series: SERIES[layer], label: layer };
}

/** A layer's sample, from the code that draws the legend of a figure. */
export function createSwatch(layer: LayerName, theme: () => Theme): Control {
  const element = create("canvas", { class: "swatch" });
  const specimen = specimenOf(layer);
  element.hidden = !specimen;
  let painted: Theme | undefined;
  const refresh = (): void => {
    if (!specimen || painted === theme()) return;
    painted = theme();
    paint(element, { width: 32, height: 14 }, legendOf(specimen, painted)[0].sample([16, 7]));
  };
  return { element, refresh };
}

/** The kinds of piece on show, or the colour bar. */
export function createKey(model: Model, layer: "pieces" | "field", theme: () => Theme): Control {
  const element = create("canvas", { class: "key" });
  const column = { left: 4, right: KEY_WIDTH, top: 0 };
  const block = (): Block | undefined => {
    const field = model.result("field")?.field;
    if (layer === "field") {
      return field && colourBarBlock(colourBarOf({ type: layer, field, label: "" }, theme()), column, theme());
    }
    const all = model.result("quasihyperbolic");
    const geodesics = all ? [...all.geodesics, ...(all.toThird ? [all.toThird] : [])] : [];
    const withoutPaths = geodesics.map(({ pieces }) => ({ pieces, path: [] }));
    return legendBlock(
      legendOf({ type: "geodesics", geodesics: withoutPaths, pieces: true }, theme()),
      column,
      theme(),
    );
  };
  // The key only grows, so that the rows under it hold still during a drag.
  let height = 0;
  let home = model.state.home;
  const refresh = (): void => {
    const { marks = [], bottom = 0 } = block() ?? {};
    height = Math.max(bottom, home === model.state.home ? height : 0);
    home = model.state.home;
    Object.assign(element.style, { width: `${KEY_WIDTH}px`, height: `${height}px` });
    paint(element, { width: KEY_WIDTH, height: height || 1 }, marks);
  };
  return { element, refresh };
}
