import { allGeodesics, createDomain, ferrand, geodesic, kulkarniPinkall, riemannian, surface } from "@hypath/geometry";
import { parseHeight, parseWeight } from "@hypath/geometry/formats";
import { describe, expect, test } from "vitest";
import { disk, rectangle, times } from "./support/shapes.js";

const POLYLINE = { method: "polyline" };
const ROOM = rectangle(-3, -2, 3, 2);

function expectSame(a, b) {
  expect(Math.abs(a.distance - b.distance)).toBeLessThanOrEqual(Math.max(a.error, b.error ?? 0));
}

describe("a margin", () => {
  const punctures = [
    [-1, 0.2],
    [0.2, -0.4],
    [0.3, 0.35],
  ];

  test.each([
    ["1/d", POLYLINE],
    ["1 + c/d", { weight: parseWeight("1+0.1/d") }],
    ["a ridge", { weight: parseWeight("1+20*exp(-(100*(x-0.8))^2)+exp(-4*d)"), tolerance: 1e-4 }],
    ["a surface", { metric: surface(parseHeight("sin(x)*y/2")), tolerance: 1e-4 }],
    ["the Ferrand metric", { metric: ferrand, tolerance: 1e-4 }],
  ])("on punctures equals round holes under %s, also where it closes a gap", (_, options) => {
    const [from, to, margin] = [[-2.2, 0], [2.2, 0.1], 0.4];
    const found = geodesic(createDomain({ outer: ROOM, punctures }), from, to, { ...options, margin });
    const holes = punctures.map(([x, y]) => disk(x, y, margin));
    expectSame(found, geodesic(createDomain({ outer: rectangle(-2.6, -1.6, 2.6, 1.6), holes }), from, to, options));
    expect(found.leastClearance).toBeGreaterThanOrEqual(margin);
  });

  test("rounds a corner off: a string runs along two tangents and an arc", () => {
    const domain = createDomain({
      outer: ROOM,
      slits: [
        [
          [0, -2],
          [0, 0],
        ],
      ],
    });
    const distance = 2 * Math.sqrt(1 - 0.25) + 0.5 * (Math.PI / 3);
    expectSame(geodesic(domain, [-1, 0], [1, 0], { weight: () => 1, margin: 0.5 }), { distance });
  });

  test("closes a door of exactly twice its width", () => {
    const slits = [
      [
        [0, -2],
        [0, -0.25],
      ],
      [
        [0, 0.25],
        [0, 1],
      ],
    ];
    for (const options of [POLYLINE, { weight: () => 1 }, { weight: parseWeight("1+0.01/d") }]) {
      const { path } = geodesic(createDomain({ outer: ROOM, slits }), [-1, 0], [1, 0], { ...options, margin: 0.25 });
      expect(Math.max(...path.map(([, y]) => y))).toBeGreaterThan(1.24);
    }
  });

  test("leaves the hyperbolic metric of a half-plane", () => {
    const halfPlane = createDomain({ outer: { type: "half-plane" } });
    for (const options of [POLYLINE, { metric: ferrand }, { metric: kulkarniPinkall }])
      expectSame(geodesic(halfPlane, [0, 1.5], [2, 1.5], { ...options, margin: 0.5 }), { distance: 2 * Math.asinh(1) });
  });
});

describe("a route", () => {
  const domain = createDomain({ outer: ROOM, holes: [rectangle(-1, -0.5, 1, 1)] });
  const [from, to] = [
    [-2, 0],
    [2, 0],
  ];
  const over = [
    [-1.5, 1.5],
    [1.5, 1.5],
  ];

  test("takes the long way round under a weight and a tensor", () => {
    expectSame(geodesic(domain, from, to, { weight: () => 1, route: over }), { distance: 2 + 2 * Math.SQRT2 });
    const metric = riemannian(() => [4, 0, 1]);
    expectSame(geodesic(domain, from, to, { metric, route: over }), { distance: 4 + 2 * Math.sqrt(5) });
  });

  test("is the exact one under 1/d, and is proved where a class has one geodesic", () => {
    const found = geodesic(domain, from, to, { weight: parseWeight("1/d"), route: over });
    expectSame(found, geodesic(domain, from, to, { route: over }));
    expect(found.routeProved).toBe(true);
  });

  test("names the obstacles to go round, and not the side of a hill", () => {
    const [weight, room] = [parseWeight("1+5*exp(-4*(x^2+(y-0.1)^2))"), createDomain({ outer: ROOM })];
    expectSame(geodesic(room, from, to, { weight, route: [[0, 1.5]] }), geodesic(room, from, to, { weight }));
  });

  test("keeps a loop whose windings cancel", () => {
    const punctured = createDomain({
      outer: ROOM,
      punctures: [
        [-1, 0],
        [1, 0],
      ],
    });
    const loop = (x, sense) => [...times(3, (i) => [x * [0, 2, 2][i], [-1, -1, 1][i]]), [0, 1]][sense]();
    const route = [loop(1, "slice"), loop(-1, "slice"), loop(1, "reverse"), loop(-1, "reverse")].flat();
    const found = allGeodesics(punctured, [0, 1.2], [0, 1.5], { weight: (x) => 1 + 0 * x, route, tolerance: 1e-4 });
    expect(found[0].distance).toBeGreaterThan(8);
  });
});
