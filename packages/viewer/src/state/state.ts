import type { Box, DomainSpec } from "@hypath/geometry";
import { roundStep, roundTo } from "../figure/ticks.js";
import { isBounded, windowOf } from "../figure/window.js";
import type { Job } from "../worker/jobs.js";
import { DEFAULTS, LAYER_NAMES, type LayerName, POINT_KEYS, type PointKey, type ViewerSettings } from "./settings.js";

export interface State extends Readonly<ViewerSettings> {
  readonly domain?: DomainSpec;
  /** The built-in name of the domain, until it is edited. */
  readonly example?: string;
  /** The window without pan or zoom. It stays put while points are dragged. */
  readonly home: Box;
}

const DEFAULT_GRID_CELLS = 200;
const QUICKLY_MAPPED_VERTICES = 1000;
/** Of the home window, on each side. It covers a picture of another shape, and some panning. */
const UNBOUNDED_MARGIN = 0.6;

export function shows({ layers = DEFAULTS.layers }: State, layer: LayerName): boolean {
  return layers.includes(layer);
}

export function withLayer(state: State, layer: LayerName, isShown: boolean): LayerName[] {
  return LAYER_NAMES.filter((name) => (name === layer ? isShown : shows(state, name)));
}

/** Charts, which a domain with obstacles needs, take about four times as long for each vertex as a polygon's map. */
export function isSlowToMap({ outer, holes = [], slits = [], punctures = [] }: DomainSpec): boolean {
  const countOf = (shape: unknown): number => (Array.isArray(shape) ? shape.length : 3);
  const obstacles = [...holes, ...slits, ...slits].reduce((sum, shape) => sum + countOf(shape), punctures.length);
  return (countOf(outer) + obstacles) * (obstacles > 0 ? 4 : 1) > QUICKLY_MAPPED_VERTICES;
}

export function shownPoints(state: State): PointKey[] {
  return POINT_KEYS.filter((key) => state[key] && (key !== "third" || shows(state, "third")));
}

export function homeOf(state: State): Box {
  const points = shownPoints(state).flatMap((key) => (state[key] ? [{ at: state[key] }] : []));
  const { domain } = state;
  return windowOf({ domain, layers: domain && isBounded(domain) ? [] : [{ type: "points", points }] });
}

export function gridStep({ gridH, home }: State): number {
  return gridH ?? roundStep(Math.sqrt(home[2] - home[0]) * (Math.sqrt(home[3] - home[1]) / DEFAULT_GRID_CELLS));
}

/** A box with a margin, rounded outwards to multiples of a unit, so that a small change leaves it as it is. */
function widened([x0, y0, x1, y1]: Box, unit = 0): Box {
  const margin = UNBOUNDED_MARGIN * Math.max(x1 - x0, y1 - y0);
  const round = roundStep(margin / 4);
  const step = unit ? unit * Math.ceil(round / unit) : round;
  const down = (value: number): number => roundTo(value - margin - step / 2, step);
  return [down(x0), down(y0), -down(-x1), -down(-y1)];
}

export function jobsFor(state: State): Job[] {
  const { domain, from, to, metric = DEFAULTS.metric, radii = DEFAULTS.radii, gridM = DEFAULTS.gridM } = state;
  if (!domain || !from || !to) return [];
  const h = gridStep(state);
  // In an unbounded domain the field and the axis follow the view. The grid follows the points, so that its length
  // does not change with a pan.
  const [box, gridBox] = isBounded(domain) ? [] : [widened(state.window ?? state.home), widened(homeOf(state), h)];
  const third = shows(state, "third") ? state.third : undefined;
  const ends = { from, to, third, bifurcations: shows(state, "bifurcations") };
  const ties = shows(state, "ties");
  const jobs: (Job & { type: LayerName })[] = [
    { type: "quasihyperbolic", metric: "quasihyperbolic", ...ends, ties },
    { type: "hyperbolic", metric: "hyperbolic", ...ends, ties, bifurcations: false },
    { type: "medial-axis", box },
    { type: "grid", metric, ...ends, grid: { h, m: gridM, box: gridBox } },
    { type: "balls", metric, from, radii },
    { type: "field", metric, from, box },
  ];
  return [{ type: "check" }, ...jobs.filter(({ type }) => shows(state, type))];
}
