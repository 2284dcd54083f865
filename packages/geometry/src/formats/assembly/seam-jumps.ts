import { createDomain } from "../../domain/domain.js";
import { isRing } from "../../domain/rings.js";
import type { Ring } from "../../domain/spec.js";
import { globeRings } from "../../geography/globe-ring.js";
import { cutAtSeam } from "../../geography/unproject.js";
import { isUsable } from "../../overlay/outline.js";
import type { Point } from "../../point.js";
import type { Polygon } from "../drawing.js";
import type { Mender } from "./mender.js";

/** A side of more degrees than this goes from one edge of the map to the other. */
const JUMP = 340;

function isSound(outer: Ring): boolean {
  try {
    return Boolean(createDomain({ outer }));
  } catch {
    return false;
  }
}

/**
 * A ring of a spherical format jumps across the map at 180°, and in a flat map it then crosses itself. This gives the
 * pieces on either side, or nothing if the polygon makes sense as it is.
 */
export function piecesAtSeam(polygon: Polygon, mender: Mender): Polygon[] | undefined {
  const { outer, holes = [] } = polygon;
  const rings = [outer, ...holes];
  if (!rings.every(isRing)) return undefined;
  const jumps = (ring: Ring): boolean => ring.some((point, i) => Math.abs(point?.[0] - ring[i - 1]?.[0]) > JUMP);
  if (!jumps(rings[0]) || !rings.flat().every(isUsable) || isSound(rings[0])) return undefined;
  const areas = cutAtSeam(globeRings(rings, 180).flatMap(({ closed }, i) => mender.fill(closed, i ? -1 : 1, 0)));
  // Whole turns round the longitudes. The vertices get their own back, so that neighbours still adjoin.
  const keyOf = ([x, y]: Point): string => `${Number(x.toFixed(11)).toFixed(7)} ${y}`;
  const written = new Map(rings.flat().map((point) => [keyOf(point), point]));
  const restored = (ring: Ring): Ring => ring.map((point) => written.get(keyOf(point)) ?? point);
  if (areas.length === 0) return undefined;
  return areas.map((area) => ({ ...polygon, outer: restored(area.outer), holes: area.holes.map(restored) }));
}
