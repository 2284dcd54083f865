import type { Page } from "../atlas/atlas.js";
import { type Complex, conjugate, multiply, unit } from "../numeric/complex.js";
import { bearing, UPWARDS } from "./half-plane.js";
import type { Candidate, Stop } from "./wavefront.js";

/** A point this deep in a corner stands for its vertex, which is the point 0 of the chart's half-plane. */
export const CORNER_DEPTH = 80;

export function cornerEnd(page: Page): Stop {
  return { page, depth: CORNER_DEPTH, jet: { ...UPWARDS, level: -CORNER_DEPTH, logY: -CORNER_DEPTH } };
}

/** The direction in the domain, at the end of a route, back towards its source. */
export function backwards({ arrival, target }: Candidate): Complex {
  return unit(multiply(bearing(arrival, target), conjugate(multiply(target.half, target.half))));
}
