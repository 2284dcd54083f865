import type { Disk, Point } from "@hypath/geometry";
import { sectorDirection } from "@hypath/geometry/internal";
import { abs, add, arg, type Complex, exp, logRatio, multiply, scale, subtract, timesI } from "../numeric/complex.js";
import { angleBetween, circlePower, precise, preciseDirection } from "../numeric/double-double.js";
import type { Band } from "./band-cover.js";

/** ζ = πw / 2h + iπ/2 */
export function stripBand(halfWidth: number): Band {
  const rate = Math.PI / (2 * halfWidth);
  return {
    center: [0, 0],
    leftEnd: "infinity",
    phase: ([, y]) => phaseFromEdge(rate * (halfWidth - Math.abs(y)), y < 0),
    change: (from, to) => scale(subtract(to, from), rate),
    move: (from, change) => add(from, scale(change, 1 / rate)),
    derivative: () => [1 / rate, 0],
  };
}

/** ζ = (π / angle) log w + iπ/2 */
export function sectorBand(angle: number): Band {
  const rate = Math.PI / angle;
  // The doubles nearest to the multiples of a right angle stand for those angles themselves.
  const wall = Number.isInteger(angle / (Math.PI / 2)) ? precise(sectorDirection(angle)) : preciseDirection(angle / 2);
  return {
    center: [1, 0],
    leftEnd: [0, 0],
    phase: ([x, y]) => phaseFromEdge(rate * Math.abs(angleBetween(precise([x, Math.abs(y)]), wall)), y < 0),
    change(from, to) {
      const [growth, turn] = logRatio(from, to, subtract(to, from));
      const wholeTurns = Math.round((arg(to) - arg(from) - turn) / (2 * Math.PI));
      return scale([growth, turn + 2 * Math.PI * wholeTurns], rate);
    },
    move: (from, change) => multiply(from, exp(scale(change, 1 / rate))),
    derivative: (point) => scale(point, 1 / rate),
  };
}

/** ζ = iπ log(w / r) / log(R / r), with w measured from the common centre. */
export function annulusBand(hole: Disk, outer: Disk): Band {
  const rate = Math.PI / Math.log1p((outer.radius - hole.radius) / hole.radius);
  const { center } = outer;
  const spoke = (point: Point): Complex => subtract(point, center);
  return {
    period: 2 * Math.PI * rate,
    phase(point) {
      const inner = abs(spoke(point)) / hole.radius < outer.radius / abs(spoke(point));
      return phaseFromEdge(rate * Math.abs(logRadius(point, inner ? hole : outer)), inner);
    },
    change: (from, to) => scale(timesI(logRatio(spoke(from), spoke(to), subtract(to, from))), rate),
    move: (from, change) => add(center, multiply(spoke(from), exp(scale(timesI(change), -1 / rate)))),
    derivative: (point) => scale(timesI(spoke(point)), -1 / rate),
  };
}

/** log(|point − center| / radius), with all its digits near the circle. */
function logRadius(point: Point, circle: Disk): number {
  const ratio = abs(subtract(point, circle.center)) / circle.radius;
  return ratio > 0.5 && ratio < 2 ? Math.log1p(circlePower(point, circle)) / 2 : Math.log(ratio);
}

function phaseFromEdge(gap: number, lowerEdge: boolean): Complex {
  return [lowerEdge ? Math.cos(gap) : -Math.cos(gap), Math.sin(gap)];
}
