// The edge of the free space lies on the sides and arcs of the boundary, moved in, and on circles round its corners.
import { Arc } from "../../domain/arc.js";
import type { Step, Walk } from "../../domain/region.js";
import { angleBetween } from "../../numerics/scalars.js";
import { type Point, samePoint, separation } from "../../point.js";
import { CHORD_ANGLE, type Rim, shareOfTurn } from "./rim.js";

/** Corners that turn by less than the first are straight, and those within the second of π may turn either way. */
const LEAST_TURN = 1e-12;
const TIP_DOUBT = 1e-6;

/** The rims at `margin + lift` from the steps that pass a test. Without a margin, a puncture has none. */
export function wallsOf(walk: Walk, isNear: (step: Step) => boolean, margin: number, lift: number): Rim[] {
  const height = margin + lift;
  const chordAngle = margin > 0 ? CHORD_ANGLE : Math.PI / 2;
  return walk.flatMap((step, index) => {
    if (step.far || !isNear(step)) return [];
    if (!step.circle && samePoint(step.from, step.to)) {
      return margin > 0 ? [roundRim(step.from, height, 0, -2 * Math.PI)] : [];
    }
    const next = walk[(index + 1) % walk.length];
    const [before, after] = [normalAt(step, step.to), normalAt(next, next.from)];
    const angle = angleBetween(...before, ...after);
    const turn = turnAtCorner(angle, curvatureOf(step) + curvatureOf(next));
    const start = Math.atan2(before[1], before[0]);
    const corner = turn < -LEAST_TURN ? [roundRim(step.to, height, start, turn, chordAngle)] : [];
    return [...rimsBeside(step, height), ...corner];
  });
}

function curvatureOf({ circle }: Step): number {
  return circle ? (circle.clockwise ? -1 : 1) / circle.radius : 0;
}

/** Where a wall turns back on itself, the sum of the two curvatures tells a cusp of the domain from a tip. */
function turnAtCorner(angle: number, curvature: number): number {
  if (Math.abs(angle) < Math.PI - (curvature === 0 ? LEAST_TURN : TIP_DOUBT)) return angle;
  return curvature < 0 ? Math.PI : -Math.PI;
}

/** The arcs of a ring are not taken from their centres, which are badly rounded if they are flat. */
function hasExactCenter(step: Step): step is Step & Required<Pick<Step, "circle">> {
  return step.circle !== undefined && step.bulge === undefined;
}

/** The unit normal into the domain. */
function normalAt(step: Step, point: Point): Point {
  if (!hasExactCenter(step)) return new Arc(step.from, step.to, step.bulge ?? 0).normal(point);
  const { center, radius, clockwise } = step.circle;
  const scale = (clockwise ? 1 : -1) / radius;
  return [scale * (point[0] - center[0]), scale * (point[1] - center[1])];
}

/** None if the wall curves round more tightly than the height. */
function rimsBeside(step: Step, height: number): Rim[] {
  if (step.circle && !step.circle.clockwise && step.circle.radius <= height) return [];
  if (!hasExactCenter(step)) return [offsetRim(new Arc(step.from, step.to, step.bulge ?? 0), height)];
  const { center, radius, clockwise } = step.circle;
  const sense = clockwise ? -1 : 1;
  const [start, end] = [step.from, step.to].map(([x, y]) => Math.atan2(y - center[1], x - center[0]));
  const turn = sense * (end - start) > 0 ? end - start : end - start + sense * 2 * Math.PI;
  return [roundRim(center, radius - sense * height, start, turn)];
}

function offsetRim(arc: Arc, height: number): Rim {
  return {
    isFront: false,
    isReflex: arc.bulge < 0,
    steps: Math.max(1, Math.ceil(Math.abs(arc.turn) / CHORD_ANGLE)),
    speed: arc.length - arc.turn * height,
    pointAt(share) {
      const point = arc.pointAt(share);
      const [x, y] = arc.normal(point);
      const scale = height / separation([0, 0], [x, y]);
      return [point[0] + scale * x, point[1] + scale * y];
    },
    shareOf: (point) => 0.5 + arc.placeOf(point) / arc.length,
  };
}

function roundRim([x, y]: Point, radius: number, start: number, turn: number, chordAngle = CHORD_ANGLE): Rim {
  return {
    isFront: false,
    isReflex: turn < 0,
    steps: Math.ceil(Math.abs(turn) / chordAngle),
    speed: radius * Math.abs(turn),
    pointAt: (share) => [x + radius * Math.cos(start + share * turn), y + radius * Math.sin(start + share * turn)],
    shareOf: (point) => shareOfTurn(Math.atan2(point[1] - y, point[0] - x), start, turn),
  };
}
