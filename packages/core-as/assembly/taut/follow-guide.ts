// Moves a path onto a guide by flips alone, so that it stays on its route whatever the guide does.
import { make, mark, release } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { HalfEdge, inner, Vertex } from "../medial/diagram";
import { separation } from "../medial/pose";
import { clamp } from "../medial/scalars";
import { advanceRoughly } from "./advance";
import { Guide, GuideNode } from "./guide";

/** The guide cannot tell on which side of it a vertex lies that is further off than this. */
const SIGHT: f64 = 0.6;
const PLACING_STEPS = 8;
const PLACED: f64 = 1e-8;

/** A gate without its leg, and the segment of the guide that is level with it. */
@unmanaged
export class LooseGate {
  t: f64;
  edge: HalfEdge;
  segment: GuideNode;
}

export function looseGate(edge: HalfEdge, t: f64, segment: GuideNode): LooseGate {
  const gate = make<LooseGate>();
  gate.edge = edge;
  gate.t = t;
  gate.segment = segment;
  return gate;
}

/** Returns the gates of the moved path. The given list is used up. */
export function followGuide(gates: List<LooseGate>, guide: Guide): List<LooseGate> {
  let moved = gates;
  for (let side = -1; side <= 1; side += 2) {
    const ahead = moved;
    ahead.reverse();
    moved = listFor<LooseGate>(ahead.length);
    while (ahead.length > 0) {
      const gate = ahead.pop();
      if (moved.length > 0 && moved.last.edge === gate.edge.twin) moved.pop();
      else if (isPassed(side > 0 ? gate.edge.end : gate.edge.start, gate, guide, side))
        flip(gate.edge, side, ahead, guide.segment);
      else moved.push(gate);
    }
  }
  for (let index = 0; index < moved.length; index++) place(moved.at(index), guide);
  return moved;
}

/** Whether the guide runs beyond a vertex that is on the path's right (side 1) or left (−1). */
function isPassed(vertex: Vertex, gate: LooseGate, guide: Guide, side: i32): bool {
  const d = vertex.h - guide.margin;
  const near = gate.segment.pose;
  if (!(d > 0 && separation(vertex, near) < SIGHT * max(d, near.h))) return false;
  guide.segment = gate.segment;
  return f64(side) * guide.offsetOf(vertex) < 0 && guide.isLevelWith(vertex);
}

/** Puts the other edges of the vertex ahead, in the reverse of the order in which they are crossed. */
function flip(edge: HalfEdge, side: i32, ahead: List<LooseGate>, segment: GuideNode): void {
  for (let other = around(edge.twin, -side); other !== edge; other = around(other.twin, -side)) {
    if (ahead.length > 0 && ahead.last.edge === other) ahead.pop();
    else ahead.push(looseGate(other.twin, side > 0 ? -other.high : -other.low, segment));
  }
}

function around(edge: HalfEdge, side: i32): HalfEdge {
  return inner(side > 0 ? edge.next : edge.previous);
}

/** Slides a gate to where the guide crosses its edge, by Newton's method within a bracket. */
function place(gate: LooseGate, guide: Guide): void {
  const edge = gate.edge;
  const scope = mark();
  let left = -Infinity;
  let right = Infinity;
  guide.segment = gate.segment;
  for (let step = 0; step < PLACING_STEPS; step++) {
    const pose = edge.at(gate.t);
    const offset = guide.offsetOf(pose);
    const course = guide.segment.pose;
    if (!(abs(offset) > PLACED && guide.isLevelWith(pose))) break;
    if (offset < 0) left = gate.t;
    else right = gate.t;
    const sine = max(abs(offset) / SIGHT, pose.dirX * course.dirY - pose.dirY * course.dirX);
    const next = clamp(advanceRoughly(edge, gate.t, -offset / sine, guide.margin), edge.low, edge.high);
    if (next === gate.t) break;
    gate.t = next > left && next < right ? next : (left + right) / 2;
  }
  gate.segment = guide.segment;
  release(scope);
}
