import type { Box, DomainSpec, Outer, Point } from "@hypath/geometry";
import { isRing } from "../figure/outline.js";
import { roundStep } from "../figure/ticks.js";
import { isBounded, windowOf } from "../figure/window.js";
import {
  DEFAULTS,
  LAYER_NAMES,
  type LayerName,
  POINT_KEYS,
  POINT_LETTERS,
  type PointKey,
  type ViewerSettings,
} from "./settings.js";

export interface State extends Readonly<ViewerSettings> {
  readonly domain?: DomainSpec;
  /** The built-in name of the domain, until it is edited. */
  readonly example?: string;
  /** The window without pan or zoom. It stays put while points are dragged. */
  readonly home: Box;
}

/** One of A, B and C, or the place of a stop in `via`. */
export type PointId = PointKey | number;

const DEFAULT_GRID_CELLS = 200;
const QUICKLY_MAPPED_VERTICES = 1000;

type Shown = ViewerSettings & typeof DEFAULTS & { gridH: number };

/** The value that a setting has on show. */
export function settingOf<Key extends keyof Shown>(state: State, key: Key): Shown[Key] {
  const defaults: ViewerSettings = key === "gridH" ? { gridH: gridStep(state) } : DEFAULTS;
  return (state[key] ?? defaults[key]) as Shown[Key];
}

export function shows({ layers = DEFAULTS.layers }: State, layer: LayerName): boolean {
  return layers.includes(layer);
}

export function withLayer(state: State, layer: LayerName, isShown: boolean): LayerName[] {
  return LAYER_NAMES.filter((name) => (name === layer ? isShown : shows(state, name)));
}

/** Charts, which a domain with obstacles needs, take about four times as long for each vertex as a polygon's map. */
export function isSlowToMap({ outer, holes = [], slits = [], punctures = [] }: DomainSpec): boolean {
  const countOf = (shape?: Outer): number =>
    isRing(shape) ? shape.length : shape?.type === "arcs" ? shape.vertices.length : 3;
  const obstacles = [...holes, ...slits, ...slits].reduce((sum, shape) => sum + countOf(shape), punctures.length);
  return (countOf(outer) + obstacles) * (obstacles > 0 ? 4 : 1) > QUICKLY_MAPPED_VERTICES;
}

export function pointOf(state: State, id: PointId): Point | undefined {
  if (typeof id === "number") return state.via?.[id];
  return id !== "third" || shows(state, "third") ? state[id] : undefined;
}

export function withPoint(state: State, id: PointId, point: Point): ViewerSettings {
  return typeof id === "number" ? { via: state.via?.with(id, point) } : { [id]: point };
}

export function labelOf(id: PointId): string {
  return typeof id === "number" ? String(id + 1) : POINT_LETTERS[id];
}

export function shownPoints(state: State): { id: PointId; at: Point; label: string }[] {
  return [...POINT_KEYS, ...settingOf(state, "via").keys()].flatMap((id) => {
    const at = pointOf(state, id);
    return at ? [{ id, at, label: labelOf(id) }] : [];
  });
}

export function homeOf(state: State): Box {
  const { domain } = state;
  const points = domain && isBounded(domain) ? [] : shownPoints(state);
  return windowOf({ domain, layers: [{ type: "points", points }] });
}

export function gridStep({ gridH, home }: State): number {
  return gridH ?? roundStep(Math.sqrt(home[2] - home[0]) * (Math.sqrt(home[3] - home[1]) / DEFAULT_GRID_CELLS));
}
