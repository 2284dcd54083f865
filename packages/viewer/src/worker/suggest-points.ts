import type { Domain, Point } from "@hypath/geometry";
import { flattenArcs } from "@hypath/geometry/internal";
import { isRing } from "../figure/outline.js";
import { roundStep, roundTo } from "../figure/ticks.js";
import { windowOf } from "../figure/window.js";
import type { Loaded } from "./jobs.js";

const SAMPLES = 41;
const MOST_CORNERS = 300;

/** Completes the given points to three that have room around them and lie well apart. */
export function suggestPoints(domain: Domain, given: readonly Point[]): Pick<Loaded, "from" | "to" | "third"> {
  const samples = candidates(domain, given).filter((point) => domain.contains(point));
  const clearances = samples.map((point) => domain.clearance(point));
  const best = (others: readonly Point[]): Point => {
    let [chosen, top] = [0, -1];
    samples.forEach(([x, y], i) => {
      const apart = others.length > 0 ? Math.min(...others.map(([a, b]) => Math.hypot(x - a, y - b))) : 1;
      const score = apart * Math.sqrt(clearances[i]);
      if (score > top) [chosen, top] = [i, score];
    });
    return samples.length > 0 ? rounded(samples[chosen], clearances[chosen]) : [0, 0];
  };
  const from = given[0] ?? best([best([])]);
  const to = given[1] ?? best([from]);
  return { from, to, third: best([from, to]) };
}

/** A lattice, and the centroids of the corners, which find a domain too thin for the lattice. */
function candidates({ spec }: Domain, given: readonly Point[]): Point[] {
  const [x0, y0, x1, y1] = windowOf({ domain: spec, layers: [{ type: "bifurcations", points: given }] });
  const share = (i: number): number => 0.1 + (0.8 * i) / (SAMPLES - 1);
  const lattice = Array.from(
    { length: SAMPLES * SAMPLES },
    (_, i): Point => [x0 + share(i % SAMPLES) * (x1 - x0), y0 + share(Math.floor(i / SAMPLES)) * (y1 - y0)],
  );
  const { outer } = spec;
  const ring = isRing(outer) ? outer : outer?.type === "arcs" ? flattenArcs(outer, Infinity) : [];
  const centroids = ring.slice(0, MOST_CORNERS).map((a, i): Point => {
    const [b, c] = [ring[(i + 1) % ring.length], ring[(i + 2) % ring.length]];
    return [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3];
  });
  return [...lattice, ...centroids];
}

function rounded([x, y]: Point, clearance: number): Point {
  const step = roundStep(clearance / 8);
  return [roundTo(x, step), roundTo(y, step)];
}
