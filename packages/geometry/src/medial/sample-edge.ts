import { boxHolds } from "../domain/box.js";
import { findRoot } from "../numerics/find-root.js";
import { angleBetween } from "../numerics/scalars.js";
import type { Box } from "../point.js";
import type { HalfEdge } from "./diagram.js";
import type { Spot } from "./spot.js";

/** The most that the tangent turns from one sample to the next. */
const TURN = 0.04;
const MOST_DEPTH = 40;

/** Samples of a run of edges, as one list for each part within the window. The narrowest points are among them. */
export function sampleRun(run: readonly HalfEdge[], window: Box | undefined): Spot[][] {
  const parts: Spot[][] = [];
  let inside = false;
  for (const edge of run) {
    const stops = window ? withCrossings(edge, stopsOn(edge), window) : stopsOn(edge);
    for (let index = 1; index < stops.length; index++) {
      const wasInside: boolean = inside;
      inside = !window || boxHolds(window, edge.at((stops[index - 1] + stops[index]) / 2).point);
      if (!inside) continue;
      if (!wasInside) parts.push([edge.at(stops[index - 1])]);
      parts[parts.length - 1].push(edge.at(stops[index]));
    }
  }
  return parts;
}

function stopsOn(edge: HalfEdge): number[] {
  const { low, high } = edge.span;
  const stops = [low];
  const refine = (a: number, b: number, depth: number): void => {
    const [start, end] = [edge.at(a), edge.at(b)];
    if (depth < MOST_DEPTH && Math.abs(angleBetween(start.dirX, start.dirY, end.dirX, end.dirY)) > TURN) {
      refine(a, (a + b) / 2, depth + 1);
      refine((a + b) / 2, b, depth + 1);
      return;
    }
    const [atLow, atHigh] = [widening(edge, start), widening(edge, end)];
    if (atLow < -1e-12 && atHigh > 1e-12) {
      const bracket = { low: a, high: b, atLow, atHigh };
      stops.push(findRoot((t) => widening(edge, edge.at(t)), bracket, 1e-18 * (b - a)));
    }
    stops.push(b);
  };
  refine(low, high, 0);
  return stops;
}

/** The rate at which the clearance grows along an edge. */
function widening(edge: HalfEdge, spot: Spot): number {
  const { dirX, dirY } = edge.cell.site.above(spot);
  return dirX * spot.dirX + dirY * spot.dirY;
}

/** Adds the parameters at which the edge crosses the lines of the window's sides. */
function withCrossings(edge: HalfEdge, stops: readonly number[], window: Box): number[] {
  const crossings = window.flatMap((level, side) => {
    const above = (t: number): number => edge.at(t).point[side % 2] - level;
    const values = stops.map(above);
    return stops.slice(1).flatMap((high, index) => {
      const bracket = { low: stops[index], high, atLow: values[index], atHigh: values[index + 1] };
      return bracket.atLow * bracket.atHigh < 0 ? [findRoot(above, bracket, 0)] : [];
    });
  });
  return [...new Set([...stops, ...crossings])].sort((a, b) => a - b);
}
