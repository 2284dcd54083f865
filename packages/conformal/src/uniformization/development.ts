import { clamp } from "@hypath/geometry/internal";
import type { Atlas, Page } from "../atlas/atlas.js";
import { depthOf, type Place, RIM, sidesOf } from "../atlas/chart.js";
import { Expansions } from "../atlas/expansions.js";
import { Schwarz } from "../atlas/schwarz.js";
import type { SeriesSum } from "../atlas/series.js";
import {
  abs,
  add,
  type Complex,
  conjugate,
  divide,
  dot,
  log,
  multiply,
  polar,
  scale,
  squareRoot,
  subtract,
  timesI,
  unit,
} from "../numeric/complex.js";
import { type Frame, logSize, type PlanePoint, planePoint } from "./half-plane.js";
import { Liouville } from "./liouville.js";

/** The image of a point and of the direction of the x-axis there. */
export interface Jet extends Frame {
  readonly density: number;
}

const MOST_NEWTON_STEPS = 30;
/** Scales within this power of e share the level 0, which saves work. */
const PLAIN_RANGE = 30;

/** The maps of all charts into the upper half-plane, in which the hyperbolic metric is that of the half-plane. */
export class Development {
  readonly expansions: Expansions;
  /** The change of the coefficients in the last sweep. */
  readonly residual: number;
  readonly #equation: Liouville;

  constructor(atlas: Atlas, terms: number, goal: number, coarser?: Development) {
    this.expansions = new Expansions(atlas, terms, coarser?.expansions);
    this.#equation = new Liouville(this.expansions);
    if (!coarser) this.#equation.guess();
    this.residual = new Schwarz(this.expansions).solve(this.#equation, goal);
  }

  density(page: Page, place: Place): number {
    return this.#equation.valueAt(page, this.expansions.nodeAt(page.chart, place), 0) * abs(place.slope);
  }

  jet(page: Page, place: Place): Jet {
    const { point, rate } = this.image(page, place);
    const derivative = multiply(rate, place.slope);
    const { x, y, level, logY } = point;
    const blur = page.chart.banks ? 8 * Number.EPSILON * Math.abs(place.x) : 0;
    return { x, y, level, logY, half: squareRoot(unit(derivative)), blur, density: abs(derivative) / y };
  }

  /** F, and dF/dζ in the same units of e^level. */
  image(page: Page, place: Omit<Place, "slope">): { point: PlanePoint; rate: Complex } {
    const { value, rate } = this.#series(page, place);
    const { kind, high } = page.chart;
    if (kind === "band") {
      const level = place.x - high;
      const isPlain = level > -PLAIN_RANGE;
      const z = multiply(scale(place.phase, isPlain ? Math.exp(level) : 1), value);
      return { point: planePoint(z[0], z[1], isPlain ? 0 : level), rate: multiply(z, rate) };
    }
    if (kind === "disk") {
      const rest = subtract([1, 0], value);
      const square = dot(rest, rest);
      const point = planePoint((-2 * value[1]) / square, (1 - dot(value, value)) / square);
      return { point, rate: divide(timesI(scale(rate, 2)), multiply(rest, rest)) };
    }
    if (sidesOf(page.chart) === 1) return { point: planePoint(value[1], -value[0]), rate: scale(timesI(rate), -1) };
    const pitch = Math.PI / this.#equation.widthOf(page);
    const z = polar(-Math.exp(-pitch * value[1]), pitch * value[0]);
    return { point: planePoint(z[0], z[1]), rate: multiply(scale(timesI(z), pitch), rate) };
  }

  /** The coordinate ζ of the point with this image, if it is at least so deep in the chart. */
  preimage(page: Page, point: PlanePoint, leastDepth: number): Complex | undefined {
    const { chart } = page;
    const goal = this.#goalOf(page, point);
    const first = this.expansions.coefficients[this.expansions.startOf(page, 0)];
    let zeta = goal;
    if (chart.kind === "disk") zeta = subtract(log(abs(goal) ? goal : [1e-100, 0]), [Math.log(first) + RIM, 0]);
    if (chart.kind === "ring") zeta = add(goal, [chart.high - RIM + first, 0]);
    if (!(depthOf(chart, zeta[0]) > -0.5)) return undefined;
    for (let count = 0, outside = 0; count < MOST_NEWTON_STEPS && outside < 3; count++) {
      if (depthOf(chart, zeta[0]) < RIM) outside++;
      zeta = [clamp(zeta[0], chart.low + RIM, chart.high - RIM), zeta[1]];
      const { value, rate } = this.#series(page, { x: zeta[0], angle: zeta[1], phase: polar(1, zeta[1]) });
      const step = divide(subtract(chart.kind === "band" ? add(zeta, log(value)) : value, goal), rate);
      zeta = subtract(zeta, step);
      if (abs(step) < 1e-8 + Number.EPSILON * Math.abs(zeta[0])) {
        return depthOf(chart, zeta[0]) >= leastDepth ? zeta : undefined;
      }
    }
    return undefined;
  }

  /** A frame of a ring after so many turns round it. */
  turned<Item extends PlanePoint>(page: Page, frame: Item, turns: number): Item {
    if (!turns) return frame;
    if (sidesOf(page.chart) === 1) return { ...frame, x: frame.x + 2 * Math.PI * turns * Math.exp(-frame.level) };
    const shift = (-2 * Math.PI * Math.PI * turns) / this.#equation.widthOf(page);
    return { ...frame, level: frame.level + shift, logY: frame.logY + shift };
  }

  /** The copies of a frame that may be nearest to a point: itself, or in a ring the two on either side of the point. */
  copiesNear<Item extends PlanePoint>(page: Page, frame: Item, point: PlanePoint): Item[] {
    if (page.chart.kind !== "ring") return [frame];
    const turns = Math.floor(this.turnsBetween(page, frame, point));
    return [this.turned(page, frame, turns), this.turned(page, frame, turns + 1)];
  }

  turnsBetween(page: Page, from: PlanePoint, to: PlanePoint): number {
    return (this.#goalOf(page, to)[1] - this.#goalOf(page, from)[1]) / (2 * Math.PI);
  }

  /** What `#series` must give for a point to be the image; in a band, ζ + its logarithm. */
  #goalOf(page: Page, point: PlanePoint): Complex {
    const { kind, high } = page.chart;
    if (kind === "band") return [logSize(point) + high, Math.atan2(point.y, point.x)];
    if (kind === "ring" && sidesOf(page.chart) === 2) {
      const pitch = Math.PI / this.#equation.widthOf(page);
      return [-Math.atan2(point.y, -point.x) / pitch, -logSize(point) / pitch];
    }
    const [x, y] = scale([point.x, point.y], Math.exp(point.level));
    return kind === "disk" ? divide([x, y - 1], [x, y + 1]) : [-y, x];
  }

  /** In a band, F e^−ζ and the logarithmic derivative of F. Else f, or g less its value on the outer wall, and d/dζ. */
  #series(page: Page, place: Omit<Place, "slope">): { value: Complex; rate: Complex } {
    const { expansions } = this;
    const { chart } = page;
    const node = expansions.nodeAt(chart, place);
    expansions.sum(page, node, 0);
    const twoSided = sidesOf(chart) === 2;
    const [a, rateA] = partsOf(expansions.high);
    const [b, rateB] = partsOf(twoSided ? expansions.low : undefined);
    if (chart.kind === "band") {
      const [p, q] = [add([1, 0], b), add([1, 0], a)];
      const value = scale(multiply(p, conjugate(q)), 1 / dot(q, q));
      return { value, rate: subtract([1, 0], add(divide(rateA, q), divide(rateB, p))) };
    }
    if (chart.kind === "disk") {
      const w = scale(place.phase, node[3]);
      return { value: multiply(w, a), rate: multiply(w, add(a, rateA)) };
    }
    const gapOf = (side: number): number => expansions.coefficients[expansions.startOf(page, side)];
    const x = place.x - (chart.high - RIM) - 2 * gapOf(0) + (twoSided ? gapOf(1) : 0);
    return { value: add([x, place.angle], subtract(a, b)), rate: add([1, 0], add(rateA, rateB)) };
  }
}

function partsOf(sum?: SeriesSum): [value: Complex, rate: Complex] {
  return [
    [sum?.re ?? 0, sum?.im ?? 0],
    [sum?.rateRe ?? 0, sum?.rateIm ?? 0],
  ];
}
