import type { Point } from "@hypath/geometry";
import { clamp } from "@hypath/geometry/internal";
import { piecePaths, smoothPath } from "./curves.js";
import type { Label } from "./labels.js";
import { layerPaints } from "./layer-paints.js";
import { type LegendEntry, lineSample } from "./legend.js";
import { type DotMark, diamond, type Line, type Mark, type Paint, type PathMark } from "./marks.js";
import type {
  BallsLayer,
  DrawnGeodesic,
  GeodesicsLayer,
  Layer,
  LinesLayer,
  MedialAxisLayer,
  PointsLayer,
  PolygonLayer,
} from "./model.js";
import { closeRing, Plot } from "./plot.js";
import { formatNumber } from "./text.js";
import { PIECE_STYLES, seriesColour, TAUT_STYLES, untinted, WALL_WIDTH } from "./theme.js";
import { unknownLayer } from "./window.js";

export interface Drawing {
  readonly marks: readonly Mark[];
  readonly legend: readonly LegendEntry[];
  readonly labels?: readonly Label[];
  /** Fills that go under the holes of the domain. */
  readonly tints?: readonly Mark[];
}

/** On a coastline, the dots between pieces would cover the curve. */
const MOST_JOINTS = 60;
const MANY_EDGES = 500;
const ON_TOP = ["bifurcations", "points"];

/** Every layer but the field, in the order of painting. */
export function drawLayers(plot: Plot, layers: readonly Layer[]): Required<Drawing> {
  const sorted = layers.toSorted((a, b) => ON_TOP.indexOf(a.type) - ON_TOP.indexOf(b.type));
  const paints = layerPaints(plot.theme, sorted);
  const isOnHeat = plot.theme.isTinted && layers.some(({ type }) => type === "field");
  // A fill on a heat map would falsify its colours.
  const canvas = isOnHeat ? new Plot(plot.window, plot.frame, untinted(plot.theme), plot.isDown) : plot;
  const drawings = sorted.map((layer, i) => drawLayer(canvas, layer, paints[i]));
  const entries = drawings.flatMap(({ legend }) => legend);
  const marks = drawings.flatMap((drawing) => drawing.marks);
  // On a heat map, a curve stands on a pale casing.
  const casing = { dash: undefined, stroke: plot.theme.paper, width: 5, opacity: 0.5 };
  const cased = isOnHeat ? marks.filter(isCurve) : [];
  return {
    marks: [...cased.map((mark) => ({ ...mark, ...casing })), ...marks],
    tints: drawings.flatMap(({ tints = [] }) => tints),
    labels: drawings.flatMap(({ labels = [] }) => labels),
    legend: entries.filter(({ label }, i) => label && entries.findIndex((entry) => entry.label === label) === i),
  };
}

function isCurve(mark: Mark): mark is PathMark {
  return mark.type === "path" && (mark.width ?? 0) > 2;
}

function drawLayer(plot: Plot, layer: Layer, paint: Paint): Drawing {
  switch (layer.type) {
    case "geodesics":
      return drawGeodesics(plot, layer, paint);
    case "points":
      return drawPoints(plot, layer);
    case "bifurcations": {
      const fill = paint.stroke ?? plot.theme.paper;
      const sample = (at: Point): Mark[] => [diamond(at, 5, { fill, stroke: plot.theme.ink, width: 1.4 })];
      const legend = layer.points.length > 0 ? [{ label: layer.label ?? "bifurcation point", sample }] : [];
      return { marks: plot.visible(layer.points).flatMap(sample), legend };
    }
    case "medial-axis":
      return drawMedialAxis(plot, layer);
    case "balls":
      return drawBalls(plot, layer, paint);
    case "lines":
      return drawThinLines(plot, layer, paint);
    case "polygon":
      return drawPolygon(plot, layer, paint);
    case "field":
      return { marks: [], legend: [] };
    default:
      throw unknownLayer(layer);
  }
}

function drawLines(plot: Plot, lines: readonly Line[], paint: Paint, label = ""): Drawing {
  if (lines.length === 0) return { marks: [], legend: [] };
  return { marks: [plot.stroke(lines, paint)], legend: [{ label, sample: lineSample(paint) }] };
}

function drawThinLines(plot: Plot, { lines, role, label }: LinesLayer, { stroke, dash }: Paint): Drawing {
  if (role === "outline") return drawLines(plot, lines, { stroke: plot.theme.ink, width: WALL_WIDTH }, label);
  // Dashes would blur a grid, so its families differ in weight instead.
  const paint = role === "grid" ? { width: dash ? 0.4 : 0.7 } : { width: 0.9, dash: dash?.map((n) => n / 2) };
  return inBackground(drawLines(plot, lines, { stroke, ...paint }, label));
}

function inBackground({ marks, legend }: Drawing): Drawing {
  return { marks: marks.map((mark) => ({ ...mark, givesWay: true })), legend };
}

function merged(drawings: readonly Drawing[]): Drawing {
  return { marks: drawings.flatMap(({ marks }) => marks), legend: drawings.flatMap(({ legend }) => legend) };
}

function drawGeodesics(plot: Plot, { geodesics, pieces, label = "" }: GeodesicsLayer, paint: Paint): Drawing {
  const onGrid = geodesics.filter(({ method }) => method === "grid");
  const inPieces = geodesics.filter((geodesic) => pieces && geodesic.pieces?.length);
  const whole = geodesics.filter((geodesic) => !onGrid.includes(geodesic) && !inPieces.includes(geodesic));
  return merged([
    drawLines(plot, whole.map(smoothPath), { ...paint, width: 2.2 }, label),
    ...onGrid.map(({ path }) => drawGridPath(plot, path, paint, label)),
    { marks: [], legend: inPieces.length > 0 && whole.length === 0 ? [{ label }] : [] },
    drawPieces(plot, inPieces),
  ]);
}

function drawPieces(plot: Plot, geodesics: readonly DrawnGeodesic[]): Drawing {
  const parts = geodesics.flatMap((geodesic) => piecePaths({ pieces: geodesic.pieces, path: smoothPath(geodesic) }));
  // Only the Euclidean metric has pieces that no part of the boundary shapes.
  const isTaut = parts.some(({ piece }) => piece.sites?.length === 0);
  const kinds = Object.entries(isTaut ? TAUT_STYLES : PIECE_STYLES).map(([kind, { series, label, ...paint }]) => {
    const lines = parts.filter(({ piece }) => piece.kind === kind).map(({ line }) => line);
    return drawLines(plot, lines, { stroke: seriesColour(plot.theme, series), ...paint }, label);
  });
  const joints = plot.visible(geodesics.flatMap(({ pieces = [] }) => pieces.slice(1).map(({ from }) => from)));
  const dot = (at: Point): DotMark => ({ type: "dot", at, radius: 1.8, fill: plot.theme.ink });
  return merged([
    ...kinds,
    { marks: joints.length > MOST_JOINTS * geodesics.length ? [] : joints.map(dot), legend: [] },
  ]);
}

function drawGridPath(plot: Plot, path: Line, { stroke }: Paint, label: string): Drawing {
  const paint = { stroke, width: 1.2 };
  const node = (at: Point): DotMark => ({ type: "dot", at, radius: 2.2, fill: plot.theme.paper, ...paint });
  // Nodes that would overlap are thinned out.
  const nodes: Point[] = [];
  for (const at of plot.visible(path)) {
    const last = nodes.at(-1);
    if (!last || Math.hypot(at[0] - last[0], at[1] - last[1]) > 7) nodes.push(at);
  }
  return {
    marks: [plot.stroke([path], paint), ...nodes.map(node)],
    legend: [{ label, sample: (at) => [...lineSample(paint)(at), node(at)] }],
  };
}

function drawPoints(plot: Plot, { points, label = "" }: PointsLayer): Drawing {
  const sample = (at: Point): Mark[] => [
    { type: "dot", at, radius: plot.theme.dotRadius, fill: plot.theme.ink, stroke: plot.theme.paper, width: 1 },
  ];
  return {
    marks: plot.visible(points.map(({ at }) => at)).flatMap(sample),
    legend: [{ label, sample }],
    labels: points.flatMap(({ at, label: text }) => (text ? plot.visible([at]).map((at) => ({ at, text })) : [])),
  };
}

function drawMedialAxis(plot: Plot, { edges, label = "medial axis" }: MedialAxisLayer): Drawing {
  const { muted, ink } = plot.theme;
  // The axis of a coastline has a twig for each vertex, and must not drown the coast.
  const isDense = edges.length > MANY_EDGES;
  const grey = { stroke: muted, width: 0.7, opacity: isDense ? 0.45 : undefined };
  const black = isDense ? { stroke: ink, width: 0.25 } : { stroke: ink, width: 1.1, dash: [0.1, 2.7] };
  const paths = edges.map(({ path }) => path);
  return inBackground(drawLines(plot, paths, muted === ink ? black : grey, label));
}

function drawBalls(plot: Plot, { balls, label }: BallsLayer, { stroke }: Paint): Drawing {
  if (balls.length === 0) return { marks: [], legend: [] };
  const radii = balls.map(({ radius }) => radius).sort((a, b) => a - b);
  const name = `${balls.length > 1 ? "balls" : "ball"} of radius ${radii.map((r) => formatNumber(r, 6)).join(", ")}`;
  const tint = { fill: stroke, opacity: Math.min(0.12, 0.36 / balls.length) };
  // In the colour of the walls, a ring must be clearly lighter than they are.
  const paint = { stroke, width: stroke === plot.theme.ink ? WALL_WIDTH / 2 : 1 };
  const outlines = balls.map(({ radius, rings }): PathMark => {
    return { ...plot.stroke(rings.map(closeRing), paint), caption: formatNumber(radius, 4), givesWay: true };
  });
  return {
    marks: [...(plot.theme.isTinted ? balls.map(({ rings }) => plot.fill(rings, tint)) : []), ...outlines],
    legend: [{ label: label ?? name, sample: lineSample(paint) }],
  };
}

function drawPolygon(plot: Plot, { polygon: { sides, thinness }, label }: PolygonLayer, paint: Paint): Drawing {
  const paths = sides.map(smoothPath);
  const drawings = [drawLines(plot, paths, { ...paint, width: 2.2 }, label)];
  if (thinness) {
    // A mark at each end and no line: the geodesic between them is not straight.
    const sample = (at: Point): Mark[] => [
      { type: "dot", at, radius: 3.5, fill: plot.theme.paper, stroke: paint.stroke, width: 1.8 },
    ];
    const digits = thinness.error ? Math.floor(Math.log10(thinness.delta / thinness.error)) : 6;
    const legend = [{ label: `widest gap, δ = ${formatNumber(thinness.delta, clamp(digits, 1, 6))}`, sample }];
    drawings.push({ marks: plot.visible([thinness.at, thinness.nearest]).flatMap(sample), legend });
  }
  const tints = plot.theme.isTinted ? [plot.fill([paths.flat()], { fill: paint.stroke, opacity: 0.12 })] : [];
  return { ...merged(drawings), tints };
}
