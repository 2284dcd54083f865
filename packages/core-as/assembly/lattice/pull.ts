// The inner loop of the min rule: what each point of a tile could be reached at through one more edge.
import { densities, distances, stride, TILE } from "./lattice";
import { afterFirstRun, endOfFirstRun, STEP_BYTES, Step, startOfFirstRun } from "./stencil";

/** The offers to a tile's points, by rows. */
export const offers = memory.data(TILE * TILE * 8, 16);

/** Fills `offers` from the steps of some sectors, as if no edge were blocked. */
export function pullTile(corner: i32, sectors: u32): void {
  for (let k = 0; k < TILE * TILE; k += 2) v128.store(offers + 8 * k, f64x2.splat(Infinity));
  for (let rest = sectors; rest !== 0; rest = afterFirstRun(rest)) {
    pullTwoRows(corner, rest, offers);
    pullTwoRows(corner + 2 * stride, rest, offers + 16 * TILE);
  }
}

/** One instruction, where `max` spends several and a branch on NaN. */
export function greater(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

function through(distance: v128, length: v128, density: v128, otherDensity: v128): v128 {
  return f64x2.add(distance, f64x2.mul(length, f64x2.pmax(density, otherDensity)));
}

/** Eight points keep their densities and their best offers in registers, so the loop has no store and no branch. */
function pullTwoRows(corner: i32, sectors: u32, out: usize): void {
  const first = distances + (usize(corner) << 3);
  const toDensity = densities - distances;
  const up = usize(stride) << 3;
  const density0 = v128.load(first + toDensity);
  const density1 = v128.load(first + toDensity, 16);
  const density2 = v128.load(first + toDensity + up);
  const density3 = v128.load(first + toDensity + up, 16);
  let best0 = v128.load(out);
  let best1 = v128.load(out, 16);
  let best2 = v128.load(out, 32);
  let best3 = v128.load(out, 48);
  for (let at = startOfFirstRun(sectors), end = endOfFirstRun(sectors); at < end; at += STEP_BYTES) {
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
