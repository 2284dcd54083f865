// Finds which points of a block are nodes, and their densities, from one query of the boundary's index.
import { norm } from "../boundary/accurate";
import { headerOf, Site, siteOf } from "../boundary/image";
import { clearance, lastNearestSite } from "../boundary/nearest";
import { distanceTo } from "../boundary/site";
import { encloses } from "../boundary/winding";
import { sitesWithin } from "../boundary/within";
import { weightAt } from "./host";
import {
  BLOCK,
  boundary,
  densities,
  halfSide,
  isInBox,
  radiusOf,
  setDensity,
  stride,
  TILE,
  tileAt,
  tileIndex,
  xOf,
  yOf,
} from "./lattice";
import { MIN_RULE, reach, settings } from "./settings";
import { beginTile, includeSite, squares } from "./tile-clearance";

/** The sites that may be nearest to a point of the block (i32), and their distances from a tile's centre (f64). */
let sites: usize = 0;
let siteDistances: usize = 0;
let siteCount = 0;
let guess = 0;

// The last point that was found to be inside or outside, and its clearance.
let knownX: f64 = 0;
let knownY: f64 = 0;
let knownClearance: f64 = 0;
let knownInside = false;

export function reserveSites(): void {
  sites = heap.alloc(4 * headerOf(boundary).siteCount);
  siteDistances = heap.alloc(8 * headerOf(boundary).siteCount);
  guess = 0;
  knownClearance = -Infinity;
}

export function findNodesOfBlock(column: i32, row: i32): void {
  const x = xOf(column) + halfSide(BLOCK);
  const y = yOf(row) + halfSide(BLOCK);
  const radius = clearance(boundary, x, y, guess) + 2 * radiusOf(BLOCK);
  guess = lastNearestSite();
  siteCount = sitesWithin(boundary, x, y, radius, sites, i32.MAX_VALUE);
  for (let j = 0; j < BLOCK; j += TILE) {
    for (let i = 0; i < BLOCK; i += TILE) findNodesOfTile(column + i, row + j);
  }
}

function findNodesOfTile(column: i32, row: i32): void {
  const x = xOf(column) + halfSide(TILE);
  const y = yOf(row) + halfSide(TILE);
  const radius = radiusOf(TILE);
  const room = measureSites(x, y);
  const isUniform = room > radius;
  const tile = tileAt(tileIndex(column, row));
  if (isUniform && !isInside(x, y, room)) {
    tile.ceiling = -Infinity;
    for (let k = 0; k < TILE * TILE; k++) setDensity((row + (k >> 2)) * stride + column + (k & 3), Infinity);
    return;
  }
  beginTile(column, row);
  for (let k = 0; k < siteCount; k++) {
    if (load<f64>(siteDistances + 8 * k) <= room + 2 * radius) includeSite(listedSite(k));
  }
  const isWhole = room > radius + settings.margin && isInBox(column, row) && isInBox(column + TILE - 1, row + TILE - 1);
  if (isWhole && !usesWeight()) storeReciprocals(row * stride + column);
  else if (storeNodes(column, row) === 0) tile.ceiling = -Infinity;
  tile.isWalled = room <= radius + reach() + settings.margin;
}

function listedSite(k: i32): Site {
  return siteOf(boundary, load<i32>(sites + 4 * k));
}

/** Fills `siteDistances`, and returns the least. */
function measureSites(x: f64, y: f64): f64 {
  let least = Infinity;
  for (let k = 0; k < siteCount; k++) {
    const distance = distanceTo(listedSite(k), x, y);
    store<f64>(siteDistances + 8 * k, distance);
    least = select(distance, least, distance < least);
  }
  return least;
}

/** Two points are on the same side of the boundary if the disks of their clearances overlap. */
function isInside(x: f64, y: f64, room: f64): bool {
  if (norm(x - knownX, y - knownY) > 0.99 * (room + knownClearance)) knownInside = encloses(boundary, x, y);
  knownX = x;
  knownY = y;
  knownClearance = room;
  return knownInside;
}

function usesWeight(): bool {
  return settings.hasWeight > 0 && settings.rule === MIN_RULE;
}

function storeReciprocals(corner: i32): void {
  const one = f64x2.splat(1);
  const margin = f64x2.splat(settings.margin);
  for (let j = 0; j < TILE; j++) {
    const at = densities + (usize(corner + j * stride) << 3);
    v128.store(at, f64x2.div(one, f64x2.sub(f64x2.sqrt(v128.load(squares + 32 * j)), margin)));
    v128.store(at, f64x2.div(one, f64x2.sub(f64x2.sqrt(v128.load(squares + 32 * j, 16)), margin)), 16);
  }
}

/** Returns the number of nodes. Rows alternate in direction, so that each point is next to the last. */
function storeNodes(column: i32, row: i32): i32 {
  let count = 0;
  for (let k = 0; k < TILE * TILE; k++) {
    const j = k >> 2;
    const i = j & 1 ? ~k & 3 : k & 3;
    const x = xOf(column + i);
    const y = yOf(row + j);
    const room = sqrt(load<f64>(squares + 8 * (TILE * j + i)));
    const d = room - settings.margin;
    let density = Infinity;
    if (d > settings.guard && isInBox(column + i, row + j) && isInside(x, y, room)) {
      density = usesWeight() ? weightAt(x, y, d) : 1 / d;
      count++;
    }
    setDensity((row + j) * stride + column + i, density);
  }
  return count;
}
