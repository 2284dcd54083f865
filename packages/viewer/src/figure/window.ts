import { type Box, type DomainSpec, InputError } from "@hypath/geometry";
import { flattened } from "./arcs.js";
import { corners, type Line } from "./marks.js";
import type { Figure, Layer } from "./model.js";
import { bulgedRing, type ClosedShape, isClosed, isRing } from "./outline.js";

/** The shorter side of a default window is at least this share of the longer, to leave room for ticks. */
const LEAST_ASPECT = 1 / 8;

export function isBounded({ outer }: DomainSpec): boolean {
  return isClosed(outer);
}

export function boxAround(lines: readonly Line[]): Box | undefined {
  let [x0, y0, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of lines) {
    for (const [x, y] of line) {
      if (!Number.isFinite(x + y)) continue;
      x0 = Math.min(x0, x);
      y0 = Math.min(y0, y);
      x1 = Math.max(x1, x);
      y1 = Math.max(y1, y);
    }
  }
  return x0 <= x1 ? [x0, y0, x1, y1] : undefined;
}

/** The figure's own window, or one with room around all that is finite. In a bare picture that room is only blank paper. */
export function windowOf({ window, domain, layers = [] }: Figure, { isBare = false } = {}): Box {
  if (window) return checked(window);
  const unbounded = domain !== undefined && !isBounded(domain);
  const drawn = layers.flatMap(extentOf);
  // Around the field of an unbounded domain, blank room would look like boundary.
  if (unbounded && layers.some(({ type }) => type === "field")) return boxAround(drawn) as Box;
  const [x0, y0, x1, y1] = boxAround([...drawn, ...(domain ? features(domain, drawn) : [])]) ?? [-1, -1, 1, 1];
  const size = Math.max(x1 - x0, y1 - y0, 1e-13 * Math.max(Math.abs(x0), Math.abs(y0))) || 1;
  // Both walls of a sector must show, however close to one of them the layers are.
  const isRoomy = unbounded && (!isBare || (!!domain.outer && "angle" in domain.outer));
  const room = (extent: number, aspect: number): number =>
    Math.max(size * (isRoomy ? 0.15 : 0.04), (size * aspect - extent) / 2);
  const dx = room(x1 - x0, unbounded ? 0.5 : LEAST_ASPECT);
  const dy = room(y1 - y0, isRoomy ? 0.5 : LEAST_ASPECT);
  return [x0 - dx, y0 - dy, x1 + dx, y1 + dy];
}

function checked(window: Box): Box {
  if (window.length === 4 && window.every(Number.isFinite) && window[0] < window[2] && window[1] < window[3]) {
    return window;
  }
  const message = `window must be x0,y0,x1,y1 with x0 < x1 and y0 < y1, not ${String(window)}.`;
  throw new InputError("invalid-option", message, { argument: "window" });
}

/** An infinite wall is represented by its part beside the things that are drawn. */
function features(domain: DomainSpec, drawn: readonly Line[]): Line[] {
  const finite = [...(domain.holes ?? []).map(shapeExtent), ...(domain.slits ?? []), domain.punctures ?? []];
  const { outer } = domain;
  if (!outer) return finite;
  if (isClosed(outer)) return [shapeExtent(outer), ...finite];
  const around = boxAround([...finite, ...drawn]);
  const [x0, , x1, y1] = around ?? [-1, 0, 1, 1];
  if (outer.type === "half-plane") return [corners([x0, 0, x1, y1]), ...finite];
  if (outer.type === "sector") return [corners(around ? [0, 0, 0, 0] : [0, -1, 2, 1]), ...finite];
  const [middle, half] = [(x0 + x1) / 2, outer.halfWidth];
  return [corners([middle - 2 * half, -half, middle + 2 * half, half]), ...finite];
}

function shapeExtent(shape: ClosedShape): Line {
  if (isRing(shape)) return shape;
  const ring = bulgedRing(shape);
  if (shape.type === "disk") return ring;
  const [x0, y0, x1, y1] = boxAround([ring]) as Box;
  const reach = ring.reduce((most, { bulge = 0 }) => Math.max(most, Math.abs(bulge)), 1) * Math.hypot(x1 - x0, y1 - y0);
  return flattened(ring, 1e-3 * reach, true);
}

function extentOf(layer: Layer): readonly Line[] {
  switch (layer.type) {
    case "geodesics":
      return layer.geodesics.map(({ path }) => path);
    case "points":
      return [layer.points.map(({ at }) => at)];
    case "bifurcations":
      return [layer.points];
    case "medial-axis":
      return layer.edges.map(({ path }) => path);
    case "balls":
      return layer.balls.flatMap(({ rings }) => rings);
    case "field":
      return [corners(layer.field.box)];
    case "lines":
      return layer.lines;
    case "polygon":
      return layer.polygon.sides.map(({ path }) => path);
    default:
      throw unknownLayer(layer);
  }
}

export function unknownLayer(layer: never): InputError {
  const message = `layers holds the unknown type ${JSON.stringify((layer as Layer).type)}.`;
  return new InputError("invalid-option", message, { argument: "layers" });
}
