import { type Measurement, SAMPLE_FIELDS } from "@hypath/core-as/internal";
import type { Curve } from "../metric.js";
import { type Point, samePoint } from "../point.js";

// The fields of a sample.
const TANGENT = 2;
const WEIGHT = 4;
const ALONG = 5;
const STRAY_SCALE = 6;

/** A chord over a turn θ is off by about θ²/24 of its length, and by θ h/12 if it cuts off h of the medial axis. */
const MOST_TURN = 0.05;
const MOST_TURN_TIMES_SPAN = 3e-3;
/** In the logarithm. It keeps the path fit for the trapezoid rule, too. */
const MOST_WEIGHT_CHANGE = 0.05;
const MOST_PARTS = 16;

/** A part of the curve that one chord of the path might stand for. For 1/d, `scale` is its least clearance. */
interface Stretch {
  readonly turn: number;
  readonly length: number;
  readonly scale: number;
  readonly weightChange: number;
}

function joined(a: Stretch, b: Stretch): Stretch {
  return {
    turn: a.turn + b.turn,
    length: a.length + b.length,
    scale: Math.min(a.scale, b.scale),
    weightChange: a.weightChange + b.weightChange,
  };
}

/** About how many chords the stretch needs. */
function strain({ turn, length, scale, weightChange }: Stretch): number {
  return Math.max(
    turn / MOST_TURN,
    Math.sqrt((turn * length) / scale / MOST_TURN_TIMES_SPAN),
    weightChange / MOST_WEIGHT_CHANGE,
  );
}

/** A curve that is known at samples, and follows Hermite's cubic in the metric's arc length between them. */
export class SampledCurve implements Curve {
  readonly method = "polyline";
  readonly distance: number;
  readonly error: number;
  private readonly samples: Float64Array;

  constructor({ length, samples }: Measurement, error: number) {
    this.distance = length;
    this.error = error;
    this.samples = samples;
  }

  pointAt(distance: number): Point {
    const at = this.sampleBefore(distance);
    return this.interpolate(at, this.shareOf(at, distance));
  }

  tangentAt(distance: number): Point {
    const { samples } = this;
    const at = this.sampleBefore(distance);
    const t = this.shareOf(at, distance);
    const [x, y] = [at + TANGENT, at + TANGENT + 1].map((i) => (1 - t) * samples[i] + t * samples[i + SAMPLE_FIELDS]);
    const size = Math.hypot(x, y);
    return [x / size, y / size];
  }

  /** The distances of its samples, between which it is nearly straight. */
  stations(): number[] {
    return Array.from(
      { length: this.samples.length / SAMPLE_FIELDS },
      (_, i) => this.samples[i * SAMPLE_FIELDS + ALONG],
    );
  }

  /** Keeps a sample only where a chord could go no further, and adds points between samples that are far apart. */
  path(): Point[] {
    const { samples } = this;
    const path: Point[] = [[samples[0], samples[1]]];
    let chord: Stretch = { turn: 0, length: 0, scale: Number.POSITIVE_INFINITY, weightChange: 0 };
    for (let at = 0; at + SAMPLE_FIELDS < samples.length; at += SAMPLE_FIELDS) {
      const piece = this.pieceAfter(at);
      chord = joined(chord, piece);
      if (strain(chord) <= 1) continue;
      if (at > 0) path.push([samples[at], samples[at + 1]]);
      const parts = Math.min(MOST_PARTS, Math.ceil(strain(piece)));
      for (let part = 1; part < parts; part++) path.push(this.interpolate(at, part / parts));
      chord = piece;
    }
    path.push(this.pointAt(this.distance));
    return path.filter((point, i) => i === 0 || !samePoint(point, path[i - 1]));
  }

  private pieceAfter(at: number): Stretch {
    const { samples } = this;
    const next = at + SAMPLE_FIELDS;
    const change = (field: number): number => samples[next + field] - samples[at + field];
    const length = (2 * change(ALONG)) / (samples[at + WEIGHT] + samples[next + WEIGHT]);
    const scale = Math.min(samples[at + STRAY_SCALE], samples[next + STRAY_SCALE]);
    return {
      turn: Math.hypot(change(TANGENT), change(TANGENT + 1)),
      length,
      scale,
      weightChange: Math.abs(Math.log(samples[next + WEIGHT] / samples[at + WEIGHT])),
    };
  }

  private sampleBefore(distance: number): number {
    let low = 0;
    let high = this.samples.length / SAMPLE_FIELDS - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.samples[middle * SAMPLE_FIELDS + ALONG] <= distance) low = middle;
      else high = middle;
    }
    return low * SAMPLE_FIELDS;
  }

  private shareOf(at: number, distance: number): number {
    const [start, end] = [this.samples[at + ALONG], this.samples[at + SAMPLE_FIELDS + ALONG]];
    return distance >= end ? 1 : Math.max(0, (distance - start) / (end - start));
  }

  private interpolate(at: number, t: number): Point {
    const { samples } = this;
    const next = at + SAMPLE_FIELDS;
    if (t === 1) return [samples[next], samples[next + 1]];
    const span = samples[next + ALONG] - samples[at + ALONG];
    const coordinate = (axis: number): number => {
      const rise = samples[next + axis] - samples[at + axis];
      const startRise = (span * samples[at + TANGENT + axis]) / samples[at + WEIGHT];
      const endRise = (span * samples[next + TANGENT + axis]) / samples[next + WEIGHT];
      return samples[at + axis] + t * (rise + (1 - t) * ((startRise - rise) * (1 - t) - (endRise - rise) * t));
    };
    return [coordinate(0), coordinate(1)];
  }
}
