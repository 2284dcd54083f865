// Each supremum over a part is at an end, or where a polynomial in the part's parameter vanishes.
import { combine, multiply, type Polynomial, quadraticRoots, realRoots, wronskian } from "../numerics/polynomial.js";
import { norm } from "../numerics/scalars.js";
import { type Point, separation } from "../point.js";
import type { BoundaryPart } from "./boundary-parts.js";
import { PartChart } from "./part-chart.js";

/** A boundary point z, with z − x and z − y to their own accuracy. */
export interface Candidate {
  readonly at: Point;
  readonly fromX: Point;
  readonly fromY: Point;
  readonly toX: number;
  readonly toY: number;
}

/** The candidate is null for the point at infinity. */
export interface Supremum {
  value: number;
  at: Candidate | null;
}

type Objective = (z: Candidate) => number;

/** A part as seen from the two points x and y. */
export class PartView {
  readonly gapX: number;
  readonly gapY: number;
  #ends?: Candidate[];
  #chartX?: PartChart;
  #chartY?: PartChart;

  constructor(
    readonly part: BoundaryPart,
    readonly x: Point,
    readonly y: Point,
  ) {
    this.gapX = part.gapTo(x[0], x[1]);
    this.gapY = part.gapTo(y[0], y[1]);
  }

  get chartX(): PartChart {
    this.#chartX ??= new PartChart(this.part, this.x, separation(this.x, this.y));
    return this.#chartX;
  }

  get chartY(): PartChart {
    this.#chartY ??= new PartChart(this.part, this.y, separation(this.x, this.y));
    return this.#chartY;
  }

  get ends(): readonly Candidate[] {
    const { x, y } = this;
    this.#ends ??= this.part.ends.map((at) =>
      candidate(at, [at[0] - x[0], at[1] - x[1]], [at[0] - y[0], at[1] - y[1]]),
    );
    return this.#ends;
  }

  /** The greatest |z − p| / |z − x|, for the point p at an offset from x. With `swapped`, x stands for y. */
  ratio(offset: Point, swapped = false): Supremum {
    const objective: Objective = swapped
      ? (z) => norm(z.fromY[0] - offset[0], z.fromY[1] - offset[1]) / z.toY
      : (z) => norm(z.fromX[0] - offset[0], z.fromX[1] - offset[1]) / z.toX;
    const best = this.atEnds(objective);
    if (this.part.isPoint) return best;
    const chart = swapped ? this.chartY : this.chartX;
    const stationary = wronskian(chart.squareDistance(offset[0], offset[1]), chart.squareDistance(0, 0));
    return this.improve(best, objective, chart, quadraticRoots(stationary));
  }

  /** The greatest 1 / |z − x|, or with `swapped` 1 / |z − y|. */
  nearest(swapped: boolean): Supremum {
    const objective: Objective = (z) => 1 / (swapped ? z.toY : z.toX);
    const best = this.atEnds(objective);
    return this.part.isPoint ? best : this.improve(best, objective, swapped ? this.chartY : this.chartX, []);
  }

  /** The greatest 1 / (|z − x| + |z − y|). On a line that is where the light from x is reflected to y. */
  reflection(): Supremum {
    return this.search(
      (z) => 1 / (z.toX + z.toY),
      (chart, own, other, [dx, dy]) => {
        if (this.part.circle) return stationaryPoints(chart, own, other, chart.denominator());
        const share = Math.abs(chart.height) / (Math.abs(chart.height) + Math.abs(chart.turning(dx, dy) * chart.unit));
        return [-0.5 * other[1] * share];
      },
    );
  }

  /** The greatest 1 / (|z − x| |z − y|). */
  oval(): Supremum {
    return this.search(
      (z) => 1 / z.toX / z.toY,
      (chart, own, other) => {
        const q = chart.denominator();
        const slope = combine(1, multiply(wronskian(own, q), other), 1, multiply(wronskian(other, q), own));
        return rootsOn(chart, this.part.circle ? slope : slope.slice(0, 4));
      },
    );
  }

  /** The greatest angle x z y. It is stationary, or else π where the segment from x to y meets the part. */
  angle(): Supremum {
    const objective: Objective = ({ fromX: [ax, ay], fromY: [bx, by] }) => {
      const [dx, dy] = [this.y[0] - this.x[0], this.y[1] - this.x[1]];
      const area = Math.abs(ax) + Math.abs(ay) < Math.abs(bx) + Math.abs(by) ? ax * dy - ay * dx : bx * dy - by * dx;
      return Math.atan2(Math.abs(area), ax * bx + ay * by);
    };
    return this.search(objective, (chart, own, other, [dx, dy]) => [
      ...quadraticRoots(combine(chart.turning(0, 0), other, -chart.turning(dx, dy), own)),
      ...quadraticRoots(chart.projection(-dy, dx)),
    ]);
  }

  /** The points b of this part at which sup |a − b| / (|a − x| |b − y|), over a on another's whole circle, is stationary. */
  pairedWith(other: PartView): Candidate[] {
    if (this.part.isPoint || other.part.isPoint) return [];
    const chart = this.chartY;
    const { center, radius } = other.chartX.inverted();
    const [dx, dy] = [this.x[0] - this.y[0], this.x[1] - this.y[1]];
    // That supremum is (|b* − center| + radius) |b − x| / |b − y|, where b* is b inverted about x.
    const [cx, cy, scale] = [center[0] / radius, center[1] / radius, 1 / (radius * chart.unit)];
    const fromX = chart.squareDistance(dx, dy);
    const constant = scale * (scale + (2 * (cx * dx + cy * dy)) / chart.unit);
    const linear = combine(constant, chart.denominator(), (-2 * scale) / chart.unit, chart.projection(cx, cy));
    const fromCenter = combine(1, linear, cx * cx + cy * cy, fromX);
    const parameters = stationaryPoints(chart, fromCenter, fromX, chart.squareDistance(0, 0));
    const found: Candidate[] = [];
    for (const t of parameters) {
      const z = this.candidateAt(chart, t);
      if (z) found.push(z);
    }
    return found;
  }

  private atEnds(objective: Objective): Supremum {
    const best: Supremum = { value: -Infinity, at: null };
    for (const z of this.ends) offer(best, objective(z), z);
    return best;
  }

  /** A peak is as narrow as the clearance of the point that makes it, so it is sought from each of the two. */
  private search(
    objective: Objective,
    parameters: (chart: PartChart, own: Polynomial, other: Polynomial, offset: Point) => readonly number[],
  ): Supremum {
    const best = this.atEnds(objective);
    if (this.part.isPoint) return best;
    const areBothNear = Math.max(this.gapX, this.gapY) < 0.01 * separation(this.x, this.y);
    for (const fromX of areBothNear ? [true, false] : [this.gapX < this.gapY]) {
      const [chart, sign] = fromX ? [this.chartX, 1] : [this.chartY, -1];
      const offset: Point = [sign * (this.y[0] - this.x[0]), sign * (this.y[1] - this.x[1])];
      const other = chart.squareDistance(offset[0], offset[1]);
      this.improve(best, objective, chart, parameters(chart, chart.squareDistance(0, 0), other, offset));
    }
    return best;
  }

  private improve(best: Supremum, objective: Objective, chart: PartChart, parameters: readonly number[]): Supremum {
    // The foot also stands for all points where the objective is constant.
    for (let i = -1; i < parameters.length; i++) {
      const z = this.candidateAt(chart, i < 0 ? 0 : parameters[i]);
      if (z) offer(best, objective(z), z);
    }
    return best;
  }

  private candidateAt(chart: PartChart, t: number): Candidate | undefined {
    const offset = chart.offsetAt(t);
    if (!offset) return undefined;
    const { viewpoint } = chart;
    const other = viewpoint === this.x ? this.y : this.x;
    const far: Point = [viewpoint[0] - other[0] + offset[0], viewpoint[1] - other[1] + offset[1]];
    const at: Point = [viewpoint[0] + offset[0], viewpoint[1] + offset[1]];
    return viewpoint === this.x ? candidate(at, offset, far) : candidate(at, far, offset);
  }
}

function candidate(at: Point, fromX: Point, fromY: Point): Candidate {
  return { at, fromX, fromY, toX: norm(fromX[0], fromX[1]), toY: norm(fromY[0], fromY[1]) };
}

export function offer(best: Supremum, value: number, at: Candidate | null): void {
  if (!(value > best.value)) return;
  best.value = value;
  best.at = at;
}

/** With the turning points and, on a circle, t = ∞. */
function rootsOn({ low, high, part }: PartChart, polynomial: Polynomial): number[] {
  const turns: number[] = [];
  return [...realRoots(polynomial, low, high, turns), ...turns, part.circle ? Infinity : NaN];
}

/** Includes all places where (√a + √b) / √c is stationary. Squaring loses those where a and b are alike. */
function stationaryPoints(chart: PartChart, a: Polynomial, b: Polynomial, c: Polynomial): number[] {
  const [u, v] = [wronskian(a, c), wronskian(b, c)];
  const squared = combine(1, multiply(multiply(u, u), b), -1, multiply(multiply(v, v), a));
  return [...rootsOn(chart, squared), ...quadraticRoots(u)];
}
