import { norm } from "./accurate";
import { sagittaOf } from "./arc";
import { ARC, Child, CIRCLE, Site, siteOf } from "./image";

/** Boxes grow by this share of their coordinates, which covers rounding and the gaps that count as touching. */
const PADDING: f64 = 16 * f64.EPSILON;

/** Points the box along the principal axis of its sites' ends, so that long slanted sides get thin boxes. */
function fitAxis(image: usize, child: Child): void {
  const origin = v128.load(changetype<usize>(siteOf(image, child.firstSite)));
  let sums = f64x2.splat(0);
  let squares = f64x2.splat(0);
  let products = f64x2.splat(0);
  for (let index = child.firstSite; index < child.endSite; index++) {
    const site = changetype<usize>(siteOf(image, index));
    for (let end: usize = 0; end < 32; end += 16) {
      const point = f64x2.sub(v128.load(site + end), origin);
      sums = f64x2.add(sums, point);
      squares = f64x2.add(squares, f64x2.mul(point, point));
      products = f64x2.add(products, f64x2.mul(point, v128.shuffle<f64>(point, point, 1, 0)));
    }
  }
  const count = <f64>(2 * (child.endSite - child.firstSite));
  const sumX = f64x2.extract_lane(sums, 0);
  const sumY = f64x2.extract_lane(sums, 1);
  const xx = f64x2.extract_lane(squares, 0) - (sumX * sumX) / count;
  const yy = f64x2.extract_lane(squares, 1) - (sumY * sumY) / count;
  const cosine = (xx - yy) / (xx + yy);
  const sine = (2 * (f64x2.extract_lane(products, 0) - (sumX * sumY) / count)) / (xx + yy);
  // (cosine, sine) points at twice the axis' angle.
  const spread = norm(cosine, sine);
  const axisX = cosine > 0 ? spread + cosine : sine;
  const axisY = cosine > 0 ? sine : spread - cosine;
  const length = norm(axisX, axisY);
  const hasAxis = length > 1e-9 && length < 1e9;
  child.axisX = hasAxis ? axisX / length : 1;
  child.axisY = hasAxis ? axisY / length : 0;
}

/** How far an arc reaches in a direction, from its start. It is 0 unless that is further than its ends do. */
function reachOf(arc: Site, x: f64, y: f64): f64 {
  const along = (arc.bx - arc.ax) * x + (arc.by - arc.ay) * y;
  const outward = (copysign(1, arc.bulge) * ((arc.by - arc.ay) * x - (arc.bx - arc.ax) * y)) / arc.length;
  const square = arc.bulge * arc.bulge;
  // The direction is at an angle φ from the arc's middle, and 1 − cos φ = sin² φ / (1 + cos φ).
  const sine = along / arc.length;
  const versine = outward > 0 ? (sine * sine) / (1 + outward) : 1 - outward;
  if (versine * (1 + square) > 2 * square) return 0;
  const radius = (arc.length * (1 + square)) / (4 * abs(arc.bulge));
  return 0.5 * along + sagittaOf(arc) * outward + radius * versine;
}

/** Fits a child's box around its sites. A child with none gets a box that nothing comes near. */
export function fitBox(image: usize, child: Child): void {
  if (child.firstSite === child.endSite) {
    child.centerX = child.centerY = child.axisY = 0;
    child.axisX = 1;
    child.halfLength = child.halfWidth = -Infinity;
    return;
  }
  fitAxis(image, child);
  const origin = siteOf(image, child.firstSite);
  const perX = f64x2(child.axisX, -child.axisY);
  const perY = f64x2(child.axisY, child.axisX);
  let low = f64x2.splat(0);
  let high = f64x2.splat(0);
  for (let index = child.firstSite; index < child.endSite; index++) {
    const site = siteOf(image, index);
    const radius = f64x2.splat(site.kind === CIRCLE ? site.length : 0);
    for (let end = 0; end < 2; end++) {
      const dx = f64x2.splat((end ? site.bx : site.ax) - origin.ax);
      const dy = f64x2.splat((end ? site.by : site.ay) - origin.ay);
      const local = f64x2.add(f64x2.mul(dx, perX), f64x2.mul(dy, perY));
      low = f64x2.pmin(low, f64x2.sub(local, radius));
      high = f64x2.pmax(high, f64x2.add(local, radius));
      if (end || site.kind !== ARC) continue;
      const x = child.axisX;
      const y = child.axisY;
      low = f64x2.pmin(low, f64x2.sub(local, f64x2(reachOf(site, -x, -y), reachOf(site, y, -x))));
      high = f64x2.pmax(high, f64x2.add(local, f64x2(reachOf(site, x, y), reachOf(site, -y, x))));
    }
  }
  const u = 0.5 * f64x2.extract_lane(f64x2.add(low, high), 0);
  const v = 0.5 * f64x2.extract_lane(f64x2.add(low, high), 1);
  const halfLength = f64x2.extract_lane(high, 0) - u;
  const halfWidth = f64x2.extract_lane(high, 1) - v;
  child.centerX = origin.ax + (u * child.axisX - v * child.axisY);
  child.centerY = origin.ay + (u * child.axisY + v * child.axisX);
  const padding = PADDING * (abs(child.centerX) + abs(child.centerY) + halfLength + halfWidth);
  child.halfLength = halfLength + padding;
  child.halfWidth = halfWidth + padding;
}
