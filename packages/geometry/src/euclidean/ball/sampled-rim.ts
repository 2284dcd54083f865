import { boxOf } from "../../domain/box.js";
import { type Box, type Point, separation } from "../../point.js";
import type { DistancesFrom } from "../distances-from.js";
import type { Rim } from "./rim.js";

export interface BallQuery {
  readonly distances: DistancesFrom;
  readonly radius: number;
  /** Walls are followed at this height, so that the two banks of a slit differ. It is some hundred ulps. */
  readonly lift: number;
}

/** A part of a rim that bounds the ball. */
export interface Stretch {
  readonly rim: Rim;
  readonly first: Sample;
  readonly last: Sample;
}

interface Sample {
  readonly share: number;
  readonly point: Point;
  /** True if it is in the free space, and for a front if nothing blocks the last tangent. */
  readonly isFree: boolean;
  /** True if it is on the ball's boundary. */
  readonly isOn: boolean;
  /** The distance changes no faster than the point, so `isOn` holds this far. Infinity where nothing is sought. */
  readonly room: number;
}

/** As a share of the radius. A ring that is shorter than this may lie between two samples. */
const RESOLUTION = 1 / 512;
/** A round wall has one first sample for this many chords. */
const CHORDS_PER_SAMPLE = 16;

/** Finds where a rim bounds the ball, by samples and bisection. */
export class SampledRim {
  readonly box: Box;
  #samples: Sample[];

  constructor(
    readonly rim: Rim,
    private readonly query: BallQuery,
  ) {
    const count = rim.isFront ? rim.steps : 2 * Math.ceil(rim.steps / CHORDS_PER_SAMPLE);
    this.#samples = Array.from({ length: count + 1 }, (_, step) => this.#sampleAt(step / count));
    const points = this.#samples.map(({ point }) => point);
    this.box = boxOf(points, rim.speed / count / 4);
    const drawn = Array.from({ length: rim.isFront ? 0 : rim.steps }, (_, step) => step / rim.steps);
    this.addSamples(drawn.filter((share) => !this.#isFree(share, rim.pointAt(share))));
  }

  addSamples(shares: readonly number[]): void {
    const added = shares.filter((share) => share > 0 && share < 1).map((share) => this.#sampleAt(share));
    const [first, ...rest] = [...this.#samples, ...added].sort((a, b) => a.share - b.share);
    this.#samples = [first];
    for (const sample of rest) this.#extendTo(sample);
  }

  stretches(): Stretch[] {
    const samples = this.#samples;
    const found: Stretch[] = [];
    let first = samples[0];
    for (const [i, last] of samples.entries()) {
      if (!samples[i - 1]?.isOn) first = last;
      if (last.isOn && !samples[i + 1]?.isOn && last.share > first.share) found.push({ rim: this.rim, first, last });
    }
    return found;
  }

  #extendTo(end: Sample): void {
    const start = this.#samples[this.#samples.length - 1];
    for (const share of this.#sharesBetween(start, end)) this.#extendTo(this.#sampleAt(share));
    if (this.#samples[this.#samples.length - 1] === start) this.#samples.push(end);
    else this.#extendTo(end);
  }

  #sharesBetween(a: Sample, b: Sample): number[] {
    if (this.#areAdjacent(a.share, b.share)) return [];
    const middle = (a.share + b.share) / 2;
    if (a.isOn === b.isOn) {
      return separation(a.point, b.point) > Math.max(a.room + b.room, RESOLUTION * this.query.radius) ? [middle] : [];
    }
    if (a.isFree === b.isFree) return [middle];
    // The edge of the free space is found without any distances, which cost far more.
    let [low, high] = [a.share, b.share];
    while (!this.#areAdjacent(low, high)) {
      const share = (low + high) / 2;
      if (this.#isFree(share, this.rim.pointAt(share)) === a.isFree) low = share;
      else high = share;
    }
    return [low, high].filter((share) => share > a.share && share < b.share);
  }

  #areAdjacent(low: number, high: number): boolean {
    return high - low <= Math.max(2 * Number.EPSILON, this.query.lift / 16 / this.rim.speed);
  }

  #isFree(share: number, point: Point): boolean {
    const { space } = this.query.distances;
    const root = this.rim.rootOf?.(share);
    return (!root || space.sees(root, point)) && space.sees(point, point, (7 / 8) * this.query.lift);
  }

  #sampleAt(share: number): Sample {
    const { distances, radius, lift } = this.query;
    const { isFront } = this.rim;
    const point = this.rim.pointAt(share);
    const beyond = separation(distances.source, point) - radius;
    if (!this.#isFree(share, point)) {
      const room = isFront ? Infinity : Math.max(beyond, -distances.space.clearance(point));
      return { share, point, isFree: false, isOn: false, room };
    }
    const excess = Math.min(distances.to(point), distances.reach) - radius;
    const isOn = isFront ? excess >= -lift / 4 : excess <= 0;
    return { share, point, isFree: true, isOn, room: isFront && isOn ? Infinity : Math.max(beyond, Math.abs(excess)) };
  }
}
