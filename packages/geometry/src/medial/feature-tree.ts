import { norm } from "../numerics/scalars.js";
import { distanceTo, type Feature, footOn, misfit } from "./features.js";
import { LEAF_SIZE, RunBoxes } from "./run-boxes.js";
import { gapX, gapY, roundingAt, type Spot } from "./spot.js";

/** The features with indices from `first` to `last`, both included. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

/** Finds the nearest feature within a range of the boundary. */
export class FeatureTree {
  /** Counts the boxes and features looked at, so that a caller can bound its work. */
  work = 0;
  readonly #boxes: RunBoxes;
  #nearest = -1;
  #reach = 0;

  constructor(readonly features: readonly Feature[]) {
    this.#boxes = new RunBoxes(features);
  }

  nearestTo(spot: Spot): number {
    return this.#search(spot, { first: 0, last: this.features.length - 1 }, Number.POSITIVE_INFINITY);
  }

  /** The feature of the range that reaches deepest into the ball, or −1 if none does by more than rounding. */
  deepestIn(ball: Spot, range: Range): number {
    return this.#search(ball, range, ball.h - roundingAt(ball));
  }

  /**
   * Given a feature that touches the ball, the one that touches it there with its front: the two banks of a slit
   * coincide, and so do the features that meet at a vertex.
   */
  frontOf(index: number, ball: Spot, range: Range): number {
    let best = index;
    let least = misfit(this.features[index], ball);
    if (least < 1e-12) return index;
    const contact = footOn(this.features[index], ball);
    this.#search(ball, range, ball.h + 4 * roundingAt(ball), (other) => {
      const foot = footOn(this.features[other], ball);
      if (norm(gapX(contact, foot), gapY(contact, foot)) > 1e-6 * ball.h + roundingAt(ball)) return;
      const fit = misfit(this.features[other], ball);
      if (fit < least) [best, least] = [other, fit];
    });
    return best;
  }

  /** Narrows in on the nearest feature within `reach`; with `visit`, reports all within it. */
  #search(spot: Spot, range: Range, reach: number, visit?: (index: number) => void): number {
    this.#nearest = -1;
    this.#reach = reach;
    if (range.last - range.first < 2 * LEAF_SIZE) this.#scan(spot, range.first, range.last, visit);
    else
      this.#descend(
        { spot, range, visit, x: this.#boxes.xOf(spot), y: this.#boxes.yOf(spot) },
        1,
        0,
        this.features.length - 1,
      );
    return this.#nearest;
  }

  #scan(spot: Spot, first: number, last: number, visit?: (index: number) => void): void {
    this.work += last - first + 1;
    for (let index = first; index <= last; index++) {
      const distance = distanceTo(this.features[index], spot);
      if (!(distance < this.#reach)) continue;
      if (visit) visit(index);
      else {
        this.#reach = distance;
        this.#nearest = index;
      }
    }
  }

  #descend(query: Query, node: number, low: number, high: number): void {
    const { first, last } = query.range;
    if (high - low < LEAF_SIZE) {
      this.#scan(query.spot, Math.max(low, first), Math.min(high, last), query.visit);
      return;
    }
    const middle = (low + high) >> 1;
    const left = first > middle ? Number.POSITIVE_INFINITY : this.#boxes.distanceTo(2 * node, query.x, query.y);
    const right = last <= middle ? Number.POSITIVE_INFINITY : this.#boxes.distanceTo(2 * node + 1, query.x, query.y);
    this.work += 2;
    if (left <= right && left < this.#reach) this.#descend(query, 2 * node, low, middle);
    if (right < this.#reach) this.#descend(query, 2 * node + 1, middle + 1, high);
    if (left > right && left < this.#reach) this.#descend(query, 2 * node, low, middle);
  }
}

interface Query {
  readonly spot: Spot;
  readonly x: number;
  readonly y: number;
  readonly range: Range;
  readonly visit?: (index: number) => void;
}
