import { clamp, norm } from "../numerics/scalars.js";
import { distanceTo, type Feature, footOn, misfit } from "./features.js";
import { RoundSite } from "./sites.js";
import { gapX, gapY, roundingAt, type Spot } from "./spot.js";

/** The features with indices from `first` to `last`, both included. */
export interface Range {
  readonly first: number;
  readonly last: number;
}

/** A capsule is x, y, Δx, Δy of a segment, 1 / its squared length, and a radius about it. */
const CAPSULE_SIZE = 6;
const LEAF_SIZE = 4;

/**
 * Finds the nearest feature within a range of the boundary. Each run of features is bounded by a capsule about
 * its chord, which hugs a smooth shore far more tightly than a box would.
 */
export class FeatureTree {
  /** Counts the capsules and features looked at, so that a caller can bound its work. */
  work = 0;
  readonly #capsules: number[];
  readonly #originX: number;
  readonly #originY: number;
  #nearest = -1;
  #reach = 0;

  constructor(readonly features: readonly Feature[]) {
    [this.#originX, this.#originY] = features[0].start.anchor;
    const nodes = 2 ** Math.max(1, Math.ceil(Math.log2(features.length / LEAF_SIZE)) + 1);
    this.#capsules = new Array<number>(CAPSULE_SIZE * nodes).fill(0.5);
    this.#build(1, 0, features.length - 1);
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
    else this.#descend({ spot, range, visit, x: this.#x(spot), y: this.#y(spot) }, 1, 0, this.features.length - 1);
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
    const left = first > middle ? Number.POSITIVE_INFINITY : this.#toCapsule(2 * node, query.x, query.y);
    const right = last <= middle ? Number.POSITIVE_INFINITY : this.#toCapsule(2 * node + 1, query.x, query.y);
    this.work += 2;
    if (left <= right && left < this.#reach) this.#descend(query, 2 * node, low, middle);
    if (right < this.#reach) this.#descend(query, 2 * node + 1, middle + 1, high);
    if (left > right && left < this.#reach) this.#descend(query, 2 * node, low, middle);
  }

  #toCapsule(node: number, x: number, y: number): number {
    return this.#toChord(node, x, y) - this.#capsules[CAPSULE_SIZE * node + 5];
  }

  #toChord(node: number, x: number, y: number): number {
    const capsules = this.#capsules;
    const at = CAPSULE_SIZE * node;
    const fromX = x - capsules[at];
    const fromY = y - capsules[at + 1];
    const t = clamp((fromX * capsules[at + 2] + fromY * capsules[at + 3]) * capsules[at + 4], 0, 1);
    return norm(fromX - t * capsules[at + 2], fromY - t * capsules[at + 3]);
  }

  #build(node: number, low: number, high: number): void {
    const { features } = this;
    const capsules = this.#capsules;
    const at = CAPSULE_SIZE * node;
    const x = this.#x(features[low].start);
    const y = this.#y(features[low].start);
    const alongX = this.#x(features[high].end) - x;
    const alongY = this.#y(features[high].end) - y;
    capsules[at] = x;
    capsules[at + 1] = y;
    capsules[at + 2] = alongX;
    capsules[at + 3] = alongY;
    capsules[at + 4] = 1 / (alongX * alongX + alongY * alongY || 1);
    let radius = 0;
    if (high - low < LEAF_SIZE) {
      for (let index = low; index <= high; index++) {
        const { site } = features[index];
        const bulge = site instanceof RoundSite ? Math.abs(site.radius) : 0;
        radius = Math.max(radius, this.#spread(node, index, index) + bulge);
      }
    } else {
      const middle = (low + high) >> 1;
      this.#build(2 * node, low, middle);
      this.#build(2 * node + 1, middle + 1, high);
      radius = Math.max(
        this.#spread(node, low, middle) + capsules[2 * at + 5],
        this.#spread(node, middle + 1, high) + capsules[2 * at + CAPSULE_SIZE + 5],
      );
    }
    const size = Math.abs(x) + Math.abs(y) + Math.abs(alongX) + Math.abs(alongY) + radius;
    capsules[at + 5] = radius + 4 * Number.EPSILON * size;
  }

  /** How far the chord of a run strays from the chord of a node. */
  #spread(node: number, low: number, high: number): number {
    const { start } = this.features[low];
    const { end } = this.features[high];
    return Math.max(
      this.#toChord(node, this.#x(start), this.#y(start)),
      this.#toChord(node, this.#x(end), this.#y(end)),
    );
  }

  #x(spot: Spot): number {
    return spot.anchor[0] - this.#originX + spot.offsetX;
  }

  #y(spot: Spot): number {
    return spot.anchor[1] - this.#originY + spot.offsetY;
  }
}

interface Query {
  readonly spot: Spot;
  readonly x: number;
  readonly y: number;
  readonly range: Range;
  readonly visit?: (index: number) => void;
}
