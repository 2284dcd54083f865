import { stride, TILE } from "./lattice";
import { settings } from "./settings";

/** An offset (i, j) with m² ≤ i² + j² ≤ 2m². */
@unmanaged
export class Step {
  length: f64;
  i: i32;
  j: i32;
  nodes: i32;
  /** The offset in an array of f64. */
  bytes: i32;
}

/** An offset between two tiles that some edge joins. */
@unmanaged
export class TileStep {
  /** The shortest such edge is this much longer than m h. */
  excess: f64;
  /** From centre to centre. */
  length: f64;
  tiles: i32;
}

export const STEP_BYTES: usize = 24;

export let firstStep: usize = 0;
export let endOfSteps: usize = 0;
export let firstTileStep: usize = 0;
export let endOfTileSteps: usize = 0;

export function buildStencil(): void {
  const radius = i32(Math.SQRT2 * settings.m);
  firstStep = endOfSteps = heap.alloc(usize((2 * radius + 1) * (2 * radius + 1)) * STEP_BYTES);
  for (let j = -radius; j <= radius; j++) {
    for (let i = -radius; i <= radius; i++) if (isEdge(i, j)) addStep(i, j);
  }
  const tiles = (radius + TILE - 1) / TILE;
  firstTileStep = endOfTileSteps = heap.alloc(usize((2 * tiles + 1) * (2 * tiles + 1)) * STEP_BYTES);
  for (let j = -tiles; j <= tiles; j++) {
    for (let i = -tiles; i <= tiles; i++) addTileStep(TILE * i, TILE * j);
  }
}

function isEdge(i: i32, j: i32): bool {
  const m = i32(settings.m);
  return m * m <= i * i + j * j && i * i + j * j <= 2 * m * m;
}

function lengthOf(i: i32, j: i32): f64 {
  return settings.h * sqrt(f64(i * i + j * j));
}

function addStep(i: i32, j: i32): void {
  const step = changetype<Step>(endOfSteps);
  step.length = lengthOf(i, j);
  step.i = i;
  step.j = j;
  step.nodes = j * stride + i;
  step.bytes = 8 * step.nodes;
  endOfSteps += STEP_BYTES;
}

function addTileStep(columns: i32, rows: i32): void {
  let shortest = Infinity;
  for (let j = rows - TILE + 1; j < rows + TILE; j++) {
    for (let i = columns - TILE + 1; i < columns + TILE; i++) {
      if (isEdge(i, j)) shortest = min(shortest, lengthOf(i, j));
    }
  }
  if (shortest === Infinity) return;
  const step = changetype<TileStep>(endOfTileSteps);
  step.excess = shortest - settings.m * settings.h;
  step.length = lengthOf(columns, rows);
  step.tiles = (rows / TILE) * (stride / TILE) + columns / TILE;
  endOfTileSteps += STEP_BYTES;
}
