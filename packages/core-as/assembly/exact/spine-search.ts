// Lists routes with a lower bound for each. A path crosses the spokes under every edge of its spine, at no more than
// the edge's clearance. That forces some length across the spokes and some change of log d, at right angles to each
// other. A shortest path does not come back to a pair of spokes, so its spine has no loop.

import { make } from "../arena/arena";
import { filledList, List, listFor } from "../arena/list";
import { Diagram, HalfEdge, inner } from "../medial/diagram";
import { Place } from "../medial/locate";
import { norm } from "../medial/scalars";
import { widthOf } from "./edge-length";
import { logRatio } from "./elementary";
import { measureWidths, widthsTo } from "./widths";

/** The last edge of the beginning of a spine. */
@unmanaged
export class Branch {
  /** The widths to the edge's end, and to the end point if that is under the edge. */
  across: f64;
  arrival: f64;
  /** The least clearance before this edge. */
  narrowest: f64;
  /** The least width of a whole spine that goes this way. */
  least: f64;
  edge: HalfEdge;
  parent: Branch | null;

  /** If the spine stops here, no path of its route is shorter. */
  get bound(): f64 {
    return boundFor(this.arrival, this.narrowest);
  }

  spine(): List<HalfEdge> {
    const edges = listFor<HalfEdge>(8);
    let branch: Branch | null = this;
    while (branch) {
      edges.push(branch.edge);
      branch = branch.parent;
    }
    edges.reverse();
    return edges;
  }
}

const MOST_STEPS = 200_000;

let from = changetype<Place>(0);
let to = changetype<Place>(0);
let widthsLeft = changetype<List<f64>>(0);
let steps = 0;

export function beginSpineSearch(diagram: Diagram, start: Place, end: Place): void {
  from = start;
  to = end;
  steps = 0;
  measureWidths(diagram);
  widthsLeft = widthsTo(diagram, to.edge, to.t);
}

/** Adds the spines whose bound is at most `length`, the most promising first. False if it had to stop at `most`. */
export function findSpines(spines: List<Branch>, length: f64, most: i32): bool {
  const passed = filledList<i32>(widthsLeft.length, 0);
  const stack = listFor<Branch>(16);
  stack.push(branchAlong(from.edge, null, Infinity));
  stack.push(branchAlong(from.edge.twin, null, Infinity));
  stack.sort(isLessPromising, 0, 2);
  let tip: Branch | null = null;
  while (stack.length > 0) {
    if (spines.length >= most || steps++ > MOST_STEPS) return false;
    const branch = stack.pop();
    const edge = branch.edge;
    if (boundFor(branch.least, branch.narrowest) > length) continue;
    while (tip && tip !== branch.parent) {
      if (tip.parent) passed.set(tip.edge.start.number, 0);
      tip = tip.parent;
    }
    tip = branch;
    if (branch.parent) passed.set(edge.start.number, 1);
    // With both ends under one edge, its two directions are the same route.
    const repeats = !branch.parent && edge !== from.edge;
    if (branch.arrival < Infinity && !repeats && branch.bound <= length) spines.push(branch);
    if (passed.at(edge.end.number) || edge.end.h === 0) continue;
    const narrowest = min(branch.narrowest, branch.parent ? edge.narrowest.h : edge.end.h);
    const first = stack.length;
    for (let next = inner(edge.next); next !== edge.twin; next = inner(next.twin.next)) {
      stack.push(branchAlong(next, branch, narrowest));
    }
    stack.sort(isLessPromising, first, stack.length);
  }
  return true;
}

function isLessPromising(a: Branch, b: Branch): bool {
  return a.least > b.least;
}

function branchAlong(edge: HalfEdge, parent: Branch | null, narrowest: f64): Branch {
  const branch = make<Branch>();
  branch.edge = edge;
  branch.parent = parent;
  branch.narrowest = narrowest;
  branch.across = parent ? parent.across + edge.width : widthOf(edge, edge === from.edge ? from.t : -from.t, edge.high);
  branch.arrival = Infinity;
  if (edge === to.edge || edge === to.edge.twin) {
    branch.arrival = parent ? parent.across + widthOf(edge, edge.low, edge === to.edge ? to.t : -to.t) : 0;
  }
  branch.least = min(branch.arrival, branch.across + widthsLeft.at(edge.end.number));
  return branch;
}

function boundFor(across: f64, narrowest: f64): f64 {
  const lowest = min(min(from.h, to.h), narrowest);
  return norm(across, logRatio(from.h, lowest) + logRatio(to.h, lowest));
}
