// Convex, piecewise linear lower bounds of a distance, as functions of the place on a portal.
import { allocate, make } from "../arena/arena";

/** One line of a minorant. It is the highest from `start` to the start of the next. */
@unmanaged
export class Piece {
  start: f64;
  slope: f64;
  intercept: f64;

  get next(): Piece {
    return changetype<Piece>(changetype<usize>(this) + offsetof<Piece>());
  }

  get previous(): Piece {
    return changetype<Piece>(changetype<usize>(this) - offsetof<Piece>());
  }

  at(s: f64): f64 {
    return this.intercept + this.slope * s;
  }
}

/**
 * Its pieces follow it in memory, and then one that only has the start ∞. The first slope is −1 and the last is 1, as
 * for a path that runs along the portal.
 */
@unmanaged
export class Minorant {
  least: f64;
  last: Piece;

  get first(): Piece {
    return changetype<Piece>(changetype<usize>(this) + 16);
  }

  /** Lines come in order of slope, and nothing else may be made before `close`. Those that this one hides go. */
  add(slope: f64, intercept: f64): void {
    let last = this.last;
    let start = -Infinity;
    for (; changetype<usize>(last) >= changetype<usize>(this.first); last = last.previous) {
      if (slope <= last.slope && intercept <= last.intercept) return;
      start = slope > last.slope ? (last.intercept - intercept) / (slope - last.slope) : -Infinity;
      if (start > last.start) break;
      start = -Infinity;
    }
    if (last === this.last) allocate(offsetof<Piece>());
    last = last.next;
    last.start = start;
    last.slope = slope;
    last.intercept = intercept;
    this.last = last;
  }

  close(): Minorant {
    this.last.next.start = Infinity;
    let piece = this.first;
    while (piece.slope < 0) piece = piece.next;
    this.least = piece.slope === 0 ? piece.intercept : piece.at(piece.start);
    return this;
  }

  /** A copy that is the same from `low` to `high`, and rises as fast as it can outside. */
  within(low: f64, high: f64): Minorant {
    const copy = emptyMinorant();
    let piece = this.first;
    while (piece.next.start < low) piece = piece.next;
    if (piece.slope > -1) copy.add(-1, piece.at(low) + low);
    for (; piece.next.start < high; piece = piece.next) copy.add(piece.slope, piece.intercept);
    copy.add(piece.slope, piece.intercept);
    if (piece.slope < 1) copy.add(1, piece.at(high) - high);
    return copy.close();
  }
}

export function emptyMinorant(): Minorant {
  const minorant = changetype<Minorant>(allocate(16 + offsetof<Piece>()));
  minorant.last = minorant.first.previous;
  return minorant;
}

/** Within the limits on lengths, no place on a portal has a larger coordinate. */
export const DEEPEST: f64 = 300;

/** 0 from −reach to reach. */
export function flatMinorant(reach: f64): Minorant {
  const minorant = emptyMinorant();
  minorant.add(-1, -reach);
  minorant.add(0, 0);
  minorant.add(1, -reach);
  return minorant.close();
}

/** The least interval that holds the places where some functions are under a level, and where they are lowest. */
@unmanaged
export class Sublevel {
  low: f64;
  high: f64;
  least: f64;
  lowestAt: f64;

  get isEmpty(): bool {
    return this.low > this.high;
  }

  clear(): Sublevel {
    this.low = this.least = Infinity;
    this.high = -Infinity;
    return this;
  }

  /** Takes in the places from `low` to `high` where f + sign · g is under the level. */
  include(f: Minorant, sign: f64, g: Minorant, level: f64, low: f64, high: f64): void {
    let p = f.first;
    let q = g.first;
    while (p.next.start <= low) p = p.next;
    while (q.next.start <= low) q = q.next;
    for (let start = low; ; ) {
      const end = min(high, min(p.next.start, q.next.start));
      const slope = p.slope + sign * q.slope;
      const intercept = p.intercept + sign * q.intercept;
      const lowest = slope < 0 ? end : slope > 0 ? start : max(start, min(end, 0));
      const value = intercept + slope * lowest;
      if (value < level) {
        const crossing = max(start, min(end, (level - intercept) / slope));
        this.low = min(this.low, slope < 0 ? crossing : start);
        this.high = max(this.high, slope > 0 ? crossing : end);
        if (value < this.least) {
          this.least = value;
          this.lowestAt = lowest;
        }
      }
      if (!(end < high)) return;
      start = end;
      if (p.next.start <= end) p = p.next;
      if (q.next.start <= end) q = q.next;
    }
  }
}

export function emptySublevel(): Sublevel {
  return make<Sublevel>().clear();
}
