// Minimises ½ tᵀA t + gᵀt + Σ φᵢ(tᵢ) over the moves t, where A is tridiagonal and each φᵢ is convex and piecewise
// linear. Each move is held at a knot or free between two. The states are changed one at a time, with all free moves
// following: changing them together goes round in circles, and frees a stretch only one vertex a round.
import { lastVertex, Vertex, vertexAt } from "./chain";

const MOST_SWEEPS = 40;
const ROUNDING: f64 = 1e-14;

/** The greatest weight at a vertex whose last move was held back by the limit on its size, or 0. */
export let confinedWeight: f64 = 0;

function isHeld(vertex: Vertex): bool {
  return (vertex.state & 1) === 0;
}

/** Starts at the kink that is nearest if the vertex was on one, and else on the piece where it stands. */
export function guessState(vertex: Vertex): void {
  let piece = 0;
  while (piece + 1 < vertex.cutCount && vertex.knot(piece + 1) < 0) piece++;
  vertex.state = 2 * piece + 1;
  const knot = -vertex.knot(piece) < vertex.knot(piece + 1) ? piece : piece + 1;
  if (vertex.pinned && knot > 0 && knot < vertex.cutCount) vertex.state = 2 * knot;
}

/** Puts a vertex in the best state for the energy ½ stiffness t² + push t + φ(t). Returns true if that is a change. */
function chooseState(vertex: Vertex, stiffness: f64, push: f64): bool {
  const slack = ROUNDING * vertex.weight;
  const before = vertex.state;
  let state = before;
  // The states alternate between knots and pieces; the next is better if the derivative on the way to it is downhill.
  while (
    state < 2 * vertex.cutCount &&
    stiffness * vertex.knot((state + 1) >> 1) + push + vertex.force(state >> 1) < -slack
  )
    state++;
  while (state > 0 && stiffness * vertex.knot(state >> 1) + push + vertex.force((state - 1) >> 1) > slack) state--;
  vertex.state = state;
  return state !== before;
}

/**
 * Eliminates the vertices one by one from one end, and leaves at each what those behind it add to its row. The sweep
 * before left what those ahead add, so with `chooses` each can take its best state. Returns true if any changed.
 */
function sweep(forwards: bool, chooses: bool): bool {
  const first = vertexAt(0);
  const last = lastVertex();
  let softening: f64 = 0;
  let push: f64 = 0;
  let changed = false;
  for (
    let vertex = forwards ? first.next : last.previous;
    vertex !== first && vertex !== last;
    vertex = forwards ? vertex.next : vertex.previous
  ) {
    const coupling = forwards ? vertex.coupling : vertex.previous.coupling;
    // Far from the minimum, or past a conjugate point, A is indefinite. Stiffening the row keeps the move downhill.
    if (vertex.diagonal - softening <= 0.25 * abs(coupling)) {
      vertex.diagonal = softening + max(abs(vertex.coupling), abs(vertex.previous.coupling));
    }
    if (chooses) {
      if (vertex.diagonal <= softening + vertex.softening) vertex.diagonal = 1.01 * (softening + vertex.softening);
      if (chooseState(vertex, vertex.diagonal - softening - vertex.softening, vertex.gradient + push + vertex.push))
        changed = true;
    }
    vertex.softening = softening;
    vertex.push = push;
    if (isHeld(vertex)) {
      softening = 0;
      push = coupling * vertex.knot(vertex.state >> 1);
    } else {
      const ratio = coupling / (vertex.diagonal - softening);
      softening = ratio * coupling;
      push = -ratio * (vertex.gradient + vertex.force(vertex.state >> 1) + push);
    }
  }
  return changed;
}

/** The moves for the present states, by substituting back after a sweep. */
function substitute(forwards: bool): void {
  const first = vertexAt(0);
  const last = lastVertex();
  first.move = last.move = 0;
  confinedWeight = 0;
  for (
    let vertex = forwards ? first.next : last.previous;
    vertex !== first && vertex !== last;
    vertex = forwards ? vertex.next : vertex.previous
  ) {
    const index = vertex.state >> 1;
    const pull = forwards ? vertex.previous.coupling * vertex.previous.move : vertex.coupling * vertex.next.move;
    const move = isHeld(vertex)
      ? vertex.knot(index)
      : -(vertex.gradient + vertex.force(index) + vertex.push + pull) / (vertex.diagonal - vertex.softening);
    vertex.move = max(vertex.knot(0), min(vertex.knot(vertex.cutCount), move));
    vertex.pinned = isHeld(vertex) && index > 0 && index < vertex.cutCount;
    if (isHeld(vertex) && !vertex.pinned) confinedWeight = max(confinedWeight, vertex.weight);
  }
}

/** Sets every vertex's `move` and `pinned`. Returns false if the states had not settled. */
export function solveMoves(): bool {
  let forwards = true;
  let changed = true;
  sweep(false, false);
  for (let count = 0; count < MOST_SWEEPS && changed; count++) {
    changed = sweep(forwards, true);
    forwards = !forwards;
  }
  substitute(forwards);
  return !changed;
}

function stiffnessTimesMoves(vertex: Vertex): f64 {
  const before = vertex.previous;
  return before.coupling * before.move + vertex.diagonal * vertex.move + vertex.coupling * vertex.next.move;
}

/** How much the moves lower the model. */
export function predictedGain(): f64 {
  const last = lastVertex();
  let change: f64 = 0;
  for (let vertex = vertexAt(1); vertex !== last; vertex = vertex.next) {
    const low = min(0, vertex.move);
    const high = max(0, vertex.move);
    let work: f64 = 0;
    for (let piece = 0; piece < vertex.cutCount; piece++) {
      work += vertex.force(piece) * max(0, min(high, vertex.knot(piece + 1)) - max(low, vertex.knot(piece)));
    }
    change += vertex.move * (vertex.gradient + 0.5 * stiffnessTimesMoves(vertex)) + (vertex.move < 0 ? -work : work);
  }
  return -change;
}
