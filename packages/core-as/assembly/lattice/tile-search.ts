// The search under the min rule. It corrects labels a tile at a time: a tile pulls the best offers of its edges all at
// once, and wakes each neighbour that its new distances might improve. When no tile is awake the distances are
// Dijkstra's, to the last bit. The queue's order affects only the work: in the order of their estimated distances
// most tiles pull once, since the edges into a tile start behind it.
import { MinHeap } from "../graph/heap";
import { withdrawBlockedOffers } from "./blocked-offers";
import { prepareAround } from "./blocks";
import { shortest, sourceLinks, updateShortest } from "./ends";
import { densities, densityOf, distances, setDistance, stride, TILE, tileAt, tileIndex } from "./lattice";
import { greater, offers, pullTile } from "./pull";
import { settings } from "./settings";
import { endOfTileSteps, firstTileStep, STEP_BYTES, TileStep } from "./stencil";

/** Lifts a bound clear of the rounding of the sums that it is compared with. */
const ROUND_UP: f64 = 1 + 8 * f64.EPSILON;

let queue = changetype<MinHeap>(0);

export function beginTileSearch(emptyQueue: MinHeap): void {
  queue = emptyQueue;
  for (let k = 0; k < sourceLinks.count; k++) {
    const node = sourceLinks.node(k);
    setDistance(node, sourceLinks.cost(k));
    wakeNeighbours(tileIndex(node % stride, node / stride), sourceLinks.cost(k), densityOf(node));
  }
}

export function takeNextTile(): void {
  const key = queue.minKey();
  const index = queue.pop();
  const tile = tileAt(index);
  if (tile.key !== key) return;
  tile.key = Infinity;
  const column = (index % (stride / TILE)) * TILE;
  const row = (index / (stride / TILE)) * TILE;
  prepareAround(column, row);
  if (tile.ceiling === -Infinity) return;
  pullTile(row * stride + column, tile.marks);
  if (tile.isWalled) withdrawBlockedOffers(column, row, tile.marks);
  tile.marks = 0;
  acceptOffers(index, row * stride + column);
}

function acceptOffers(index: i32, corner: i32): void {
  const infinity = f64x2.splat(Infinity);
  const shortestEdge = f64x2.splat(settings.m * settings.h);
  let leastDistance = infinity;
  let leastDensity = infinity;
  let tileDensity = infinity;
  let ceiling = f64x2.splat(-Infinity);
  for (let k = 0; k < TILE * TILE; k += 2) {
    const at = usize(corner + (k >> 2) * stride + (k & 3)) << 3;
    const offer = v128.load(offers + 8 * k);
    const density = v128.load(densities + at);
    const improves = f64x2.lt(offer, v128.load(distances + at));
    const distance = f64x2.pmin(v128.load(distances + at), offer);
    v128.store(distances + at, distance);
    leastDistance = f64x2.pmin(leastDistance, v128.bitselect(offer, infinity, improves));
    leastDensity = f64x2.pmin(leastDensity, v128.bitselect(density, infinity, improves));
    tileDensity = f64x2.pmin(tileDensity, density);
    // Where there is no node this is ∞ − ∞, which pmax passes over.
    const lightestEdge = f64x2.mul(shortestEdge, density);
    ceiling = f64x2.pmax(ceiling, f64x2.sub(f64x2.mul(distance, f64x2.splat(ROUND_UP)), lightestEdge));
  }
  const tile = tileAt(index);
  tile.ceiling = max(f64x2.extract_lane(ceiling, 0), f64x2.extract_lane(ceiling, 1));
  tile.density = lesserLane(tileDensity);
  if (lesserLane(leastDistance) === Infinity) return;
  if (tile.holdsTarget) updateShortest();
  wakeNeighbours(index, lesserLane(leastDistance), lesserLane(leastDensity));
}

function lesserLane(pair: v128): f64 {
  return f64x2.extract_lane(f64x2.pmin(pair, v128.shuffle<f64>(pair, pair, 1, 0)), 0);
}

/**
 * Some nodes of a tile have improved, and none of them is below this distance or this density. An edge from one of
 * them to v weighs at least m h density(v) + excess × density, and the first term is already in v's ceiling.
 */
function wakeNeighbours(index: i32, distance: f64, density: f64): void {
  if (distance > shortest) return;
  // A slightly better estimate is not worth another entry in the queue.
  const worthwhile = settings.h * density;
  for (let at = firstTileStep, end = endOfTileSteps; at < end; at += STEP_BYTES) {
    const step = changetype<TileStep>(at);
    const tile = tileAt(index + step.tiles);
    const key = distance + step.length * greater(density, tile.density);
    const mayImprove = i32(distance + step.excess * density < tile.ceiling);
    tile.marks |= step.sectors & -mayImprove;
    if (mayImprove & i32(key + worthwhile < tile.key)) {
      tile.key = key;
      queue.push(key, index + step.tiles);
    }
  }
}
