import type { FieldLayer, Figure, Layer } from "../figure/model.js";
import { formatNumber } from "../figure/text.js";
import type { GeodesicsResult, PlainGeodesic } from "../worker/jobs.js";
import type { Model } from "./model.js";
import { DEFAULTS, POINT_LETTERS } from "./settings.js";
import { gridStep, shownPoints, shows } from "./state.js";

export const SERIES = { quasihyperbolic: 0, hyperbolic: 1, grid: 2, balls: 3 };
const MOST_DIGITS = 10;

/** Only the digits that the error justifies. Trailing zeros stay, so that the number does not jump about. */
export function formatDistance({ distance, error }: PlainGeodesic): string {
  if (distance === 0) return "0";
  const justified = error ? Math.floor(Math.log10(distance / error)) : MOST_DIGITS;
  return distance.toPrecision(Math.max(1, Math.min(MOST_DIGITS, justified)));
}

export function fieldLayers(model: Model): FieldLayer[] {
  const field = model.result("field")?.field;
  return field ? [{ type: "field", field, label: `${model.state.metric ?? DEFAULTS.metric} distance from A` }] : [];
}

export function axisLayers(model: Model): Layer[] {
  const paths = model.result("medial-axis")?.paths;
  return paths ? [{ type: "medial-axis", edges: paths.map((path) => ({ path })) }] : [];
}

/** The layers that are redrawn at each step of a drag. */
export function frontLayers(model: Model): Layer[] {
  const { state } = model;
  const [balls, grid, exact] = [model.result("balls"), model.result("grid"), model.result("quasihyperbolic")];
  const gridName = `grid, h = ${formatNumber(gridStep(state))}, m = ${state.gridM ?? DEFAULTS.gridM}`;
  const curves = (result: GeodesicsResult | undefined, name: string): Layer[] => {
    if (!result) return [];
    const { layer, geodesics, toThird } = result;
    const label = `${name}: ${formatDistance(geodesics[0])}${toThird ? `, to C ${formatDistance(toThird)}` : ""}`;
    const pieces = shows(state, "pieces");
    const all = toThird ? [...geodesics, toThird] : geodesics;
    return [{ type: "geodesics", geodesics: all, series: SERIES[layer], label, pieces }];
  };
  return [
    ...(balls ? [{ type: "balls", balls: balls.balls, series: SERIES.balls } as const] : []),
    ...curves(exact, "quasihyperbolic"),
    ...curves(model.result("hyperbolic"), "hyperbolic"),
    ...curves(grid, gridName),
    { type: "bifurcations", points: exact?.bifurcations ?? [] },
    { type: "bifurcations", points: grid?.bifurcations ?? [], series: SERIES.grid, label: "bifurcation on the grid" },
  ];
}

/** What the viewer shows, for export. */
export function figureOf(model: Model): Figure {
  const { state } = model;
  const points = shownPoints(state).flatMap((key) =>
    state[key] ? [{ at: state[key], label: POINT_LETTERS[key] }] : [],
  );
  return {
    title: state.domain?.name,
    domain: state.domain,
    window: state.window,
    layers: [...fieldLayers(model), ...axisLayers(model), ...frontLayers(model), { type: "points", points }],
  };
}
