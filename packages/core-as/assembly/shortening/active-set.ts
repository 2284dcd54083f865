// Minimises ½ tᵀA t + gᵀt + Σ φᵢ(tᵢ) over the moves t, where A is tridiagonal and each φᵢ is convex and piecewise
// linear. Each round solves for the free moves, holds those that pass a knot, and frees those that are pulled off one.
import { lastVertex, Vertex, vertexAt } from "./chain";

const MOST_ROUNDS = 60;
const FORCE_ROUNDING: f64 = 1e-11;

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

function solveFreeMoves(): void {
  const first = vertexAt(0);
  const last = lastVertex();
  first.factor = first.move = last.move = 0;
  for (let vertex = first.next; vertex !== last; vertex = vertex.next) {
    if (isHeld(vertex)) {
      vertex.factor = 0;
      vertex.move = vertex.knot(vertex.state >> 1);
      continue;
    }
    const before = vertex.previous;
    let pivot = vertex.diagonal - before.coupling * before.factor;
    // Far from the minimum, or past a conjugate point, A is indefinite. Stiffening the row keeps the move downhill.
    if (pivot <= 0.25 * abs(vertex.coupling)) {
      const stiff = max(abs(vertex.coupling), abs(before.coupling));
      vertex.diagonal += stiff - pivot;
      pivot = stiff;
    }
    vertex.factor = vertex.coupling / pivot;
    vertex.move = -(vertex.gradient + vertex.force(vertex.state >> 1) + before.coupling * before.move) / pivot;
  }
  for (let vertex = last.previous; vertex !== first; vertex = vertex.previous) {
    vertex.move -= vertex.factor * vertex.next.move;
  }
}

function stiffnessTimesMoves(vertex: Vertex): f64 {
  const before = vertex.previous;
  return before.coupling * before.move + vertex.diagonal * vertex.move + vertex.coupling * vertex.next.move;
}

/** −1, 0 or 1: where the vertex's state should go. */
function shiftOfState(vertex: Vertex): i32 {
  const index = vertex.state >> 1;
  if (!isHeld(vertex)) return <i32>(vertex.move > vertex.knot(index + 1)) - <i32>(vertex.move < vertex.knot(index));
  const pull = -vertex.gradient - stiffnessTimesMoves(vertex);
  const slack = FORCE_ROUNDING * abs(pull) + 4 * f64.EPSILON * vertex.weight;
  if (index < vertex.cutCount && pull > vertex.force(index) + slack) return 1;
  return index > 0 && pull < vertex.force(index - 1) - slack ? -1 : 0;
}

/** Sets every vertex's `move` and `pinned`. Returns false if the states had not settled. */
export function solveMoves(): bool {
  const last = lastVertex();
  let settled = false;
  for (let round = 0; round < MOST_ROUNDS && !settled; round++) {
    solveFreeMoves();
    settled = true;
    for (let vertex = vertexAt(1); vertex !== last; vertex = vertex.next) {
      const shift = shiftOfState(vertex);
      vertex.state += shift;
      if (shift !== 0) settled = false;
    }
  }
  for (let vertex = vertexAt(1); vertex !== last; vertex = vertex.next) {
    vertex.move = max(vertex.knot(0), min(vertex.knot(vertex.cutCount), vertex.move));
    vertex.pinned = isHeld(vertex) && vertex.state > 0 && vertex.state < 2 * vertex.cutCount;
  }
  return settled;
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
