// Carries a minorant f across a room: g(t) = min over s of f(s) + D(s, t), where D is the highest of some planes.
// Each line of g is a mean of two sums of a line of f and a plane, weighted so that s drops out. So it is a lower bound
// wherever the search for it stops, and rounding can only make it a weaker one.
import { make } from "../arena/arena";
import { clamp, EPSILON } from "../medial/scalars";
import { emptyMinorant, Minorant, Piece } from "./minorant";
import { Planes } from "./planes";

const MOST_CUTS = 40;
const MOST_DEPTH = 40;

@unmanaged
export class Transfer {
  /** The tangent that was found last, and the s that it comes from. */
  slope: f64;
  intercept: f64;
  s: f64;
  /** Above this, g may be less than it could. */
  ceiling: f64;
  /** Below it, g is less than it could be by at most this. */
  tolerance: f64;
  f: Minorant;
  piece: Piece;
  planes: Planes;
  /** The side of the planes that s is on. */
  side: usize;
  g: Minorant;

  load(f: Minorant, planes: Planes, side: usize): void {
    this.f = f;
    this.planes = planes;
    this.side = side;
    this.piece = f.first;
    this.s = 0;
  }

  /** Kelley's method in s. Sets the tangent of g at t, and returns its value there. */
  tangentAt(t: f64): f64 {
    const side = this.side;
    const first = this.f.first;
    const last = this.f.last;
    const end = this.planes.end;
    let piece = this.piece;
    let s = clamp(this.s, first.next.start, last.start);
    // The sums on the two sides of the minimum, each as its slopes in s and t and its intercept.
    let fallS: f64 = 0;
    let fallT: f64 = 0;
    let fall: f64 = 0;
    let riseS: f64 = 0;
    let riseT: f64 = 0;
    let rise: f64 = 0;
    let value = -Infinity;
    for (let cut = 0; cut < MOST_CUTS; cut++) {
      let highest = this.planes.first;
      let height = -Infinity;
      for (let plane = highest; plane !== end; plane = plane.next) {
        const here = plane.intercept + plane.slope(side) * s + plane.slope(1 - side) * t;
        highest = select(plane, highest, here > height);
        height = select(here, height, here > height);
      }
      while (piece.start > s) piece = piece.previous;
      while (piece.next.start < s) piece = piece.next;
      if (height + piece.at(s) <= value + 2 * EPSILON * abs(value)) break;
      const planeS = highest.slope(side);
      const falls = planeS + piece.slope < 0;
      if (falls || cut === 0) {
        fallS = planeS + (falls ? piece : first).slope;
        fallT = highest.slope(1 - side);
        fall = highest.intercept + (falls ? piece : first).intercept;
      }
      if (!falls || cut === 0) {
        riseS = planeS + (falls ? last : piece).slope;
        riseT = highest.slope(1 - side);
        rise = highest.intercept + (falls ? last : piece).intercept;
      }
      const share = riseS > 0 ? riseS / (riseS - fallS) : 0;
      this.slope = riseT + share * (fallT - riseT);
      this.intercept = rise + share * (fall - rise);
      value = this.intercept + this.slope * t;
      if (riseS === 0 && !falls) break;
      // The minimum is not out on the first or the last piece, but a step onto them brings their lines up to date.
      s = clamp((fall - rise + (fallT - riseT) * t) / (riseS - fallS), first.next.start - 1, last.start + 1);
    }
    this.s = s;
    this.piece = piece;
    return value;
  }

  /** The minorant from `low` to `high`. No distance there is less than |t| + `depth`. */
  between(low: f64, high: f64, depth: f64): Minorant {
    const g = emptyMinorant();
    this.g = g;
    g.add(-1, depth);
    this.tangentAt(low);
    const slope = this.slope;
    const intercept = this.intercept;
    g.add(slope, intercept);
    if (high > low) {
      this.tangentAt(high);
      const lastSlope = this.slope;
      const lastIntercept = this.intercept;
      this.addBetween(slope, intercept, lastSlope, lastIntercept, 0);
      g.add(lastSlope, lastIntercept);
    }
    g.add(1, depth);
    return g.close();
  }

  /** A lower bound of g from −reach to reach, by Kelley's method in t. */
  least(reach: f64): f64 {
    let least = this.tangentAt(-reach);
    let leftSlope = this.slope;
    let left = this.intercept;
    if (leftSlope >= 0) return least;
    least = this.tangentAt(reach);
    let rightSlope = this.slope;
    let right = this.intercept;
    for (let cut = 0; cut < MOST_CUTS && rightSlope > 0; cut++) {
      const t = (left - right) / (rightSlope - leftSlope);
      least = left + leftSlope * t;
      if (this.tangentAt(t) < least + 1e-3) break;
      if (this.slope === 0) return this.intercept;
      if (this.slope < 0) {
        leftSlope = this.slope;
        left = this.intercept;
      } else {
        rightSlope = this.slope;
        right = this.intercept;
      }
    }
    return least;
  }

  /** Adds the tangents between two of them, by trying the place where they meet. */
  private addBetween(leftSlope: f64, left: f64, rightSlope: f64, right: f64, level: i32): void {
    if (!(rightSlope > leftSlope) || level > MOST_DEPTH) return;
    let t = (left - right) / (rightSlope - leftSlope);
    let known = left + leftSlope * t;
    const isHigh = known > this.ceiling;
    if (isHigh) {
      if (leftSlope <= 0 && rightSlope >= 0) return;
      t = rightSlope < 0 ? (this.ceiling - right) / rightSlope : (this.ceiling - left) / leftSlope;
      known = this.ceiling;
    }
    if (this.tangentAt(t) <= known + this.tolerance + 2 * EPSILON * abs(known)) return;
    const slope = this.slope;
    const intercept = this.intercept;
    if (!(slope > leftSlope && slope < rightSlope)) return;
    if (!isHigh || leftSlope > 0) this.addBetween(leftSlope, left, slope, intercept, level + 1);
    this.g.add(slope, intercept);
    if (!isHigh || rightSlope < 0) this.addBetween(slope, intercept, rightSlope, right, level + 1);
  }
}

export function newTransfer(): Transfer {
  return make<Transfer>();
}
