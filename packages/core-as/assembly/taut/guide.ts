// A polyline that stands in for a stretch of a path through fine cells. Flips move a path by one cell a round, but a
// polyline is shortened from coarse to fine, whatever the cells are. It sees the weight averaged over a band across it.
import { make, mark, release } from "../arena/arena";
import { listFor } from "../arena/list";
import { logRatio } from "../medial/elementary";
import { FeatureSearch, searchIn } from "../medial/feature-search";
import { gap, gapAlong, Pose, xOf, yOf } from "../medial/pose";
import { RunBoxes } from "../medial/run-boxes";
import { norm } from "../medial/scalars";
import { minimize, Row } from "./spring-chain";

/** Stands for the curvature that a band does not show: 1 beside a side, and 0 about a point. */
const LEAST_STIFFNESS: f64 = 0.7;

/** A vertex, facing along the guide. Its unknown is its move to the right, in the metric. */
@unmanaged
export class GuideNode extends Row {
  pose: Pose;
  next: GuideNode | null;
  previous: GuideNode | null;
  isDropped: bool;

  /** In the metric. */
  lengthTo(other: GuideNode): f64 {
    const way = gap(this.pose, other.pose);
    return norm(xOf(way), yOf(way)) / sqrt(this.pose.h * other.pose.h);
  }
}

@unmanaged
export class Guide {
  /** The clearance of a vertex is d, which has this taken off. */
  margin: f64;
  boundary: FeatureSearch;
  /** The two ends stay where they are. */
  first: GuideNode;
  last: GuideNode;
  count: i32;
  /** The start of the segment that was last found to be level with a pose. */
  segment: GuideNode;

  append(pose: Pose): GuideNode {
    pose.h -= this.margin;
    const node = this.insertAfter(this.count > 0 ? this.last : null, pose);
    if (this.count === 1) this.first = node;
    this.last = node;
    return node;
  }

  /** Halves the segments that are too long for a spacing, and drops the vertices that crowd each other. */
  respace(spacing: f64): void {
    for (let node = this.first; node !== this.last; ) {
      const next = node.next as GuideNode;
      const length = node.lengthTo(next);
      if (length > 1.45 * spacing) this.insertAfter(node, midway(node.pose, next.pose));
      else if (length < 0.3 * spacing && this.count > 3) {
        const dropped = next === this.last ? node : next;
        node = dropped.previous as GuideNode;
        node.next = dropped.next;
        (dropped.next as GuideNode).previous = node;
        dropped.isDropped = true;
        this.count--;
        continue;
      }
      node = next;
    }
    this.face();
  }

  /** One step of Newton's method, in which no vertex leaves the band. Returns the longest move. */
  shorten(band: f64): f64 {
    const scope = mark();
    const rows = listFor<Row>(this.count);
    for (let node = this.first.next as GuideNode; node !== this.last; node = node.next as GuideNode) {
      this.probe(node, band);
      rows.push(node);
    }
    for (let index = 0; index < rows.length; index++) addSprings(changetype<GuideNode>(rows.at(index)));
    minimize(rows);
    let longest: f64 = 0;
    for (let index = 0; index < rows.length; index++) {
      const node = changetype<GuideNode>(rows.at(index));
      const pose = node.pose;
      pose.copyFrom(aside(pose, node.x * pose.h));
      longest = max(longest, abs(node.x));
    }
    this.face();
    release(scope);
    return longest;
  }

  /** How far a pose is to the right of the guide, in the metric. The search starts at `segment`. */
  offsetOf(pose: Pose): f64 {
    let node = this.segment;
    while (node.isDropped || node === this.last) node = node.previous as GuideNode;
    while (node !== this.first && aheadOf(node.pose, pose) < 0) node = node.previous as GuideNode;
    while (node.next !== this.last && aheadOf((node.next as GuideNode).pose, pose) > 0) node = node.next as GuideNode;
    this.segment = node;
    const start = node.pose;
    const end = (node.next as GuideNode).pose;
    const past = max<f64>(0, aheadOf(start, pose));
    const share = past > 0 ? past / (past + max<f64>(0, -aheadOf(end, pose))) : 0;
    // The mean of the chord and the two tangents follows the curve to third order.
    const way = gap(start, end);
    const chord = gapAlong(start, pose, yOf(way), -xOf(way)) / norm(xOf(way), yOf(way));
    return (chord + (1 - share) * rightOf(start, pose) + share * rightOf(end, pose)) / (start.h + end.h);
  }

  /** False for a pose before the guide's start or past its end. Call it after `offsetOf`. */
  isLevelWith(pose: Pose): bool {
    if (this.segment === this.first && aheadOf(this.first.pose, pose) < 0) return false;
    return this.segment.next !== this.last || aheadOf(this.last.pose, pose) <= 0;
  }

  private insertAfter(previous: GuideNode | null, pose: Pose): GuideNode {
    const node = make<GuideNode>();
    const next = previous ? (previous as GuideNode).next : changetype<GuideNode | null>(0);
    node.pose = pose;
    node.previous = previous;
    node.next = next;
    node.isDropped = false;
    if (previous) previous.next = node;
    if (next) next.previous = node;
    this.count++;
    return node;
  }

  /** Turns each vertex along the mean of its two segments, the shorter one counting for more. */
  private face(): void {
    for (let node: GuideNode | null = this.first; node; node = (node as GuideNode).next) {
      const pose = (node as GuideNode).pose;
      const previous = (node as GuideNode).previous;
      const next = (node as GuideNode).next;
      const before = previous ? inverted(gap(previous.pose, pose)) : f64x2.splat(0);
      const sum = next ? f64x2.add(before, inverted(gap(pose, next.pose))) : before;
      const size = norm(xOf(sum), yOf(sum));
      if (!(size > 0)) continue;
      pose.dirX = xOf(sum) / size;
      pose.dirY = yOf(sum) / size;
    }
  }

  /** Sets the clearance, and the mean slope and curvature of −log d over the band, for a unit of length. */
  private probe(node: GuideNode, band: f64): void {
    const pose = node.pose;
    const scope = mark();
    const right = this.fromBoundary(aside(pose, band * pose.h));
    const left = this.fromBoundary(aside(pose, -band * pose.h));
    const riseRight = (right.dirX * pose.dirY - right.dirY * pose.dirX) / right.h;
    const riseLeft = (left.dirX * pose.dirY - left.dirY * pose.dirX) / left.h;
    const h = sqrt(left.h * right.h);
    node.slope = (logRatio(left.h, right.h) * h) / (2 * band * pose.h);
    node.stiffness = LEAST_STIFFNESS + max<f64>(0, ((riseLeft - riseRight) * h) / (2 * band));
    node.least = -band;
    node.most = band;
    pose.h = h;
    release(scope);
  }

  /** A pose with its clearance, facing away from the nearest boundary. */
  private fromBoundary(pose: Pose): Pose {
    const way = gap(this.boundary.featureAt(this.boundary.nearestTo(pose)).footUnder(pose), pose);
    pose.h = norm(xOf(way), yOf(way));
    pose.dirX = xOf(way) / pose.h;
    pose.dirY = yOf(way) / pose.h;
    pose.h -= this.margin;
    return pose;
  }
}

export function emptyGuide(boundary: RunBoxes, margin: f64): Guide {
  const guide = make<Guide>();
  guide.boundary = searchIn(boundary);
  guide.margin = margin;
  guide.count = 0;
  return guide;
}

/** Turns what a probe found into the row of the sum of |Δ| / √(d₁ d₂) over the segments. */
function addSprings(node: GuideNode): void {
  const previous = node.previous as GuideNode;
  const next = node.next as GuideNode;
  const pose = node.pose;
  const before = previous.lengthTo(node);
  const after = node.lengthTo(next);
  const pull =
    rightOf(pose, previous.pose) / (before * previous.pose.h) + rightOf(pose, next.pose) / (after * next.pose.h);
  node.slope = (node.slope * (before + after)) / 2 - pull;
  node.stiffness *= (before + after) / 2;
  if (!previous.previous) node.stiffness += 1 / before;
  if (!next.next) node.stiffness += 1 / after;
  node.springBefore = node.springHere = node.coupling = 1 / before;
  node.determinant = 0;
}

/** The middle of the arc that the two directions suggest. */
function midway(start: Pose, end: Pose): Pose {
  const way = gap(start, end);
  const bulge = (start.dirX * end.dirY - start.dirY * end.dirX) / 8;
  const x = start.offsetX + xOf(way) / 2 + bulge * yOf(way);
  const y = start.offsetY + yOf(way) / 2 - bulge * xOf(way);
  return start.withOffset(x, y, sqrt(start.h * end.h), start.dirX, start.dirY);
}

function aside(pose: Pose, right: f64): Pose {
  return pose.withOffset(
    pose.offsetX + right * pose.dirY,
    pose.offsetY - right * pose.dirX,
    pose.h,
    pose.dirX,
    pose.dirY,
  );
}

function inverted(way: v128): v128 {
  return f64x2.div(way, f64x2.splat(xOf(way) * xOf(way) + yOf(way) * yOf(way)));
}

function aheadOf(node: Pose, pose: Pose): f64 {
  return gapAlong(node, pose, node.dirX, node.dirY);
}

function rightOf(node: Pose, pose: Pose): f64 {
  return gapAlong(node, pose, node.dirY, -node.dirX);
}
