// Reads the path back from the distances alone. No predecessors are stored, so the path does not depend on the order
// of the search, and ties are settled by a rule: come from the node nearest to the start in the graph, then from the
// one nearest to it in the plane, then from the lowest and leftmost.
import { edgeWeight } from "./edge";
import { head, source, tail } from "./endpoint";
import { directWeight, shortest, sourceLinks, targetLinks } from "./ends";
import { distanceOf, NONE, setDistance, stride } from "./lattice";
import { tieTolerance } from "./settings";
import { endOfSteps, firstStep, STEP_BYTES, Step } from "./stencil";

const FIRST_CAPACITY = 256;

/** The path's nodes from last to first, 16 bytes each: the distance, then the node, both as f64. */
export let trail: usize = 0;
let count = 0;
let capacity = 0;

let chosen = NONE;
let chosenDistance: f64 = 0;
let chosenSeparation: f64 = 0;

/** Returns the number of nodes in `trail`, or NONE if the weights are no longer those that the search saw. */
export function tracePath(): i32 {
  count = 0;
  capacity = FIRST_CAPACITY;
  trail = heap.alloc(16 * capacity);
  if (isTight(0, directWeight, shortest)) return 0;
  do {
    chosen = NONE;
    if (count === 0) chooseLastNode();
    else choosePredecessor(nodeAt(count - 1), distanceAt(count - 1));
    // A dead end needs edges so light that adding them changes no distance.
    if (chosen !== NONE) extendTrail();
    else if (count-- === 0) return NONE;
  } while (count === 0 || !followsSource(nodeAt(count - 1), distanceAt(count - 1)));
  return count;
}

function distanceAt(k: i32): f64 {
  return load<f64>(trail + 16 * k);
}

function nodeAt(k: i32): i32 {
  return i32(load<f64>(trail + 16 * k, 8));
}

function extendTrail(): void {
  if (count === capacity) {
    capacity *= 2;
    trail = heap.realloc(trail, 16 * capacity);
  }
  v128.store(trail + 16 * count++, f64x2(chosenDistance, f64(chosen)));
  // No node can be chosen twice.
  setDistance(chosen, Infinity);
}

function isTight(before: f64, weight: f64, after: f64): bool {
  return before + weight * (1 - tieTolerance()) <= after;
}

function followsSource(node: i32, distance: f64): bool {
  for (let k = 0; k < sourceLinks.count; k++) {
    if (sourceLinks.node(k) === node) return isTight(0, sourceLinks.cost(k), distance);
  }
  return false;
}

function chooseLastNode(): void {
  for (let k = 0; k < targetLinks.count; k++) {
    if (!isTight(distanceOf(targetLinks.node(k)), targetLinks.cost(k), shortest)) continue;
    tail.moveToNode(targetLinks.node(k));
    considerTail();
  }
}

function choosePredecessor(node: i32, distance: f64): void {
  const column = node % stride;
  const row = node / stride;
  head.moveTo(column, row);
  for (let at = firstStep; at < endOfSteps; at += STEP_BYTES) {
    const step = changetype<Step>(at);
    const before = distanceOf(node + step.nodes);
    if (before > distance) continue;
    tail.moveTo(column + step.i, row + step.j);
    const limit = (distance - before) * (1 + 2 * tieTolerance()) + f64.EPSILON * distance;
    if (isTight(before, edgeWeight(tail, head, step.length, limit), distance)) considerTail();
  }
}

function considerTail(): void {
  const distance = distanceOf(tail.node);
  const separation = tail.separation(source);
  if (chosen !== NONE && !beatsChosen(distance, separation)) return;
  chosen = tail.node;
  chosenDistance = distance;
  chosenSeparation = separation;
}

function beatsChosen(distance: f64, separation: f64): bool {
  if (!areTied(distance, chosenDistance)) return distance < chosenDistance;
  return areTied(separation, chosenSeparation) ? tail.node < chosen : separation < chosenSeparation;
}

function areTied(a: f64, b: f64): bool {
  return abs(a - b) <= tieTolerance() * max(a, b);
}
