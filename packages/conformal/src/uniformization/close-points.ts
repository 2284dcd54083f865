import type { Point } from "@hypath/geometry";
import { gaussLegendre } from "@hypath/geometry/internal";
import type { Place } from "../atlas/chart.js";
import { FAR_SIDE } from "../atlas/obstacles.js";
import { abs, add, type Complex, divide, multiply, scale, subtract } from "../numeric/complex.js";
import { moved, precise } from "../numeric/double-double.js";
import { NONE } from "./arrivals.js";
import type { Surface } from "./surface.js";
import type { Candidate, End } from "./wavefront.js";

/** The rule is exact to rounding on a chord this long in ζ, or along which dζ/dz changes by this share. */
const CLOSE = 0.02;
const RULE_POINTS = 4;

/**
 * The length of a route, with its error. Within one chart the error shrinks with the distance, and the difference of two
 * images is taken as an integral along the chord where subtraction would lose it.
 */
export function measured(
  surface: Surface,
  best: Candidate<End>,
  starts: readonly End[],
  [from, to]: readonly [Point, Point],
): { distance: number; error: number } {
  const { arrival, end, target } = best;
  const start = starts.find(({ page }) => page === end.page);
  if (arrival.previous !== NONE || !start) return best;
  const { page } = start;
  const { chart } = page;
  const chord = subtract(to, from);
  const truncation = 2 * surface.errorAt(start) + surface.errorAt(end);
  const result = (distance: number, rounding: number): { distance: number; error: number } => ({
    distance,
    error: truncation * Math.min(1, distance) + 8 * Number.EPSILON * rounding,
  });
  const integral = (integrand: (place: Place) => Complex | undefined): Complex | undefined => {
    const { nodes, weights } = gaussLegendre(RULE_POINTS);
    let sum: Complex = [0, 0];
    for (const [i, node] of nodes.entries()) {
      const place = chart.place(moved(precise(from), scale(chord, (1 + node) / 2)));
      const value = place && integrand(place);
      if (!value) return undefined;
      sum = add(sum, scale(value, weights[i] / 2));
    }
    return multiply(sum, chord);
  };

  // So far along a channel, its series have died out and F = e^ζ.
  if (
    chart.banks &&
    Math.min(Math.abs(start.place.x), Math.abs(end.place.x)) > FAR_SIDE &&
    start.place.x * end.place.x > 0
  ) {
    const step = integral(({ slope }) =>
      abs(subtract(divide(slope, start.place.slope), [1, 0])) < CLOSE ? slope : undefined,
    );
    if (step && Math.abs(step[0]) < 1000) {
      const heights = Math.sqrt(start.place.phase[1]) * Math.sqrt(end.place.phase[1]);
      const distance = 2 * Math.asinh(Math.hypot(Math.sinh(step[0] / 2), Math.sin(step[1] / 2)) / heights);
      if (distance < Infinity) return result(distance, distance);
    }
  }

  const digits = 1 + Math.abs(start.place.x) + Math.abs(end.place.x) + Math.abs(start.jet.logY);
  // At the centre of a disk, ζ is singular but the series are not.
  const span = abs(chord) * abs(start.place.slope) * (chart.kind === "disk" ? Math.exp(start.place.x) : 1);
  const step =
    span < CLOSE &&
    integral((place) => {
      const turns = chart.banks ? 0 : Math.round((start.place.angle - place.angle) / (2 * Math.PI));
      const { point, rate } = surface.development.image(page, { ...place, angle: place.angle + 2 * Math.PI * turns });
      return scale(multiply(rate, place.slope), Math.exp(point.level - start.jet.level));
    });
  if (!step) return result(best.distance, (digits * Math.min(1, best.distance)) / Math.min(1, span));
  const distance = 2 * Math.asinh(abs(step) / (2 * Math.exp((start.jet.logY + target.logY) / 2 - start.jet.level)));
  return result(distance, digits * Math.min(1, distance));
}
