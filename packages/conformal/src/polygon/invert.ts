import { type Point, SolveError } from "@hypath/geometry";
import { clamp, formatPoint } from "@hypath/geometry/internal";
import { abs, type Complex, divide, log, multiply, polar, scale, subtract } from "../numeric/complex.js";
import { precise } from "../numeric/double-double.js";
import { logQuotient, mantissa, powerOfTwo, timesExp, type Wide, wide, wideTimes } from "../numeric/wide.js";
import type { Outline } from "./outline.js";
import type { ChartValue, VertexChart } from "./vertex-chart.js";

export interface Preimage {
  readonly chart: VertexChart;
  readonly z: Wide;
  readonly at: ChartValue;
}

const MOST_STEPS = 400;
/** Newton's method squares the error, so one more step after one of this size leaves only rounding. */
const NEARLY_THERE = 1e-8;
/** How far, in log |z|, the first guess may lie past the half disk where the corner's series holds. */
const OVERREACH = 0.4;
const FAR_BEYOND = 8;
const MOST_DOUBLINGS = 30;

/**
 * Solves f(z) = point in the chart of the nearest node, by Newton's method for log f as a function of log z. The steps
 * then follow the straight line out from the node, which is clear of the boundary.
 */
export function invert(point: Point, chart: VertexChart, outline: Outline): Preimage {
  const node = chart.frame.anchor;
  const position = precise(point);
  let wall = node;
  let target = outline.inFrame(position, wall, node);
  let z = axisGuess(target, chart) ?? cornerGuess(target, chart, outline.opening(node, node));
  let isLast = false;
  let miss = Number.NaN;
  for (let count = 0; count < MOST_STEPS; count++) {
    const at = chart.at(z);
    if (at.patch.wall !== wall) {
      wall = at.patch.wall;
      target = outline.inFrame(position, wall, node);
    }
    const step = newtonStep(at, target);
    const next = advance(z, limited(step, z, at));
    if (isLast) return { chart, z: next, at };

    miss = abs(step);
    const noise = (64 * Number.EPSILON * abs(at.value)) / abs(at.rate);
    const rise = Math.abs((next.y / z.y) * powerOfTwo(next.level - z.level) - 1);
    isLast = miss < NEARLY_THERE * at.patch.room(z) + noise && rise < NEARLY_THERE + noise;
    z = next;
  }
  const message = `The preimage of ${formatPoint(point)} under the Schwarz-Christoffel map was not found`;
  throw new SolveError("not-converged", `${message}: the residual is ${miss.toPrecision(2)}.`, { residual: miss });
}

/**
 * For a target far beyond the corner's half disk: the point of the axis that comes nearest to it, as long as each doubling
 * comes nearer. That stays within the disk about the target that holds no node.
 */
function axisGuess(target: Complex, chart: VertexChart): Wide | undefined {
  const { x, level } = chart.corner.outerRadius;
  const first = chart.onAxis(chart.corner.outerRadius);
  if (!(abs(target) > FAR_BEYOND * abs(first))) return undefined;
  let [doublings, least] = [0, abs(subtract(first, target))];
  for (; doublings < MOST_DOUBLINGS; doublings++) {
    const miss = abs(subtract(chart.onAxis(wide(x, 0, level + doublings + 1)), target));
    if (!(miss < least)) break;
    least = miss;
  }
  return least < 0.9 * abs(target) ? wide(0, x, level + doublings) : undefined;
}

/** Near the corner, f = unit · (z / radius)^ε / ε. The guess stays short of the nearest prevertex. */
function cornerGuess(target: Complex, chart: VertexChart, opening: number): Wide {
  const turn = Math.atan2(target[1], target[0]);
  const angle = (turn < 0 ? turn + 2 * Math.PI : turn) / opening;
  const { frame, corner, unit } = chart;
  const growth = Math.log((opening * abs(target)) / unit) / opening;
  const radius = timesExp(frame.radius, Math.min(growth, logQuotient(corner.outerRadius, frame.radius) + OVERREACH));
  return wideTimes(radius, polar(1, clamp(angle, 1e-9, Math.PI - 1e-9)));
}

/** The change of log z. */
function newtonStep({ value, rate, patch }: ChartValue, target: Complex): Complex {
  const miss = subtract(target, value);
  const spoke = subtract(value, [0, patch.vertexHeight]);
  if (abs(miss) < 0.2 * abs(spoke)) return divide(miss, rate);
  return divide(multiply(spoke, log(divide(subtract(target, [0, patch.vertexHeight]), spoke))), rate);
}

/** A step may run the length of an annulus, but elsewhere only part of the way to the nearest prevertex. */
function limited(step: Complex, z: Wide, { patch }: ChartValue): Complex {
  const reach = Math.min(0.7, 0.8 * patch.room(z));
  if (!patch.annulus) return scale(step, Math.min(1, reach / abs(step)));
  const { from, until } = patch.annulus;
  const along = clamp(step[0], logQuotient(from, z) - reach, logQuotient(until, z) + reach);
  const turn = along === step[0] ? step[1] : (step[1] * along) / step[0];
  return [along, clamp(turn, -1, 1)];
}

/** z e^step, reflected if it would cross the real axis. */
function advance(z: Wide, [growth, turn]: Complex): Wide {
  const [x, y] = multiply(mantissa(z), polar(1, turn));
  return timesExp(wide(x, Math.abs(y) || z.y * Number.EPSILON, z.level), growth);
}
