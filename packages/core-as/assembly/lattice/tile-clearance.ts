// The distances to the boundary of a tile's 16 points, two at a time.
import { ARC, CIRCLE, LINE, POINT, SIDE, Site } from "../boundary/image";
import { distanceTo, offsetFrom } from "../boundary/site";
import { TILE, xOf, yOf } from "./lattice";

/** Squared distances to the nearest site so far, by rows. */
export const squares = memory.data(TILE * TILE * 8, 16);
const xs = memory.data(TILE * 8, 16);
const ys = memory.data(TILE * 8, 16);

export function beginTile(column: i32, row: i32): void {
  for (let k = 0; k < TILE; k++) {
    store<f64>(xs + 8 * k, xOf(column + k));
    store<f64>(ys + 8 * k, yOf(row + k));
  }
  for (let k = 0; k < TILE * TILE; k += 2) v128.store(squares + 8 * k, f64x2.splat(Infinity));
}

export function includeSite(site: Site): void {
  if (site.kind === CIRCLE || site.kind === POINT) includeRound(site);
  else if (site.kind === ARC) includeArc(site);
  else includeStraight(site);
}

function lower(at: usize, square: v128): void {
  v128.store(at, f64x2.pmin(v128.load(at), square));
}

/** A point is a circle whose radius, `length`, is 0. */
function includeRound(site: Site): void {
  for (let half: usize = 0; half < 32; half += 16) {
    const dx = f64x2.sub(v128.load(xs + half), f64x2.splat(site.ax));
    for (let row: usize = 0; row < 32; row += 8) {
      const dy = load<f64>(ys + row) - site.ay;
      const gap = f64x2.sub(f64x2.sqrt(f64x2.add(f64x2.mul(dx, dx), f64x2.splat(dy * dy))), f64x2.splat(site.length));
      lower(squares + TILE * row + half, f64x2.mul(gap, gap));
    }
  }
}

function includeArc(site: Site): void {
  for (let k = 0; k < TILE * TILE; k++) {
    const distance = distanceTo(site, load<f64>(xs + 8 * (k % TILE)), load<f64>(ys + 8 * (k / TILE)));
    store<f64>(squares + 8 * k, min(load<f64>(squares + 8 * k), distance * distance));
  }
}

/** All is measured from the tile's first point, whose offset is accurate, so a long side costs no digits. */
function includeStraight(site: Site): void {
  const x = load<f64>(xs);
  const y = load<f64>(ys);
  const ux = (site.bx - site.ax) / site.length;
  const uy = (site.by - site.ay) / site.length;
  const offset = offsetFrom(site, x, y);
  const start = f64x2.splat(site.kind === LINE ? -Infinity : (site.ax - x) * ux + (site.ay - y) * uy);
  const end = f64x2.splat(site.kind === SIDE ? (site.bx - x) * ux + (site.by - y) * uy : Infinity);
  for (let half: usize = 0; half < 32; half += 16) {
    const dx = f64x2.sub(v128.load(xs + half), f64x2.splat(x));
    const alongByX = f64x2.mul(dx, f64x2.splat(ux));
    const acrossByX = f64x2.sub(f64x2.splat(offset), f64x2.mul(dx, f64x2.splat(uy)));
    for (let row: usize = 0; row < 32; row += 8) {
      const dy = load<f64>(ys + row) - y;
      const along = f64x2.add(alongByX, f64x2.splat(dy * uy));
      const across = f64x2.add(acrossByX, f64x2.splat(dy * ux));
      const beyond = f64x2.sub(along, f64x2.pmin(f64x2.pmax(along, start), end));
      lower(squares + TILE * row + half, f64x2.add(f64x2.mul(across, across), f64x2.mul(beyond, beyond)));
    }
  }
}
