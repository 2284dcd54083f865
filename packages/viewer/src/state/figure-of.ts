import type { Point } from "@hypath/geometry";
import type { FieldLayer, Figure, Layer, Styled } from "../figure/model.js";
import { formatNumber } from "../figure/text.js";
import { type GeodesicsResult, METRIC_NAMES, type MetricName, type PlainGeodesic } from "../worker/jobs.js";
import type { Model } from "./model.js";
import type { LayerName } from "./settings.js";
import { type State, settingOf, shownPoints, shows } from "./state.js";

const MOST_DIGITS = 10;

/** Only the digits that the error justifies. Trailing zeros stay, so that the number does not jump about. */
export function formatDistance({ distance, error }: PlainGeodesic): string {
  if (distance === 0) return "0";
  const justified = error ? Math.floor(Math.log10(distance / error)) : MOST_DIGITS;
  return distance.toPrecision(Math.max(1, Math.min(MOST_DIGITS, justified)));
}

/** A layer has the colour of its metric, and each metric's geodesics have dashes of their own. */
export function styleOf(state: State, layer: LayerName): Required<Pick<Styled, "metric" | "series">> {
  const own = METRIC_NAMES.find((name) => name === layer);
  const metric = own ?? (layer === "conformal-grid" ? "hyperbolic" : settingOf(state, "metric"));
  return { metric: metric === "weighted" ? "weight" : metric, series: own ? METRIC_NAMES.indexOf(own) : 0 };
}

export function fieldLayers(model: Model): FieldLayer[] {
  const field = model.result("field")?.field;
  return field ? [{ type: "field", field, label: `${settingOf(model.state, "metric")} distance from A` }] : [];
}

export function axisLayers(model: Model): Layer[] {
  const paths = model.result("medial-axis")?.paths;
  return paths ? [{ type: "medial-axis", edges: paths.map((path) => ({ path })) }] : [];
}

export function conformalGridLayers(model: Model): Layer[] {
  const lines = model.result("conformal-grid")?.paths;
  const style = styleOf(model.state, "conformal-grid");
  return lines ? [{ type: "lines", role: "grid", lines, label: "conformal grid", ...style }] : [];
}

function geodesicLayers(model: Model, layer: GeodesicsResult["layer"], name: string): Layer[] {
  const result = model.result(layer);
  if (!result) return [];
  const { geodesics, toThird } = result;
  const label = `${name}: ${formatDistance(geodesics[0])}${toThird ? `, to C ${formatDistance(toThird)}` : ""}`;
  const pieces = layer === "quasihyperbolic" && shows(model.state, "pieces");
  const all = toThird ? [...geodesics, toThird] : geodesics;
  return [{ type: "geodesics", geodesics: all, label, pieces, ...styleOf(model.state, layer) }];
}

/** Legs are drawn as a path on the grid is: a thin line through its nodes. */
function waypointLayer(state: State, path: readonly Point[]): Layer {
  return {
    type: "geodesics",
    geodesics: [{ path, method: "grid" }],
    label: "waypoints",
    ...styleOf(state, "waypoints"),
  };
}

/** The layers that are redrawn at each step of a drag. */
export function frontLayers(model: Model): Layer[] {
  const { state } = model;
  const [balls, legs] = [model.result("balls"), model.result("waypoints")];
  const gridName = `grid, h = ${formatNumber(settingOf(state, "gridH"))}, m = ${settingOf(state, "gridM")}`;
  const nameOf = (metric: MetricName): string =>
    metric === "weighted" ? `weight ${settingOf(state, "weight")}` : metric;
  const onGrid = model.result("grid")?.bifurcations ?? [];
  return [
    ...(balls ? [{ type: "balls", balls: balls.balls, ...styleOf(state, "balls") } as const] : []),
    ...METRIC_NAMES.flatMap((metric) => geodesicLayers(model, metric, nameOf(metric))),
    ...geodesicLayers(model, "grid", gridName),
    ...(legs ? [waypointLayer(state, legs.path)] : []),
    { type: "bifurcations", points: model.result("quasihyperbolic")?.bifurcations ?? [] },
    { type: "bifurcations", points: onGrid, label: "bifurcation on the grid", ...styleOf(state, "grid") },
  ];
}

/** What the viewer shows, for export. */
export function figureOf(model: Model): Figure {
  const { state } = model;
  const points = shownPoints(state).map(({ at, label }) => ({ at, label }));
  return {
    title: state.domain?.name,
    domain: state.domain,
    window: state.window,
    margin: state.margin,
    layers: [
      ...fieldLayers(model),
      ...conformalGridLayers(model),
      ...axisLayers(model),
      ...frontLayers(model),
      { type: "points", points },
    ],
  };
}
