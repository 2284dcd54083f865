// Tests against the boxes of both children of a node at once: lane 0 is the first child, lane 1 the second.
import { Child, Site } from "./image";

function along(node: usize, dx: v128, dy: v128): v128 {
  const axisX = v128.load(node, offsetof<Child>("axisX"));
  const axisY = v128.load(node, offsetof<Child>("axisY"));
  return f64x2.abs(f64x2.add(f64x2.mul(dx, axisX), f64x2.mul(dy, axisY)));
}

function across(node: usize, dx: v128, dy: v128): v128 {
  const axisX = v128.load(node, offsetof<Child>("axisX"));
  const axisY = v128.load(node, offsetof<Child>("axisY"));
  return f64x2.abs(f64x2.sub(f64x2.mul(dy, axisX), f64x2.mul(dx, axisY)));
}

export function squaredBoxDistances(node: usize, x: f64, y: f64): v128 {
  const dx = f64x2.sub(f64x2.splat(x), v128.load(node, offsetof<Child>("centerX")));
  const dy = f64x2.sub(f64x2.splat(y), v128.load(node, offsetof<Child>("centerY")));
  const zero = f64x2.splat(0);
  const u = f64x2.pmax(zero, f64x2.sub(along(node, dx, dy), v128.load(node, offsetof<Child>("halfLength"))));
  const v = f64x2.pmax(zero, f64x2.sub(across(node, dx, dy), v128.load(node, offsetof<Child>("halfWidth"))));
  return f64x2.add(f64x2.mul(u, u), f64x2.mul(v, v));
}

/** A bit for each box that a segment may come within the margin of, by the three separating axes. */
export function boxesNearSegment(node: usize, segment: Site, margin: f64): i32 {
  const hx = f64x2.splat(0.5 * (segment.bx - segment.ax));
  const hy = f64x2.splat(0.5 * (segment.by - segment.ay));
  const dx = f64x2.add(f64x2.sub(f64x2.splat(segment.ax), v128.load(node, offsetof<Child>("centerX"))), hx);
  const dy = f64x2.add(f64x2.sub(f64x2.splat(segment.ay), v128.load(node, offsetof<Child>("centerY"))), hy);
  const slack = f64x2.splat(margin + 4 * f64.EPSILON * segment.length);
  const length = f64x2.add(v128.load(node, offsetof<Child>("halfLength")), slack);
  const width = f64x2.add(v128.load(node, offsetof<Child>("halfWidth")), slack);
  const hu = along(node, hx, hy);
  const hv = across(node, hx, hy);
  const onAxes = v128.and(
    f64x2.le(along(node, dx, dy), f64x2.add(length, hu)),
    f64x2.le(across(node, dx, dy), f64x2.add(width, hv)),
  );
  const offLine = f64x2.abs(f64x2.sub(f64x2.mul(dx, hy), f64x2.mul(dy, hx)));
  return i64x2.bitmask(v128.and(onAxes, f64x2.le(offLine, f64x2.add(f64x2.mul(length, hv), f64x2.mul(width, hu)))));
}

export function laneOf(pair: v128, which: i32): f64 {
  return which ? f64x2.extract_lane(pair, 1) : f64x2.extract_lane(pair, 0);
}
