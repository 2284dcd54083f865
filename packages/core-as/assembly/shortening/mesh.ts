import { norm } from "../boundary/accurate";
import { moveSpareTo, selectArc } from "./arc";
import {
  chainEnd,
  deltaX,
  deltaY,
  lastVertex,
  reserveUpTo,
  resizeChain,
  spare,
  VERTEX_BYTES,
  Vertex,
  vertexAt,
  vertexCount,
} from "./chain";
import { totalEnergy, totalLength, updateEdges } from "./newton";
import { hidesFeature, longestEdge } from "./resolution";
import { evaluate, hasFeatures } from "./weight";

export const MOST_VERTICES: i32 = 500_000;
/** Shares of the room: an edge is split above the first, and two are merged if they then stay below the second. */
const LONGEST_EDGE: f64 = 0.6;
const LONGEST_MERGED: f64 = 0.4;
/** The fewest edges in a curve. A caller's weight may have features that no vertex has met yet. */
const FEWEST_EDGES: f64 = 2;
const FEWEST_CUSTOM_EDGES: f64 = 24;
/** In a thin valley, a chord keeps within this share of its width. */
const FLOOR_SHARE: f64 = 0.05;
/** A turn, in radians, that no converged polyline has. */
const TANGLE: f64 = 0.8;
/** The same at an interface, which can turn a curve by up to a right angle. */
const REFRACTED_TANGLE: f64 = 1.5;

function roomOf(vertex: Vertex): f64 {
  const room = vertex.clearance < 0.5 * vertex.barrier ? min(vertex.room, vertex.clearance) : vertex.room;
  const share = totalLength / (hasFeatures ? FEWEST_CUSTOM_EDGES : FEWEST_EDGES);
  return min(min(room, share), min(vertex.grain, longestEdge));
}

/** Halves the edges whose `splits` is set, `count` in all. Returns false if there would be too many vertices. */
export function splitMarked(count: i32, curved: bool): bool {
  if (count === 0) return true;
  const oldCount = vertexCount;
  if (oldCount + count > MOST_VERTICES) return false;
  reserveUpTo(chainEnd() + <usize>(count + 1) * VERTEX_BYTES);
  // From the back, each vertex is moved only after the edge before it has been read.
  let slot = vertexAt(oldCount + count - 1);
  for (let end = lastVertex(); slot !== end; end = end.previous) {
    const start = end.previous;
    if (start.splits) {
      // The middle of a chord may be well up the side of a valley.
      selectArc(start, curved || (start.isInValley(0.1 * start.length) && end.isInValley(0.1 * start.length)));
      moveSpareTo(0.5);
      spare.pinned = start.pinned && end.pinned;
      spare.scale = min(start.scale, end.scale);
      spare.barrier = 0.5 * (start.barrier + end.barrier);
      spare.grain = min(start.grain, end.grain) + 0.5 * start.length;
      evaluate(spare);
    }
    slot.copyFrom(end);
    slot = slot.previous;
    if (!start.splits) continue;
    slot.copyFrom(spare);
    slot = slot.previous;
  }
  resizeChain(oldCount + count);
  updateEdges();
  return true;
}

/** Splits edges until each is within its room, and resolves the weight. Returns false if that takes too many vertices. */
export function splitLongEdges(): bool {
  let count = 1;
  while (count > 0) {
    count = 0;
    const last = lastVertex();
    for (let vertex = vertexAt(0); vertex !== last; vertex = vertex.next) {
      const isLong = vertex.length > LONGEST_EDGE * min(roomOf(vertex), roomOf(vertex.next));
      vertex.splits = isLong || hidesFeature(vertex, vertex.next, totalEnergy, totalLength);
      count += <i32>vertex.splits;
    }
    if (!splitMarked(count, false)) return false;
  }
  return true;
}

function isDispensable(kept: Vertex, vertex: Vertex, tangledOnly: bool): bool {
  const next = vertex.next;
  const room = min(roomOf(vertex), min(roomOf(kept), roomOf(next)));
  const merged = norm(deltaX(kept, next), deltaY(kept, next));
  const before = norm(deltaX(kept, vertex), deltaY(kept, vertex));
  if (merged === 0 || merged > LONGEST_EDGE * room) return false;
  const sag = 0.5 * abs(vertex.bend) * before * vertex.length;
  if (vertex.isInValley(0.1 * merged) && vertex.isInValley(sag / FLOOR_SHARE) && sag < 0.1 * merged) return false;
  const turn = abs(vertex.bend) * 0.5 * (before + vertex.length);
  const isTangle = turn > (vertex.slides ? REFRACTED_TANGLE : TANGLE);
  const isFine = merged < LONGEST_MERGED * room || min(before, vertex.length) < 0.1 * merged;
  return (isTangle || (isFine && !tangledOnly)) && !hidesFeature(kept, next, totalEnergy, totalLength);
}

/** Drops the vertices at tangles, and unless `tangledOnly` also those that the room does not call for. */
export function dropVertices(tangledOnly: bool): void {
  const last = lastVertex();
  let kept = vertexAt(0);
  let count = 2;
  for (let vertex = kept.next; vertex !== last; vertex = vertex.next) {
    if (isDispensable(kept, vertex, tangledOnly)) continue;
    kept = kept.next;
    kept.copyFrom(vertex);
    count++;
  }
  if (count === vertexCount) return;
  kept.next.copyFrom(last);
  resizeChain(count);
  updateEdges();
}
