// Seeded queries among circles and arcs, or under a margin. Each gives { spec, from, to, margin }.
import { createDomain } from "../../src/domain/domain.js";
import { regionOf } from "../../src/domain/regions.js";
import { areJoined } from "../../src/margin/closed-gaps.js";
import { randomArcSpec, tangledArcSpec } from "./arc-domains.js";
import { families } from "./awkward-domains.js";
import { between, randomDomain, randomInteger, randomPointIn, randomPolygon, similar } from "./random-domains.js";
import { disk, times } from "./shapes.js";

const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];

export function validDomain(spec) {
  try {
    return createDomain(spec);
  } catch (error) {
    if (error.code === "invalid-domain") return undefined;
    throw error;
  }
}

/** Draws specs until one is valid, and points until two are in one part of it. */
function withEnds(random, draw) {
  for (;;) {
    const spec = draw(random);
    const domain = validDomain(spec);
    if (!domain) continue;
    const reach = [-2, -2, 2, 2];
    const from = randomPointIn(domain, random);
    for (let tries = 0; tries < 50; tries++) {
      const to = randomPointIn(domain, random);
      if (regionOf(domain, to, reach) === regionOf(domain, from, reach)) return { spec, from, to, margin: 0 };
    }
  }
}

/** Adds a margin that leaves a path, though it may close gaps. */
export function withMargin({ spec, from, to }, random) {
  const domain = createDomain(spec);
  let margin = between(random, 0.02, 0.98) * Math.min(domain.clearance(from), domain.clearance(to));
  while (!areJoined(domain, from, to, margin)) margin *= 0.7;
  return { spec, from, to, margin };
}

/** Disks and punctures that may overlap each other and the wall. */
function clutter(random) {
  const place = () => polar(Math.sqrt(random()), between(random, 0, 7));
  return {
    holes: times(randomInteger(random, 1, 5), () => disk(...place(), between(random, 0.02, 0.35))),
    punctures: times(randomInteger(random, 0, 2), place),
  };
}

/** Each disk touches the wall or the disk before, or misses by a gap of any size. */
function nearlyTangent(random) {
  const holes = [];
  for (let count = randomInteger(random, 1, 4); count > 0; count--) {
    const [radius, last] = [between(random, 0.05, 0.4), random() < 0.6 && holes.at(-1)];
    const gap = random() < 0.5 ? 0 : 10 ** between(random, -11, -2);
    const [x, y] = polar(last ? last.radius + radius + gap : 1 - radius - gap, between(random, 0, 7));
    holes.push(last ? disk(last.center[0] + x, last.center[1] + y, radius) : disk(x, y, radius));
  }
  return { outer: disk(0, 0, 1), holes };
}

/** A polygon whose corners are rounded by tangent arcs. */
function filleted(random) {
  const corners = randomPolygon(random, randomInteger(random, 3, 9));
  const ring = { type: "arcs", vertices: [], bulges: [] };
  for (const [index, [x, y]] of corners.entries()) {
    const ways = [corners.at(index - 1), corners[(index + 1) % corners.length]].map(([u, v]) => [u - x, v - y]);
    const cut = between(random, 0.05, 0.45) * Math.min(...ways.map((way) => Math.hypot(...way)));
    const [[ax, ay], [bx, by]] = ways.map((way) => way.map((part) => (cut * part) / Math.hypot(...way)));
    ring.vertices.push([x + ax, y + ay], [x + bx, y + by]);
    ring.bulges.push(Math.tan(Math.atan2(ay * bx - ax * by, -ax * bx - ay * by) / 4), 0);
  }
  return { outer: ring };
}

function flatArcs(random) {
  const vertices = randomPolygon(random, randomInteger(random, 3, 9));
  const bulges = vertices.map(() => Math.sign(random() - 0.5) * 10 ** between(random, -4, -1));
  return { outer: { type: "arcs", vertices, bulges } };
}

const unbounded = (random) => ({
  ...[{}, { outer: { type: "half-plane" } }, { outer: { type: "strip", halfWidth: 1 } }][randomInteger(random, 0, 2)],
  ...clutter(random),
});

const specs = {
  arcs: randomArcSpec,
  "round holes": (random) => randomDomain(random, { disks: true }),
  "round wall": (random) => ({ outer: disk(0, 0, 1), ...clutter(random) }),
  "tangent circles": nearlyTangent,
  "rounded corners": filleted,
  "flat arcs": flatArcs,
  "tangled arcs": tangledArcSpec,
  "turned tangled arcs": (random) => similar(tangledArcSpec(random), { angle: 7 * random(), shift: [random(), 0] }),
  "disks, unbounded": unbounded,
};

export const curvedFamilies = Object.fromEntries([
  ...Object.entries(specs).flatMap(([name, draw]) => [
    [name, (random) => withEnds(random, draw)],
    [`${name}, margin`, (random) => withMargin(withEnds(random, draw), random)],
  ]),
  ...Object.entries(families).map(([name, draw]) => [`${name}, margin`, (random) => withMargin(draw(random), random)]),
]);
