import { readFileSync } from "node:fs";
import { compare, createDomain, distance, ferrand, geodesic, kulkarniPinkall } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { Arc } from "../src/domain/arc.js";
import { separation } from "../src/point.js";
import { arcRing, randomArcSpec } from "./support/arc-domains.js";
import { thrownBy } from "./support/errors.js";
import { randomDomain, randomPointIn, seededRandom, similar, similarPoint } from "./support/random-domains.js";
import { disk, rectangle, times } from "./support/shapes.js";

const cases = JSON.parse(readFileSync(new URL("../../../fixtures/comparison-metrics.json", import.meta.url), "utf8"));
const HALF_PLANE = createDomain({ outer: { type: "half-plane" } });
const DISK = createDomain({ outer: disk(0, 0, 1) });
const pointPairs = (domain, x, y) => compare(domain, x, y, { pathMetrics: [] });
const inHalfPlane = (x, y) => 2 * Math.asinh(separation(x, y) / (2 * Math.sqrt(x[1] * y[1])));
const inDisk = (x, y) =>
  2 * Math.asinh(separation(x, y) / Math.sqrt((1 - Math.hypot(...x) ** 2) * (1 - Math.hypot(...y) ** 2)));

function expectNear(value, truth, accuracy) {
  expect(Math.abs(value / truth - 1)).toBeLessThanOrEqual(accuracy);
}

/** Each metric at given boundary points, from its definition. */
function definitions(x, y) {
  const [gap, d] = [separation(x, y), separation];
  const angle = (z) => Math.atan2(z[1] - x[1], z[0] - x[0]) - Math.atan2(z[1] - y[1], z[0] - y[0]);
  return {
    triangularRatio: (z) => gap / (d(x, z) + d(z, y)),
    cassinian: (z) => gap / (d(x, z) * d(z, y)),
    visualAngle: (z) => Math.abs(Math.atan2(Math.sin(angle(z)), Math.cos(angle(z)))),
    apollonian: (a, b) => Math.log((d(a, y) * d(b, x)) / (d(a, x) * d(b, y))),
    seittenranta: (a, b) => Math.log1p((d(a, b) * gap) / (d(a, x) * d(b, y))),
  };
}

function boundarySamples({ outer, holes = [], slits = [], punctures = [] }, count) {
  const along = (chain) =>
    chain
      .slice(1)
      .flatMap((b, i) => times(count + 1, (k) => b.map((v, axis) => v + ((chain[i][axis] - v) * k) / count)));
  const round = ({ center: [x, y], radius }) =>
    times(4 * count, (k) => [
      x + radius * Math.cos((Math.PI * k) / 2 / count),
      y + radius * Math.sin((Math.PI * k) / 2 / count),
    ]);
  const bent = ({ vertices, bulges }) =>
    vertices.flatMap((a, i) => {
      const arc = new Arc(a, vertices[(i + 1) % vertices.length], bulges[i]);
      return times(count, (k) => arc.pointAt(k / count));
    });
  return [
    ...[outer, ...holes].flatMap((ring) =>
      ring.radius ? round(ring) : ring.bulges ? bent(ring) : along([...ring, ring[0]]),
    ),
    ...slits.flatMap(along),
    ...punctures,
  ];
}

test.each(cases)("the reference case $id, at three scales", ({ domain: spec, from, to, metrics, accuracy }) => {
  for (const scale of [1, 1e-40, 1e40]) {
    const move = { scale, angle: Math.log(scale), mirror: scale < 1 };
    const found = pointPairs(
      createDomain(similar(spec, move)),
      similarPoint(from, move),
      similarPoint(to, move),
    ).metrics;
    for (const [name, truth] of Object.entries(metrics))
      expectNear(found[name] * (name === "cassinian" ? scale : 1), truth, accuracy);
  }
});

test.each(times(20, (i) => i))("in random domain %d each supremum is attained, and no sample beats it", (seed) => {
  const random = seededRandom(seed);
  const spec =
    seed >= 12
      ? randomArcSpec(random)
      : {
          ...randomDomain(random, { disks: true, vertices: 7 }),
          ...(seed % 3 === 0 && { outer: disk(0.1, 0, 1.2) }),
        };
  const domain = createDomain(spec);
  const [x, y] = times(2, () => randomPointIn(domain, random));
  const { metrics, attainedAt } = pointPairs(domain, x, y);
  const [fine, coarse] = [boundarySamples(spec, 300), boundarySamples(spec, 12)];
  for (const [name, define] of Object.entries(definitions(x, y))) {
    const [a, b] = attainedAt[name];
    expectNear(define(a, b), metrics[name], 1e-11);
    for (const z of attainedAt[name]) expect(domain.clearance(z)).toBeLessThan(1e-14);
    const samples = b
      ? [
          ...fine.flatMap((z) => [define(z, b), define(a, z)]),
          ...coarse.flatMap((p) => coarse.map((q) => define(p, q))),
        ]
      : fine.map((z) => define(z));
    expect(samples.reduce((most, value) => Math.max(most, value))).toBeLessThanOrEqual(metrics[name] * (1 + 1e-12));
  }
  expect(metrics.seittenranta).toBeGreaterThanOrEqual(metrics.j * (1 - 1e-14));
  expect(metrics.seittenranta).toBeLessThanOrEqual(2 * metrics.j);
  const back = pointPairs(domain, y, x).metrics;
  for (const name of Object.keys(metrics)) expectNear(back[name], metrics[name], 1e-12);
});

test("an arc that is all but straight has the values of its chord", () => {
  const [x, y] = [
    [0.3, 0.1],
    [1.4, 0.6],
  ];
  const straight = createDomain({ outer: rectangle(0, 0, 2, 1) });
  const bent = createDomain({ outer: arcRing("0,0,1e-13 2,0,-1e-13 2,1,-1e-13 0,1,1e-13") });
  for (const [name, value] of Object.entries(pointPairs(bent, x, y).metrics))
    expectNear(value, pointPairs(straight, x, y).metrics[name], 1e-11);
  for (const { density } of [ferrand, kulkarniPinkall]) expectNear(density(bent)(...x), density(straight)(...x), 1e-11);
});

test("the equalities in the half-plane, also for points very near the wall or each other", () => {
  const pairs = [
    [
      [0, 1],
      [3, 0.2],
    ],
    [
      [0, 1],
      [0, 5],
    ],
    [
      [-1, 2],
      [1, 2],
    ],
    [
      [0.3, 1e-12],
      [7, 3e-9],
    ],
    [
      [0, 1],
      [1e-9, 1 + 2e-9],
    ],
  ];
  for (const [x, y] of pairs) {
    const [{ metrics }, rho] = [compare(HALF_PLANE, x, y), inHalfPlane(x, y)];
    for (const name of ["apollonian", "seittenranta", "quasihyperbolic"]) expectNear(metrics[name], rho, 1e-11);
    for (const name of ["pointPair", "triangularRatio"]) expectNear(metrics[name], Math.tanh(rho / 2), 1e-12);
  }
});

test("the equalities in the disk, also from its centre", () => {
  for (const [x, y] of [
    [
      [0, 0],
      [0.5, 0],
    ],
    [
      [0.9, 0],
      [0.495, 0.495],
    ],
    [
      [-0.3, 0.1],
      [0.3, -0.1],
    ],
    [
      [0.2, 0.6],
      [0, 0],
    ],
  ]) {
    const { metrics } = compare(DISK, x, y, { pathMetrics: [ferrand, kulkarniPinkall] });
    for (const name of ["apollonian", "seittenranta"]) expectNear(metrics[name], inDisk(x, y), 1e-12);
    for (const name of ["ferrand", "kulkarniPinkall"]) expectNear(metrics[name], inDisk(x, y), 1e-6);
  }
  // The ellipse about ±r touches the circle at the ends of its long axis.
  expectNear(pointPairs(DISK, [-0.3, 0], [0.3, 0]).metrics.triangularRatio, 0.3, 1e-14);
});

test("infinity is a boundary point of the punctured plane", () => {
  const { metrics, attainedAt } = compare(createDomain({ punctures: [[0, 0]] }), [1, 0], [0, 2], {
    pathMetrics: [ferrand, kulkarniPinkall],
  });
  expectNear(metrics.apollonian, Math.log(2), 1e-14);
  expectNear(metrics.seittenranta, metrics.j, 1e-14);
  expect(attainedAt.apollonian).toEqual([[0, 0], null]);
  for (const name of ["ferrand", "kulkarniPinkall"])
    expectNear(metrics[name], Math.hypot(Math.log(2), Math.PI / 2), 1e-6);
});

test("equal points, and misuse", () => {
  expect(Object.values(compare(DISK, [0.1, 0], [0.1, 0]).metrics)).toEqual(times(9, () => 0));
  expect(thrownBy(() => compare(DISK, [2, 0], [0, 0])).code).toBe("point-outside");
  expect(thrownBy(() => compare(DISK, [0.5, 0], [0, 0], { pathMetrics: ["k"] })).code).toBe("invalid-option");
});

describe("the Ferrand and Kulkarni–Pinkall metrics", () => {
  test("have the densities of two and of three touching points", () => {
    const triangle = createDomain({
      outer: times(3, (k) => [2 * Math.cos((2 * Math.PI * k) / 3), 2 * Math.sin((2 * Math.PI * k) / 3)]),
    });
    // About the centre, the sides invert to circles of diameter 1 through 0, whose centres are √3/2 apart.
    expectNear(ferrand.density(triangle)(0, 0, 1), 1 + Math.sqrt(3) / 2, 1e-14);
    expectNear(kulkarniPinkall.density(triangle)(0, 0, 1), 2, 1e-14);
    const strip = createDomain({ outer: { type: "strip", halfWidth: 1 } });
    for (const metric of [ferrand, kulkarniPinkall])
      expectNear(distance(strip, [0, -0.5], [0, 0.9], { metric }), inDisk([0, -0.5], [0, 0.9]), 1e-6);
  });

  test("have the hyperbolic density in a disk that is made of arcs, with or without a margin", () => {
    const domain = createDomain({ outer: arcRing(`1,0,1 -1,0,${Math.SQRT2 - 1} 0,-1,${Math.SQRT2 - 1}`) });
    for (const { density } of [ferrand, kulkarniPinkall]) {
      expectNear(density(domain)(0.3, -0.4), 2 / (1 - 0.25), 1e-12);
      expectNear(density(domain, 0.25)(0.3, -0.4), 1.5 / (0.75 ** 2 - 0.25), 1e-12);
    }
  });

  test("have densities that do not depend on how finely the sides are cut", () => {
    const random = seededRandom(3);
    const spec = randomDomain(random);
    const outer = spec.outer.flatMap((a, i, all) =>
      times(16, (k) => a.map((v, axis) => v + ((all[(i + 1) % all.length][axis] - v) * k) / 16)),
    );
    const [whole, cut] = [createDomain(spec), createDomain({ ...spec, outer })];
    for (const point of times(40, () => randomPointIn(whole, random))) {
      for (const metric of [ferrand, kulkarniPinkall])
        expectNear(metric.density(cut)(...point), metric.density(whole)(...point), 1e-11);
    }
  });

  test("are Möbius invariant in a domain of circles, as are the Apollonian and Seittenranta metrics", () => {
    // z ↦ 1/z̄ about a point of the first hole, which becomes the outer circle.
    const invert = ([x, y]) => [x / (x * x + y * y), y / (x * x + y * y)];
    const image = ({ center: [x, y], radius }) => {
      const power = x * x + y * y - radius * radius;
      return disk(x / power, y / power, Math.abs(radius / power));
    };
    const circles = [disk(0.1, 0.05, 0.5), disk(1, 0, 3), disk(2, 1, 0.6)];
    const [x, y] = [
      [-1, 0.7],
      [3, -0.4],
    ];
    const options = { pathMetrics: [ferrand, kulkarniPinkall] };
    const before = compare(createDomain({ outer: circles[1], holes: [circles[0], circles[2]] }), x, y, options).metrics;
    const [outer, ...holes] = circles.map(image);
    const after = compare(createDomain({ outer, holes }), invert(x), invert(y), options).metrics;
    for (const name of ["apollonian", "seittenranta"]) expectNear(after[name], before[name], 1e-12);
    for (const name of ["ferrand", "kulkarniPinkall"]) expectNear(after[name], before[name], 1e-6);
  });

  test.each(times(2, (i) => i))("lie in order between k and 2k in random domain %d", (seed) => {
    const random = seededRandom(seed);
    const domain = createDomain(
      seed === 1
        ? { outer: rectangle(0, 0, 3, 1) }
        : randomDomain(random, { disks: true, vertices: 7, holes: 1, slits: 1, punctures: 1 }),
    );
    const [x, y] = times(2, () => randomPointIn(domain, random));
    const { metrics } = compare(domain, x, y);
    const [first, second] = [ferrand, kulkarniPinkall].map((metric) => {
      const [there, back] = [geodesic(domain, x, y, { metric }), geodesic(domain, y, x, { metric })];
      expect(Math.abs(there.distance - back.distance)).toBeLessThanOrEqual(Math.max(there.error, back.error));
      return there.distance;
    });
    const chain = [Math.max(metrics.quasihyperbolic, metrics.seittenranta), first, second, 2 * metrics.quasihyperbolic];
    for (let i = 1; i < chain.length; i++) expect(chain[i - 1]).toBeLessThanOrEqual(chain[i] * (1 + 1e-6));
  });
});
