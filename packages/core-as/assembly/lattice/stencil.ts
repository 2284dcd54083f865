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
  /** A bit for each sector in which the far tile sees the near one along such an edge. */
  sectors: u32;
}

export const STEP_BYTES: usize = 24;

/** The steps are sorted into sectors by their direction. This holds the address of each sector's first, and the end. */
const SECTORS = 32;
const sectorStarts = memory.data(4 * (SECTORS + 1), 4);

export let firstStep: usize = 0;
export let endOfSteps: usize = 0;
export let firstTileStep: usize = 0;
export let endOfTileSteps: usize = 0;

export function buildStencil(): void {
  const radius = i32(Math.SQRT2 * settings.m);
  firstStep = endOfSteps = heap.alloc(usize((2 * radius + 1) * (2 * radius + 1)) * STEP_BYTES);
  store<usize>(sectorStarts, firstStep);
  for (let sector = 0; sector < SECTORS; sector++) addSector(sector, radius);
  const tiles = (radius + TILE - 1) / TILE;
  firstTileStep = endOfTileSteps = heap.alloc(usize((2 * tiles + 1) * (2 * tiles + 1)) * STEP_BYTES);
  for (let j = -tiles; j <= tiles; j++) {
    for (let i = -tiles; i <= tiles; i++) addTileStep(TILE * i, TILE * j);
  }
}

/** The address of the first step in the first run of consecutive sectors of a set, which is not empty. */
export function startOfFirstRun(sectors: u32): usize {
  return load<usize>(sectorStarts + 4 * ctz(sectors));
}

/** Adding a set's lowest bit clears its first run, and sets the bit after that. */
export function endOfFirstRun(sectors: u32): usize {
  return load<usize>(sectorStarts + 4 * ctz(sectors + (sectors & -sectors)));
}

export function afterFirstRun(sectors: u32): u32 {
  return sectors & (sectors + (sectors & -sectors));
}

/** Counts counterclockwise from the positive x axis, evenly along the sides of the square |i| + |j| = 1. */
function sectorOf(i: i32, j: i32): i32 {
  if (j < 0 || (j === 0 && i < 0)) return SECTORS / 2 + sectorOf(-i, -j);
  const size = abs(i) + j;
  return ((SECTORS / 4) * (size - i)) / size;
}

function addSector(sector: i32, radius: i32): void {
  const signI = sector < SECTORS / 4 || sector >= (3 * SECTORS) / 4 ? 1 : -1;
  const signJ = sector < SECTORS / 2 ? 1 : -1;
  for (let j = 0; j <= radius; j++) {
    for (let i = 0; i <= radius; i++) {
      if (isEdge(i, j) && sectorOf(signI * i, signJ * j) === sector) addStep(signI * i, signJ * j);
    }
  }
  store<usize>(sectorStarts + 4 * (sector + 1), endOfSteps);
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
  let sectors: u32 = 0;
  for (let j = rows - TILE + 1; j < rows + TILE; j++) {
    for (let i = columns - TILE + 1; i < columns + TILE; i++) {
      if (!isEdge(i, j)) continue;
      shortest = min(shortest, lengthOf(i, j));
      sectors |= 1 << sectorOf(-i, -j);
    }
  }
  if (shortest === Infinity) return;
  const step = changetype<TileStep>(endOfTileSteps);
  step.excess = shortest - settings.m * settings.h;
  step.length = lengthOf(columns, rows);
  step.sectors = sectors;
  step.tiles = (rows / TILE) * (stride / TILE) + columns / TILE;
  endOfTileSteps += STEP_BYTES;
}
