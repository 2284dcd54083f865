// The inner loop of the min rule: what each point of a tile could be reached at through one more edge.
import { isClear } from "./edge";
import { densities, densityOf, distanceOf, distances, stride, TILE } from "./lattice";
import { head, tail } from "./spot";
import { endOfSteps, firstStep, STEP_BYTES, Step } from "./stencil";

/** The offers to a tile's points, by rows. */
export const offers = memory.data(TILE * TILE * 8, 16);

/** Fills `offers` as if no edge were blocked. */
export function pullTile(corner: i32): void {
  pullTwoRows(distances + (usize(corner) << 3), offers);
  pullTwoRows(distances + (usize(corner + 2 * stride) << 3), offers + 16 * TILE);
}

/** Replaces each offer that comes through a blocked edge by the best through a clear one. */
export function withdrawBlockedOffers(column: i32, row: i32): void {
  for (let k = 0; k < TILE * TILE; k++) {
    const offer = load<f64>(offers + 8 * k);
    const distance = distanceOf((row + (k >> 2)) * stride + column + (k & 3));
    if (offer >= distance || bestClearOffer(column + (k & 3), row + (k >> 2), offer, offer) === offer) continue;
    store<f64>(offers + 8 * k, bestClearOffer(column + (k & 3), row + (k >> 2), offer, distance));
  }
}

function through(distance: v128, length: v128, density: v128, otherDensity: v128): v128 {
  return f64x2.add(distance, f64x2.mul(length, f64x2.pmax(density, otherDensity)));
}

/** Eight points keep their densities and their best offers in registers, so the loop has no store and no branch. */
function pullTwoRows(first: usize, out: usize): void {
  const toDensity = densities - distances;
  const up = usize(stride) << 3;
  const density0 = v128.load(first + toDensity);
  const density1 = v128.load(first + toDensity, 16);
  const density2 = v128.load(first + toDensity + up);
  const density3 = v128.load(first + toDensity + up, 16);
  let best0 = f64x2.splat(Infinity);
  let best1 = best0;
  let best2 = best0;
  let best3 = best0;
  for (let at = firstStep, end = endOfSteps; at < end; at += STEP_BYTES) {
    const length = v128.load64_splat(at, offsetof<Step>("length"));
    const lower = first + changetype<Step>(at).bytes;
    const upper = lower + up;
    best0 = f64x2.pmin(best0, through(v128.load(lower), length, density0, v128.load(lower + toDensity)));
    best1 = f64x2.pmin(best1, through(v128.load(lower, 16), length, density1, v128.load(lower + toDensity, 16)));
    best2 = f64x2.pmin(best2, through(v128.load(upper), length, density2, v128.load(upper + toDensity)));
    best3 = f64x2.pmin(best3, through(v128.load(upper, 16), length, density3, v128.load(upper + toDensity, 16)));
  }
  v128.store(out, best0);
  v128.store(out, best1, 16);
  v128.store(out, best2, 32);
  v128.store(out, best3, 48);
}

/** The best offer through a clear edge, if it is within the limit; else infinity. None is below `least`. */
function bestClearOffer(column: i32, row: i32, least: f64, limit: f64): f64 {
  head.moveTo(column, row);
  const node = head.node;
  const density = f64x2.splat(head.density);
  let best = Infinity;
  for (let at = firstStep, end = endOfSteps; at < end; at += STEP_BYTES) {
    const step = changetype<Step>(at);
    const other = node + step.nodes;
    const offer =
      distanceOf(other) + step.length * f64x2.extract_lane(f64x2.pmax(density, f64x2.splat(densityOf(other))), 0);
    if (offer > limit || offer >= best) continue;
    tail.moveTo(column + step.i, row + step.j);
    if (!isClear(tail, head, step.length)) continue;
    best = offer;
    if (best === least) break;
  }
  return best;
}
