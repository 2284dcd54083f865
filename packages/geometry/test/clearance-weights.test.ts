import { allGeodesics, createDomain, geodesic } from "@hypath/geometry";
import { parseWeight } from "@hypath/geometry/formats";
import { expect, test } from "vitest";
import { tangentAt } from "../src/rooms/carry.js";
import { Passage } from "../src/rooms/passage.js";
import { Portal } from "../src/rooms/portal.js";
import { obstacleFamilies } from "./support/obstacles.js";
import { randomPointIn, seededRandom } from "./support/random-domains.js";
import { rectangle } from "./support/shapes.js";

function expectSame(a, b) {
  expect(Math.abs(a.distance - b.distance)).toBeLessThanOrEqual(a.error + b.error);
}

test.each(["rocks", "forest", "bricks", "scattered"])("the formula 1/d gives the exact distance among %s", (name) => {
  const domain = createDomain(obstacleFamilies[name](5).domain);
  const [random, weight] = [seededRandom(3), parseWeight("1/d")];
  for (const margin of [0, 0.04, 0]) {
    const ends = [randomPointIn(domain, random, 0.01), randomPointIn(domain, random, 0.01)];
    expectSame(geodesic(domain, ...ends, { weight, margin }), geodesic(domain, ...ends, { margin }));
  }
});

test.each(["1+0.1/d", "1", "1/d^2"])("the rooms and the graph agree under %s", (formula) => {
  const { domain: spec, from, to } = obstacleFamilies.rocks(2);
  const under = (text) => geodesic(createDomain(spec), from, to, { weight: parseWeight(text) });
  // A weight that mentions x is left to the graph.
  expectSame(under(formula), under(`${formula}+1e-300*x`));
});

test("a field of 196 rocks is as wide one way as the other", () => {
  const { domain: spec, from, to } = obstacleFamilies.rocks(14);
  const [domain, weight] = [createDomain(spec), parseWeight("1+0.1/d")];
  expectSame(geodesic(domain, from, to, { weight }), geodesic(domain, to, from, { weight }));
});

test("each puncture on a corridor's axis doubles the ties", () => {
  const domain = createDomain({ outer: rectangle(0, -1, 48, 1), punctures: [12, 24, 36].map((x) => [x, 0]) });
  const geodesics = allGeodesics(domain, [1, 0], [47, 0], { weight: parseWeight("1+1/d") });
  expect(geodesics).toHaveLength(8);
});

test("a function that changes between two queries is not taken for the same weight", () => {
  const { domain: spec, from, to } = obstacleFamilies.rocks(3);
  const domain = createDomain(spec);
  let caution = 2;
  const weight = (_x, _y, d) => 1 + caution / d;
  geodesic(domain, from, to, { weight });
  caution = 0.02;
  const afresh = geodesic(createDomain(spec), from, to, { weight: parseWeight("1+0.02/d") });
  expectSame(geodesic(domain, from, to, { weight }), afresh);
});

test.each([0, 1e-15])("a bound is carried past a piece of width %d", (width) => {
  // f(s) = 100 − s, but for rounding, and D = 1.
  const bound = { places: [0, width, 4], values: [100, 100 + 20 * width, 96] };
  expect(tangentAt(bound, [{ slopes: [0, 0], height: 1 }], 0, 0).value).toBe(97);
});

test("the planes of a passage are under the distance in the hyperbolic plane, and touch it", () => {
  const random = seededRandom(5);
  const portalAt = (angle) =>
    new Portal(
      0,
      {
        room: 0,
        feet: [
          [0, 0],
          [Math.cos(angle), Math.sin(angle)],
        ],
      },
      1,
      { depth: () => 0 },
    );
  // On the hyperboloid: go so far along the x axis, turn by the angle, and go on by s.
  const place = (along, angle, s) => {
    const [t, x, y] = [Math.cosh(s), Math.sinh(s) * Math.cos(angle), Math.sinh(s) * Math.sin(angle)];
    return [t * Math.cosh(along) + x * Math.sinh(along), t * Math.sinh(along) + x * Math.cosh(along), y];
  };
  for (let trial = 0; trial < 200; trial++) {
    const [length, angles] = [0.05 + random(), [7 * random(), 7 * random()]];
    const portals = angles.map(portalAt);
    const passage = new Passage(trial % 2 ? portals : portals.toReversed(), 0);
    const [start, end] = portals.map((portal, i) => ({ portal, s: 0.5 - i, along: i * length }));
    passage.addPlanes({ tangentAt: () => [1, 0] }, start, end, { roughness: 0 });
    const excessAt = (u, v) => {
      const [p, q] = [place(0, angles[0], u), place(length, angles[1], v)];
      const [first, last] = portals.map((portal) => passage.sideOf(portal));
      const heights = passage.planes.map(
        ({ slopes, height }) => height + slopes[first] * (start.s + u) + slopes[last] * (end.s + v),
      );
      return Math.max(...heights) - Math.acosh(p[0] * q[0] - p[1] * q[1] - p[2] * q[2]);
    };
    expect(passage.planes).toHaveLength(4);
    expect(excessAt(0, 0)).toBeCloseTo(0, 10);
    const anywhere = () => 60 * (random() - 0.5) ** 3;
    const excesses = Array.from({ length: 300 }, () => excessAt(anywhere(), anywhere()));
    expect(Math.max(...excesses)).toBeLessThan(1e-9);
  }
});
