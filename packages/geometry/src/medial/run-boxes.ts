import { norm } from "../numerics/scalars.js";
import type { Feature } from "./features.js";
import { RoundSite } from "./sites.js";
import type { Spot } from "./spot.js";

/** A box is a unit direction, the least and greatest coordinate along it, and the same across it. */
const BOX_SIZE = 6;
/** An end of a feature is x, y, and how far the feature may bulge from the segment between its ends. */
const END_SIZE = 3;

/** A run of fewer features than this is not halved. */
export const LEAF_SIZE = 4;

/**
 * Slanted boxes around the runs of a binary tree over the features. Node 1 has them all, and node n has the halves
 * 2n and 2n + 1. A box lies along its run's chord, which hugs a smooth shore, or along its first side, which suits a comb.
 */
export class RunBoxes {
  readonly #boxes: number[];
  readonly #ends: number[] = [];
  readonly #origin: Spot;

  constructor(features: readonly Feature[]) {
    this.#origin = features[0].start;
    for (const { site, start, end } of features) {
      const bulge = site instanceof RoundSite ? Math.abs(site.radius) : 0;
      this.#ends.push(this.xOf(start), this.yOf(start), bulge, this.xOf(end), this.yOf(end), bulge);
    }
    const nodes = 2 ** Math.max(1, Math.ceil(Math.log2(features.length / LEAF_SIZE)) + 1);
    this.#boxes = new Array<number>(BOX_SIZE * nodes).fill(0.5);
    this.#buildHalves(1, 0, features.length - 1);
  }

  xOf(spot: Spot): number {
    return spot.anchor[0] - this.#origin.anchor[0] + spot.offsetX;
  }

  yOf(spot: Spot): number {
    return spot.anchor[1] - this.#origin.anchor[1] + spot.offsetY;
  }

  /** From the point with these `xOf` and `yOf` to the box of a node other than the root. */
  distanceTo(node: number, x: number, y: number): number {
    const boxes = this.#boxes;
    const at = BOX_SIZE * node;
    const along = x * boxes[at] + y * boxes[at + 1];
    const across = y * boxes[at] - x * boxes[at + 1];
    return norm(
      Math.max(boxes[at + 2] - along, along - boxes[at + 3], 0),
      Math.max(boxes[at + 4] - across, across - boxes[at + 5], 0),
    );
  }

  #buildHalves(node: number, low: number, high: number): void {
    if (high - low < LEAF_SIZE) return;
    const middle = (low + high) >> 1;
    this.#build(2 * node, low, middle);
    this.#build(2 * node + 1, middle + 1, high);
  }

  #build(node: number, low: number, high: number): void {
    const chord = this.#boxAlong(2 * high + 1, low, high);
    // The first feature may be a corner, but then the second is not.
    const side = this.#boxAlong(2 * low + (this.#isPoint(low) && low < high ? 3 : 1), low, high);
    const areaOf = (box: number[]): number => (box[3] - box[2]) * (box[5] - box[4]);
    const box = areaOf(side) < areaOf(chord) ? side : chord;
    for (let index = 0; index < BOX_SIZE; index++) this.#boxes[BOX_SIZE * node + index] = box[index];
    this.#buildHalves(node, low, high);
  }

  #isPoint(feature: number): boolean {
    const at = 2 * END_SIZE * feature;
    return this.#ends[at] === this.#ends[at + END_SIZE] && this.#ends[at + 1] === this.#ends[at + END_SIZE + 1];
  }

  /** The box of a run, in the direction from the run's start to one of the ends. */
  #boxAlong(towards: number, low: number, high: number): number[] {
    const ends = this.#ends;
    const first = 2 * END_SIZE * low;
    const x = ends[END_SIZE * towards] - ends[first];
    const y = ends[END_SIZE * towards + 1] - ends[first + 1];
    const length = norm(x, y);
    const dirX = length > 0 ? x / length : 1;
    const dirY = length > 0 ? y / length : 0;
    const box = [dirX, dirY, Infinity, -Infinity, Infinity, -Infinity];
    for (let at = first; at < 2 * END_SIZE * (high + 1); at += END_SIZE) {
      const along = ends[at] * dirX + ends[at + 1] * dirY;
      const across = ends[at + 1] * dirX - ends[at] * dirY;
      const margin = ends[at + 2] + 8 * Number.EPSILON * (Math.abs(along) + Math.abs(across));
      box[2] = Math.min(box[2], along - margin);
      box[3] = Math.max(box[3], along + margin);
      box[4] = Math.min(box[4], across - margin);
      box[5] = Math.max(box[5], across + margin);
    }
    return box;
  }
}
