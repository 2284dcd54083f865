import { offTheWalls } from "../../euclidean/touching.js";
import type { Curve } from "../../metric.js";
import { findRoot } from "../../numerics/find-root.js";
import { clamp } from "../../numerics/scalars.js";
import { type Point, separation } from "../../point.js";
import type { Space } from "../space.js";
import { leastValue, type Sample, type Search } from "./least-value.js";

/** The least δ for which each side of a triangle lies within δ of the other two. */
export interface Thinness {
  readonly delta: number;
  /** Absolute. */
  readonly error: number;
  /** The point of a side that is farthest from the other two, and its nearest point on them. */
  readonly at: Point;
  readonly nearest: Point;
}

/** The way from a point to a side. */
interface Gap extends Sample {
  readonly curve: Curve;
  readonly at: Point;
  readonly nearest: Point;
}

/** Features of the distance to a side come from obstacles, and a way round one is at least 2π long. */
const SCAN_SPACING = 0.5;
const SCANS_OF_A_SIDE = 8;

export function thinnessOf(space: Space, curves: readonly Curve[]): Thinness {
  const sides = curves.map(offTheWalls);
  const longest = Math.max(...sides.map(({ distance }) => distance));
  const unit = space.isHyperbolicType ? Math.min(1, longest) : longest;
  // A numerical side is known by its length, which changes only with the square of a move sideways.
  const drift = sides.reduce(
    (sum, { method, error }) => sum + (method === "polyline" ? Math.sqrt(error * unit) : error),
    0,
  );
  const tolerance = Math.max(space.tolerance * unit, drift / 8);
  const scan = Math.min(longest / SCANS_OF_A_SIDE, space.isHyperbolicType ? SCAN_SPACING : Infinity);
  const spacing = space.isConvexAt(sides[0].pointAt(0)) ? Infinity : scan;
  const search = new GapSearch(space, sides, { spacing, tolerance: tolerance / 4 });
  const { value, at, nearest, curve } = search.widest();
  return { delta: value, error: tolerance + drift + curve.error, at, nearest };
}

class GapSearch {
  private best: Gap;

  /** An infinite spacing stands for a space where distances are convex. */
  constructor(
    private readonly space: Space,
    private readonly sides: readonly Curve[],
    private readonly settings: Pick<Search, "spacing" | "tolerance">,
  ) {
    this.best = this.behind(0, 0);
  }

  widest(): Gap {
    if (this.settings.spacing === Infinity) {
      for (const index of this.sides.keys()) this.findCrossing(index);
      return this.best;
    }
    for (const index of this.sides.keys()) this.nearer(index, this.forkOf(index));
    for (const [index, side] of this.sides.entries()) {
      const sampleAt = (t: number): Sample => {
        const { value, curve } = this.nearer(index, t);
        const slope =
          value > this.settings.tolerance
            ? this.space.cosine(side.pointAt(t), curve.tangentAt(0), side.tangentAt(t))
            : 0;
        return { t, value: -value, slope };
      };
      leastValue(sampleAt, { ...this.settings, low: 0, high: side.distance, ceiling: -this.best.value });
    }
    return this.best;
  }

  /** Where distances are convex, the gap to one neighbour rises and the other falls: the widest is where they cross. */
  private findCrossing(index: number): void {
    const imbalance = (t: number): number => {
      const [behind, ahead] = [this.behind(index, t), this.ahead(index, t)];
      this.keepNearer(behind, ahead);
      return behind.value - ahead.value;
    };
    const high = this.sides[index].distance;
    const [atLow, atHigh] = [imbalance(0), imbalance(high)];
    if (atLow < 0 && atHigh > 0) findRoot(imbalance, { low: 0, high, atLow, atHigh }, this.settings.tolerance);
  }

  /** The gap from a side to the other two. The one beyond the fork is at least as far away as the fork is. */
  private nearer(index: number, t: number): Gap {
    const pastFork = t - this.forkOf(index);
    const first = pastFork < 0 ? this.behind(index, t) : this.ahead(index, t);
    if (first.value <= Math.abs(pastFork)) return this.keepNearer(first, first);
    return this.keepNearer(first, pastFork < 0 ? this.ahead(index, t) : this.behind(index, t));
  }

  /** The Gromov product at a side's start: in a tree, how far it would run together with the side before it. */
  private forkOf(index: number): number {
    const [own, after, before] = [0, 1, 2].map((shift) => this.sides[(index + shift) % 3].distance);
    return clamp((own + before - after) / 2, 0, own);
  }

  private behind(index: number, t: number): Gap {
    const before = this.sides[(index + 2) % 3];
    return this.gapTo(before, this.sides[index].pointAt(t), before.distance - t);
  }

  private ahead(index: number, t: number): Gap {
    const side = this.sides[index];
    return this.gapTo(this.sides[(index + 1) % 3], side.pointAt(t), side.distance - t);
  }

  /** `level` is the place on the side as far from the shared vertex as the point is. The nearest is within a gap of it. */
  private gapTo(side: Curve, at: Point, level: number): Gap {
    const onSide = (t: number): number => clamp(t, 0, side.distance);
    const unresolved = this.unresolved(at);
    const sampleAt = (t: number): Gap => {
      const nearest = side.pointAt(t);
      // Sides that run together give points that differ by rounding alone.
      const isSame = separation(at, nearest) < unresolved;
      const curve = this.space.curve(at, isSame ? at : nearest);
      const slope = this.space.cosine(nearest, curve.tangentAt(curve.distance), side.tangentAt(t));
      return { t, value: curve.distance, slope, curve, at, nearest };
    };
    const guess = sampleAt(onSide(level));
    if (guess.value <= this.settings.tolerance) return guess;
    const [low, high] = [onSide(level - guess.value), onSide(level + guess.value)];
    const found = leastValue(sampleAt, { ...this.settings, low, high, ceiling: guess.value });
    return found.value < guess.value ? found : guess;
  }

  /** A Euclidean length at a point that is far below the tolerance. */
  private unresolved(at: Point): number {
    const { space } = this;
    return this.settings.tolerance / (16 * space.weight(at[0], at[1], space.clearance(at)));
  }

  private keepNearer(a: Gap, b: Gap): Gap {
    const nearer = b.value < a.value ? b : a;
    if (nearer.value > this.best.value) this.best = nearer;
    return nearer;
  }
}
