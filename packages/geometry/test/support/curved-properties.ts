// What must hold of geodesics beside circles and under a margin. Each check takes a source of random numbers, and gives
// the share of its allowance that it used: more than 1 is a fault. It gives nothing for a draw that it cannot judge.
import { createDomain, geodesic } from "@hypath/geometry";
import { sidesOf } from "../../src/domain/rings.js";
import { areJoined } from "../../src/margin/closed-gaps.js";
import { ownLength } from "./chain-checks.js";
import { curvedFamilies, validDomain } from "./curved-queries.js";
import { everyRoute } from "./every-route.js";
import { between, randomInteger } from "./random-domains.js";
import { disk, rectangle, times } from "./shapes.js";

const WITH_MARGIN = ["arcs, margin", "round holes, margin", "round wall, margin", "random, margin"];

const pick = (names, random) => curvedFamilies[names[randomInteger(random, 0, names.length - 1)]](random);
const solved = ({ spec, from, to, margin }, options) => geodesic(createDomain(spec), from, to, { margin, ...options });
const excess = (a, b) => (a.distance - b.distance) / (a.error + b.error);

/** Puts chords or tangents for each arc, so that the polygon lies to the left of the ring (side 1) or its right (−1). */
function polygonBeside(ring, side, step) {
  return sidesOf(ring).flatMap((arc) => {
    if (!arc.bulge) return [arc.a];
    const count = Math.max(2, Math.ceil(Math.abs(arc.turn) / step));
    if (arc.bulge * side > 0) return times(count, (i) => (i ? arc.pointAt(i / count) : arc.a));
    const tangentsMeet = (i) => {
      const [a, middle, b] = [0, 0.5, 1].map((share) => arc.pointAt((i + share) / count));
      const reach = 1 / Math.cos(arc.turn / count / 2);
      return middle.map((value, axis) => value + reach * (value - (a[axis] + b[axis]) / 2));
    };
    return [arc.a, ...times(count, tangentsMeet)];
  });
}

/** The polygons inside the domain (side 1) or around it (−1). */
function polygonsBeside({ outer, holes = [] }, side) {
  const turnsLeft = (ring) =>
    Math.sign(sidesOf(ring).reduce((sum, { a, b, area }) => sum + area + (a[0] * b[1] - a[1] * b[0]) / 2, 0));
  return {
    outer: polygonBeside(outer, side * turnsLeft(outer), 0.02),
    holes: holes.map((hole) => polygonBeside(hole, -side * turnsLeft(hole), 0.02)),
  };
}

export const curvedProperties = {
  "a margin on punctures equals round holes"(random) {
    const punctures = times(randomInteger(random, 1, 12), () => [between(random, 2, 8), between(random, 1, 5)]);
    const [from, to] = [1, 9].map((x) => [x, between(random, 1, 5)]);
    const margin = between(random, 0.01, 0.9);
    const query = { spec: { outer: rectangle(0, 0, 10, 6), punctures }, from, to, margin };
    if (!areJoined(createDomain(query.spec), from, to, margin)) return undefined;
    const outer = rectangle(margin, margin, 10 - margin, 6 - margin);
    const spec = { outer, holes: punctures.map(([x, y]) => disk(x, y, margin)) };
    // A disk that others cover is refused.
    if (!validDomain(spec)) return undefined;
    const round = solved({ spec, from, to });
    return Math.abs(excess(solved(query), round));
  },

  /** Where d is at most D, taking δ off it adds at least the share δ / D to every length. */
  "the distance grows with the margin"(random) {
    const query = pick(WITH_MARGIN, random);
    const margin = query.margin * (1 - 10 ** between(random, -8, 0));
    const [wide, narrow] = [solved({ ...query, margin }), solved(query)];
    return (wide.distance * (query.margin - margin)) / 2 / Math.max(0, narrow.distance - wide.distance);
  },

  "arcs lie between inscribed and circumscribed polygons"(random) {
    const query = pick(["arcs", "arcs, margin", "rounded corners"], random);
    let [inner, outer] = [];
    try {
      [inner, outer] = [1, -1].map((side) => solved({ ...query, spec: polygonsBeside(query.spec, side) }));
    } catch (error) {
      // The polygons may cross at a thin corner, close a gap, or come too near to an end.
      if (["invalid-domain", "no-path", "point-outside"].includes(error.code)) return undefined;
      throw error;
    }
    const found = solved(query);
    return Math.max(0, excess(found, inner), excess(outer, found));
  },

  "no path comes nearer than its margin"(random) {
    const query = pick(WITH_MARGIN, random);
    const { path, leastClearance } = solved(query);
    const domain = createDomain(query.spec);
    const least = Math.min(leastClearance, ...path.map((point) => domain.clearance(point)));
    return path.slice(1).every((end, i) => domain.sees(path[i], end)) ? query.margin / least : Infinity;
  },

  "the path is as long as the distance, to 1e-3"(random) {
    const query = pick([...WITH_MARGIN, "tangent circles", "tangent circles, margin"], random);
    const { path, distance } = solved(query);
    return Math.abs(ownLength(createDomain(query.spec), path, query.margin) / distance - 1) / 1e-3;
  },

  "no route is shorter"(random) {
    const query = pick(["round holes", "round holes, margin", "random, margin"], random);
    const { from, to, margin } = query;
    const domain = createDomain(query.spec);
    let routes = [];
    try {
      routes = everyRoute(domain, from, to, margin).map((route) =>
        geodesic(domain, from, to, { margin, route: route.slice(1, -1) }),
      );
    } catch (error) {
      // A chord of the axis may cut the margin in a gap that is only just open.
      if (error.argument === "route") return undefined;
      throw error;
    }
    const shortest = routes.reduce((a, b) => (b.distance < a.distance ? b : a));
    return Math.abs(excess(solved(query), shortest));
  },

  "the polyline method agrees"(random) {
    const query = pick([...WITH_MARGIN, "arcs", "round wall"], random);
    return Math.abs(excess(solved(query), solved(query, { method: "polyline", tolerance: 1e-6 })));
  },
};
