// The search under the integral and distance rules, where a weight is dear and should be computed once at most:
// Dijkstra's algorithm, steered by a lower bound on the rest of the way (A*).
import { MinHeap } from "../graph/heap";
import { prepareAround } from "./blocks";
import { CAUTION, edgeWeight } from "./edge";
import { Endpoint, head, tail, target } from "./endpoint";
import { shortest, sourceLinks, updateShortest } from "./ends";
import { metricDistance } from "./host";
import { densityOf, distanceOf, setDistance, stride, tileAt, tileIndex } from "./lattice";
import { settings } from "./settings";
import { endOfSteps, firstStep, STEP_BYTES, Step } from "./stencil";

let queue = changetype<MinHeap>(0);

export function beginEdgeSearch(emptyQueue: MinHeap): void {
  queue = emptyQueue;
  for (let k = 0; k < sourceLinks.count; k++) {
    head.moveToNode(sourceLinks.node(k));
    improve(head, sourceLinks.cost(k));
  }
}

export function takeNextNode(): void {
  if (queue.minKey() > shortest) {
    queue.clear();
    return;
  }
  const node = queue.pop();
  const column = node % stride;
  const row = node / stride;
  if (isSettled(column, row)) return;
  const tile = tileAt(tileIndex(column, row));
  tile.marks |= bitOf(column, row);
  if (tile.holdsTarget) updateShortest();
  tail.moveTo(column, row);
  for (let at = firstStep; at < endOfSteps; at += STEP_BYTES) {
    const step = changetype<Step>(at);
    relax(column + step.i, row + step.j, step.length);
  }
}

function bitOf(column: i32, row: i32): i32 {
  return 1 << (((row & 3) << 2) | (column & 3));
}

function isSettled(column: i32, row: i32): bool {
  return (tileAt(tileIndex(column, row)).marks & bitOf(column, row)) !== 0;
}

function relax(column: i32, row: i32, length: f64): void {
  if (isSettled(column, row)) return;
  prepareAround(column, row);
  if (densityOf(row * stride + column) === Infinity) return;
  head.moveTo(column, row);
  const before = distanceOf(tail.node);
  const offer = before + edgeWeight(tail, head, length, distanceOf(head.node) - before);
  if (offer < distanceOf(head.node)) improve(head, offer);
}

function improve(end: Endpoint, distance: f64): void {
  setDistance(end.node, distance);
  queue.push(distance + CAUTION * restOfWay(end), end.node);
}

/** A metric in which no edge is longer than its weight: the caller's own, or j for the quasihyperbolic density. */
function restOfWay(end: Endpoint): f64 {
  if (settings.hasMetric > 0) return end.node === target.node ? 0 : metricDistance(end.node, target.node);
  return settings.hasWeight > 0 ? 0 : Math.log1p(end.separation(target) * max(end.density, target.density));
}
