import type { Domain } from "../domain/domain.js";
import { describeValue } from "../domain/validate-spec.js";
import { requireClear } from "../margin/require-clear.js";
import type { Curve, Solution } from "../metric.js";
import { invalidOption } from "../options.js";
import type { Point } from "../point.js";

export function requireVia(domain: Domain, via: readonly Point[] = [], margin = 0): Point[] {
  if (!Array.isArray(via)) throw invalidOption("via", `must be a list of points, not ${describeValue(via)}.`);
  return Array.from(via, (point, i) => requireClear(domain, point, `via[${i}]`, margin));
}

/** One curve after another. */
function joined(all: readonly Curve[]): Curve {
  const moving = all.filter(({ distance }) => distance > 0);
  if (moving.length < 2) return moving[0] ?? all[0];
  const sum = (of: (leg: Curve) => number | undefined): number => moving.reduce((s, leg) => s + (of(leg) ?? NaN), 0);
  const locate = (distance: number): [Curve, number] => {
    let [i, rest] = [0, distance];
    while (i < moving.length - 1 && rest > moving[i].distance) rest -= moving[i++].distance;
    return [moving[i], Math.min(rest, moving[i].distance)];
  };
  const [lower, upper] = [sum(({ bounds }) => bounds?.lower), sum(({ bounds }) => bounds?.upper)];
  let passed = 0;
  return {
    distance: sum(({ distance }) => distance),
    error: sum(({ error }) => error),
    method: (moving.find(({ method }) => method !== "exact") ?? moving[0]).method,
    bounds: Number.isNaN(lower) ? undefined : { lower, upper, global: moving.every(({ bounds }) => bounds?.global) },
    routeProved: moving.some((leg) => leg.routeProved === false)
      ? false
      : moving.find((leg) => leg.routeProved)?.routeProved,
    stops: moving.slice(0, -1).map(({ distance }) => (passed += distance)),
    path: () => moving.flatMap((leg, i) => leg.path().slice(i ? 1 : 0)),
    pieces: moving.every((leg) => leg.pieces) ? () => moving.flatMap((leg) => leg.pieces?.() ?? []) : undefined,
    pointAt(distance) {
      const [leg, rest] = locate(distance);
      return leg.pointAt(rest);
    },
    tangentAt(distance) {
      const [leg, rest] = locate(distance);
      return leg.tangentAt(rest);
    },
  };
}

/** The shortest curves through some points in turn: each choice of one tied curve for each leg, up to a limit. */
export function joinLegs(legs: readonly Solution[], limit: number): Solution {
  if (legs.length === 1) return legs[0];
  let choices: Curve[][] = [[]];
  for (const { curves } of legs) {
    const needed = choices.slice(0, Math.ceil((limit + 1) / curves.length));
    choices = needed.flatMap((choice) => curves.map((curve) => [...choice, curve]));
  }
  return {
    curves: choices.slice(0, limit).map(joined),
    truncated: choices.length > limit || legs.some(({ truncated }) => truncated),
  };
}
