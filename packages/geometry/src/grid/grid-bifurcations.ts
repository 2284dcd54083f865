import { isPoint } from "../domain/validate-spec.js";
import { InputError } from "../errors.js";
import { type Point, separation } from "../point.js";

/** A stretch that two paths share, by its ends' Euclidean distances along the first path and along the second. */
interface Stretch {
  readonly start: Mark;
  end: Mark;
}

interface Mark {
  readonly point: Point;
  readonly alongA: number;
  readonly alongB: number;
}

interface Step {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
  /** The length of the path before this step. */
  readonly before: number;
}

/**
 * The paper's Algorithm 2: the points where two grid paths stop or start running together, in the order of the first.
 * Steps run together where they overlap in the same direction. Paths that only touch or cross do not bifurcate,
 * and neither does a path at its own end.
 */
export function gridBifurcations(pathA: readonly Point[], pathB: readonly Point[]): Point[] {
  const [stepsA, stepsB] = [stepsOf(pathA, "pathA"), stepsOf(pathB, "pathB")];
  if (stepsA.length === 0 || stepsB.length === 0) return [];
  const tolerance = toleranceFor([...stepsA, ...stepsB]);
  const [lengthA, lengthB] = [totalLength(stepsA), totalLength(stepsB)];
  const isInner = ({ alongA, alongB }: Mark): boolean =>
    Math.min(alongA, alongB, lengthA - alongA, lengthB - alongB) > tolerance;
  return sharedStretches(stepsA, stepsB, tolerance)
    .flatMap(({ start, end }) => [start, end])
    .filter(isInner)
    .map(({ point }) => point);
}

function sharedStretches(stepsA: readonly Step[], stepsB: readonly Step[], tolerance: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (const a of stepsA) {
    const overlaps = stepsB.flatMap((b) => overlap(a, b, tolerance) ?? []);
    for (const next of overlaps.sort((p, q) => p.start.alongA - q.start.alongA)) {
      const last = stretches.at(-1);
      if (last && next.start.alongA - last.end.alongA <= tolerance) last.end = next.end;
      else stretches.push(next);
    }
  }
  return stretches;
}

/** The common part of two steps: from the later of their starts to the earlier of their ends. */
function overlap(a: Step, b: Step, tolerance: number): Stretch | undefined {
  const [ux, uy] = [(a.to[0] - a.from[0]) / a.length, (a.to[1] - a.from[1]) / a.length];
  const across = (p: Point): number => Math.abs((p[1] - a.from[1]) * ux - (p[0] - a.from[0]) * uy);
  if (across(b.from) > tolerance || across(b.to) > tolerance) return undefined;
  const along = (p: Point): number => (p[0] - a.from[0]) * ux + (p[1] - a.from[1]) * uy;
  const start = along(b.from) > tolerance ? b.from : a.from;
  const end = along(b.to) < a.length - tolerance ? b.to : a.to;
  if (along(end) - along(start) <= tolerance) return undefined;
  const mark = (point: Point): Mark => ({
    point,
    alongA: a.before + separation(a.from, point),
    alongB: b.before + separation(b.from, point),
  });
  return { start: mark(start), end: mark(end) };
}

function stepsOf(path: readonly Point[], argument: string): Step[] {
  if (!Array.isArray(path) || !Array.from(path).every(isPoint)) {
    const message = `${argument} must be an array of [x, y] points, such as the \`path\` of a grid geodesic.`;
    throw new InputError("invalid-point", message, { argument });
  }
  const steps: Step[] = [];
  for (let k = 1, before = 0; k < path.length; k++) {
    const length = separation(path[k - 1], path[k]);
    if (length > 0) steps.push({ from: path[k - 1], to: path[k], length, before });
    before += length;
  }
  return steps;
}

function totalLength(steps: readonly Step[]): number {
  const { before, length } = steps[steps.length - 1];
  return before + length;
}

/** Far below the spacing of the grid, and above the rounding of its coordinates. */
function toleranceFor(steps: readonly Step[]): number {
  const atStep = ({ to, length }: Step): number => 1e-7 * length + 16 * Number.EPSILON * Math.hypot(to[0], to[1]);
  return steps.reduce((greatest, step) => Math.max(greatest, atStep(step)), 0);
}
