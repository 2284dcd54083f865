import { expect, test } from "vitest";
import { signedArea } from "../src/domain/predicates.js";
import { balls, createDomain, euclidean } from "../src/index.js";
import { distanceOrInfinity, euclideanFamilies, euclideanQueries } from "./support/euclidean-queries.js";
import { obstacleFamilies } from "./support/obstacles.js";
import { between, seededRandom } from "./support/random-domains.js";
import { disk, rectangle } from "./support/shapes.js";

const { PI, sqrt } = Math;
const HALF_PLANE = { outer: { type: "half-plane" } };
const ROOM = { outer: rectangle(0, 0, 4, 3), holes: [rectangle(2, 1, 3, 2)] };

const ballIn = (spec, center, radius, margin = 0) =>
  balls(createDomain(spec), center, [radius], { metric: euclidean, margin })[0];

function windingAbout([x, y], rings) {
  let winding = 0;
  for (const ring of rings) {
    ring.forEach((a, i) => {
      const b = ring[(i + 1) % ring.length];
      const isRight = a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]) > x;
      if (a[1] <= y !== b[1] <= y && isRight) winding += Math.sign(b[1] - a[1]);
    });
  }
  return winding;
}

test.each([
  ["a disk", HALF_PLANE, [0, 3], 2, 0, 4 * PI, 1, true],
  ["a disk cut by a wall", HALF_PLANE, [0, 1], 2, 0, (8 * PI) / 3 + sqrt(3), 1, true],
  ["a disk cut by a margin", HALF_PLANE, [0, 1.5], 2, 0.5, (8 * PI) / 3 + sqrt(3), 1, true],
  ["a long corridor", { outer: { type: "strip", halfWidth: 0.5 } }, [0, 0], 1e4, 0, 2e4, 1, true],
  ["a whole room", ROOM, [1, 1], 1e12, 0, 11, 2, false],
  ["a whole room, less a margin", ROOM, [1, 1], 9, 0.25, 3.5 * 2.5 - 2 - PI / 16, 2, false],
  // The goat tethered to a silo: half a disk, and two involutes of area L³ / 6r.
  ["round a pillar", { holes: [disk(0, 0, 1)] }, [1 + 1e-12, 0], 3, 0, 4.5 * PI + 9, 1, false],
])("%s", (_, spec, center, radius, margin, area, ringCount, convex) => {
  const ball = ballIn(spec, center, radius, margin);
  expect([ball.rings.length, ball.convex]).toEqual([ringCount, convex]);
  // Chords of 0.03 rad lose 1.5e-4 of a sector.
  expect(Math.abs(ball.rings.reduce((sum, ring) => sum + signedArea(ring), 0) / area - 1)).toBeLessThan(2e-4);
});

function expectBall({ spec, from, margin, label }, radius, random) {
  const domain = createDomain(spec);
  const { rings, error } = ballIn(spec, from, radius, margin);
  const excessAt = (point) => distanceOrInfinity(domain, from, point, margin) - radius;
  for (let k = 0; k < 30; k++) {
    const point = from.map((value) => value + between(random, -radius, radius));
    const excess = excessAt(point);
    const isNearChord = Math.min(Math.abs(excess), Math.abs(domain.clearance(point) - margin)) < 1e-3 * radius;
    if (!isNearChord) expect(windingAbout(point, rings), label).toBe(excess < 0 ? 1 : 0);
  }
  const all = rings.flat();
  for (const point of all.filter((_, i) => i % Math.ceil(all.length / 20) === 0)) {
    const isOnWall = domain.clearance(point) - margin <= 4 * error;
    expect(isOnWall ? excessAt(point) : Math.abs(excessAt(point)), label).toBeLessThanOrEqual(error);
  }
}

test.each(Object.keys(euclideanFamilies))("among %s, a ball holds just the points within its radius", (family) => {
  const random = seededRandom(1);
  for (const query of euclideanQueries(family, 0, 4)) {
    const { from, to } = query;
    expectBall(query, Math.ceil(5 * Math.hypot(to[0] - from[0], to[1] - from[1])) / 4, random);
  }
});

test.each([0, 0.1])("so it does where a ray grazes a row of corners, with a margin of %s", (margin) => {
  const { domain, from } = obstacleFamilies.pillars(11);
  expectBall({ spec: domain, from, margin }, 15, seededRandom(2));
});
