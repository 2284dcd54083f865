import type { Piece } from "@hypath/geometry";
import { colourBarOf } from "../figure/ground.js";
import { drawLayers } from "../figure/layers.js";
import { colourBarBlock, legendBlock } from "../figure/legend.js";
import { corners } from "../figure/marks.js";
import type { Layer } from "../figure/model.js";
import { Plot } from "../figure/plot.js";
import { PIECE_STYLES, type Theme } from "../figure/theme.js";
import { paint } from "../stage/canvas.js";
import { type Control, create } from "../stage/dom.js";
import { styleOf } from "../state/figure-of.js";
import type { Model } from "../state/model.js";
import type { LayerName } from "../state/settings.js";
import type { State } from "../state/state.js";

const KEY_WIDTH = 224;

function legendOf(layer: Layer, theme: Theme): ReturnType<typeof drawLayers>["legend"] {
  return drawLayers(new Plot([0, 0, 1, 1], [0, 0, 1, 1], theme), [layer]).legend;
}

function specimenOf(state: State, layer: LayerName): Layer | undefined {
  const path = corners([0, 0, 1, 1]);
  const style = { ...styleOf(state, layer), label: layer };
  switch (layer) {
    case "ties":
    case "pieces":
    case "third":
    case "field":
      return undefined;
    case "bifurcations":
      return { type: layer, points: path };
    case "medial-axis":
      return { type: layer, edges: [{ path }] };
    case "balls":
      return { type: layer, balls: [{ radius: 1, rings: [path] }], ...style };
    case "conformal-grid":
      return { type: "lines", role: "grid", lines: [path], ...style };
    case "grid":
    case "waypoints":
      return { type: "geodesics", geodesics: [{ path, method: "grid" }], ...style };
    default:
      return { type: "geodesics", geodesics: [{ path }], ...style };
  }
}

/** A layer's sample, from the code that draws the legend of a figure. */
export function createSwatch(model: Model, layer: LayerName, theme: () => Theme): Control {
  const element = create("canvas", { class: "swatch", hidden: "" });
  let painted: unknown[] = [];
  const refresh = (): void => {
    const inputs = [theme(), model.state.metric];
    if (inputs.every((input, i) => input === painted[i])) return;
    painted = inputs;
    const specimen = specimenOf(model.state, layer);
    element.hidden = !specimen;
    if (specimen) paint(element, { width: 32, height: 14 }, legendOf(specimen, theme())[0].sample?.([16, 7]) ?? []);
  };
  return { element, refresh };
}

/** The kinds of piece on show, or the colour bar. */
export function createKey(model: Model, layer: "pieces" | "field", theme: () => Theme): Control {
  const element = create("canvas", { class: "key" });
  const column = { left: 4, right: KEY_WIDTH, top: 0 };
  // The key only grows, so that the rows under it hold still during a drag.
  let height = 0;
  let painted: unknown[] = [];
  const refresh = (): void => {
    const field = layer === "field" ? model.result(layer)?.field : undefined;
    const pieces = layer === "pieces" ? oneOfEachKind(model) : [];
    const inputs = [model.state.home, theme(), field, String(pieces.map(({ kind }) => kind))];
    if (inputs.every((input, i) => input === painted[i])) return;
    const geodesics = [{ pieces, path: [] }];
    const { marks, bottom } = field
      ? colourBarBlock(colourBarOf({ type: "field", field, label: "" }, theme()), column, theme())
      : legendBlock(legendOf({ type: "geodesics", geodesics, pieces: true }, theme()), column, theme());
    height = Math.max(bottom, inputs[0] === painted[0] ? height : 0);
    painted = inputs;
    Object.assign(element.style, { width: `${KEY_WIDTH}px`, height: `${height}px` });
    paint(element, { width: KEY_WIDTH, height: height || 1 }, marks);
  };
  return { element, refresh };
}

function oneOfEachKind(model: Model): Piece[] {
  const { geodesics = [], toThird } = model.result("quasihyperbolic") ?? {};
  const pieces = [...geodesics, toThird].flatMap((geodesic) => geodesic?.pieces ?? []);
  return Object.keys(PIECE_STYLES).flatMap((kind) => pieces.find((piece) => piece.kind === kind) ?? []);
}
