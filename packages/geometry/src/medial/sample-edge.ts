import type { AxisEdge, CurvePoint } from "@hypath/core-as/internal";
import { boxHolds } from "../domain/box.js";
import { findRoot } from "../numerics/find-root.js";
import { angleBetween } from "../numerics/scalars.js";
import { type Box, separation } from "../point.js";

/** The most that the tangent turns from one sample to the next. */
const TURN = 0.04;
/** In a thin channel between arcs, a chord strays by at most this share of d. A cusp needs a least turn. */
const SAGITTA = 0.002;
const LEAST_TURN = TURN / 64;
const MOST_DEPTH = 40;

type Stop = ReturnType<AxisEdge["at"]> & { readonly t: number };

function stopAt(edge: AxisEdge, t: number): Stop {
  const { point, tangent, clearance, widening } = edge.at(t);
  return { t, point, tangent, clearance, widening };
}

/** Samples of a run of edges, as one list for each part within the window. The narrowest points are among them. */
export function sampleRun(run: readonly AxisEdge[], window: Box | undefined, margin: number): CurvePoint[][] {
  const parts: CurvePoint[][] = [];
  let inside = false;
  for (const edge of run) {
    const stops = window ? withCrossings(edge, stopsOn(edge, margin), window) : stopsOn(edge, margin);
    for (let index = 1; index < stops.length; index++) {
      const wasInside: boolean = inside;
      inside = !window || boxHolds(window, edge.at((stops[index - 1].t + stops[index].t) / 2).point);
      if (!inside) continue;
      if (!wasInside) parts.push([stops[index - 1]]);
      parts[parts.length - 1].push(stops[index]);
    }
  }
  return parts;
}

function isCoarse(start: Stop, end: Stop, margin: number): boolean {
  const turn = Math.abs(angleBetween(...start.tangent, ...end.tangent));
  const sagitta = (turn * separation(start.point, end.point)) / 8;
  const d = (start.clearance + end.clearance) / 2 - margin;
  return turn > TURN || (turn > LEAST_TURN && sagitta > SAGITTA * Math.abs(d));
}

function stopsOn(edge: AxisEdge, margin: number): Stop[] {
  const stops = [stopAt(edge, edge.low)];
  const refine = (start: Stop, end: Stop, depth: number): void => {
    if (depth < MOST_DEPTH && isCoarse(start, end, margin)) {
      const middle = stopAt(edge, (start.t + end.t) / 2);
      refine(start, middle, depth + 1);
      refine(middle, end, depth + 1);
      return;
    }
    if (start.widening < -1e-12 && end.widening > 1e-12) {
      const bracket = { low: start.t, high: end.t, atLow: start.widening, atHigh: end.widening };
      const narrowest = findRoot((t) => edge.at(t).widening, bracket, 1e-18 * (end.t - start.t));
      stops.push(stopAt(edge, narrowest));
    }
    stops.push(end);
  };
  refine(stops[0], stopAt(edge, edge.high), 0);
  return stops;
}

/** Adds the places at which the edge crosses the lines of the window's sides. */
function withCrossings(edge: AxisEdge, stops: readonly Stop[], window: Box): Stop[] {
  const crossings = window.flatMap((level, side) => {
    const above = ({ point }: CurvePoint): number => point[side % 2] - level;
    return stops.slice(1).flatMap((end, index) => {
      const bracket = { low: stops[index].t, high: end.t, atLow: above(stops[index]), atHigh: above(end) };
      const crossing = (): number => findRoot((t) => above(edge.at(t)), bracket, 0);
      return bracket.atLow * bracket.atHigh < 0 ? [stopAt(edge, crossing())] : [];
    });
  });
  const sorted = [...stops, ...crossings].sort((a, b) => a.t - b.t);
  return sorted.filter(({ t }, index) => t !== sorted[index - 1]?.t);
}
