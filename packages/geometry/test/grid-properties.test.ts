import { createDomain, geodesic } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { naiveDomain, naiveGrid } from "./support/naive-grid.js";
import {
  between,
  randomDomain,
  randomInteger,
  randomPointIn,
  seededRandom,
  similar,
  similarPoint,
} from "./support/random-domains.js";

/** GRID_SWEEP=20 gives twenty times as many cases, and wants a longer --testTimeout. */
const SWEEP = Number(process.env.GRID_SWEEP ?? 1);
const seeds = (count) => Array.from({ length: count * SWEEP }, (_, seed) => seed);
const gap = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

function problemIn(spec, random, h) {
  const domain = createDomain(spec);
  const [from, to] = [randomPointIn(domain, random), randomPointIn(domain, random)];
  const endpoints = random() < 0.5 ? "snap" : "insert";
  return { spec, domain, from, to, grid: { h, m: randomInteger(random, 1, 6), box: domain.box, endpoints } };
}

function randomProblem(seed) {
  const random = seededRandom(seed);
  const spec = randomDomain(random, { disks: true });
  const outer = seed % 5 === 0 ? { type: "disk", center: [0, 0], radius: 1.01 } : spec.outer;
  return problemIn({ ...spec, outer }, random, between(random, 0.04, 0.07));
}

/** Walls, slits and punctures on the lattice's own points and lines, where every test is at its margin. */
function alignedProblem(seed) {
  const random = seededRandom(seed);
  const point = () => [randomInteger(random, 1, 19) / 10, randomInteger(random, 1, 19) / 10];
  const slit = (x) => [
    [x, randomInteger(random, 0, 9) / 10],
    [x + randomInteger(random, 0, 2) / 10, randomInteger(random, 10, 18) / 10],
  ];
  const outer = [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
  ];
  const spec = { outer, slits: [slit(0.5), slit(1.2)], punctures: Array.from({ length: 8 }, point) };
  return problemIn(spec, random, 0.1);
}

/** So many walls are within reach that some tiles keep no list of them. */
function mazeProblem(seed) {
  const random = seededRandom(seed);
  const slit = (k) => {
    const [x, y] = [0.5 + k / 40, between(random, 0.2, 0.6)];
    return [
      [x, y],
      [x + 0.01, y + between(random, 0.05, 0.3)],
    ];
  };
  const slits = Array.from({ length: 40 }, (_, k) => slit(k));
  return problemIn(
    {
      outer: [
        [0, 0],
        [2, 0],
        [2, 1],
        [0, 1],
      ],
      slits,
    },
    random,
    0.05,
  );
}

function solved({ domain, from, to, grid }, options = {}) {
  try {
    return geodesic(domain, from, to, { ...options, grid: { ...grid, ...options.grid } });
  } catch (error) {
    if (error.code !== "grid-too-coarse") throw error;
    return { distance: Infinity, path: [] };
  }
}

function expectClose(actual, expected, tolerance, label) {
  if (actual !== expected) expect(Math.abs(actual / expected - 1), label).toBeLessThan(tolerance);
}

function expectAgreement(count, makeProblem, options, weigh) {
  let connected = 0;
  for (const seed of seeds(count)) {
    const problem = makeProblem(seed);
    const { distance, path } = solved(problem, options);
    const naive = naiveGrid({ ...problem, weigh });
    expectClose(distance, naive.distance, 1e-10, `seed ${seed}`);
    if (distance === Infinity) continue;
    connected++;
    expect([path[0], path.at(-1)], `seed ${seed}`).toEqual(naive.ends);
    expectClose(naive.weightOf(path), distance, 1e-10, `the path of seed ${seed}`);
  }
  expect(connected).toBeGreaterThan(0.6 * count * SWEEP);
}

const onSphere = ([x, y]) => [2 * x, 2 * y, x * x + y * y - 1].map((c) => c / (1 + x * x + y * y));
const arc = (a, b) => 2 * Math.asin(Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) / 2);
const spherical = {
  name: "spherical",
  solve: () => expect.unreachable(),
  density: () => (x, y) => 2 / (1 + x * x + y * y),
  chart: () => ({ locate: onSphere, distance: arc }),
};

describe("the grid search agrees with a naive Dijkstra", () => {
  test("on random domains with holes, slits and punctures", () => expectAgreement(50, randomProblem));

  test("where the boundary lies on the lattice", () => expectAgreement(40, alignedProblem));

  test("in a maze whose walls are closer than an edge is long", () => expectAgreement(6, mazeProblem));

  test("with edges that span many tiles", () => {
    expectAgreement(3, (seed) => {
      const { grid, ...rest } = randomProblem(seed);
      return { ...rest, grid: { ...grid, h: 0.035, m: 9 + 2 * (seed % 3) } };
    });
  });

  test("for a weight under the min rule", () => {
    const weight = (x, y, d) => (2 + Math.sin(9 * x * y)) / (d * d);
    const at = ({ point, clearance }) => weight(...point, clearance);
    expectAgreement(25, randomProblem, { weight }, (a, b) => gap(a.point, b.point) * Math.max(at(a), at(b)));
  });

  test("for a weight under the integral rule", () => {
    const weight = (x, y) => 0.1 + x * x + 3 * y * y;
    const simpson = ({ point: a }, { point: b }) =>
      (gap(a, b) / 6) * (weight(...a) + 4 * weight((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) + weight(...b));
    expectAgreement(10, randomProblem, { weight, grid: { rule: "integral" } }, simpson);
  });

  test("for a metric with a chart, whose default is the distance rule", () => {
    expectAgreement(20, randomProblem, { metric: spherical }, (a, b) => arc(onSphere(a.point), onSphere(b.point)));
  });
});

describe("the integral rule", () => {
  test.each([
    ["1 / d", {}, { weight: (_x, _y, d) => 1 / d }],
    ["a chart", { metric: spherical }, { weight: spherical.density() }],
  ])("loses no path to the lower bounds that it has for %s", (_, pruned, plain) => {
    for (const seed of seeds(8)) {
      const problem = randomProblem(seed);
      const [a, b] = [pruned, plain].map((options) => solved(problem, { ...options, grid: { rule: "integral" } }));
      expectClose(a.distance, b.distance, 1e-10, `seed ${seed}`);
    }
  });

  test("agrees with a fine midpoint sum on random edges, across the medial axis", () => {
    const SAMPLES = 20_000;
    for (const seed of seeds(30)) {
      const { spec, domain, from, to } = randomProblem(seed);
      if (!domain.sees(from, to)) continue;
      const grid = { h: gap(from, to), m: 1, box: [...from, ...from], endpoints: "insert", rule: "integral" };
      const { clearance } = naiveDomain(spec);
      // Samples that crowd towards both ends: t = sin²(πs / 2).
      let sum = 0;
      for (let k = 0.5; k < SAMPLES; k++) {
        const t = Math.sin((Math.PI * k) / SAMPLES / 2) ** 2;
        const d = clearance([from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]);
        sum += ((Math.PI / 2) * Math.sin((Math.PI * k) / SAMPLES)) / d;
      }
      expectClose(geodesic(domain, from, to, { grid }).distance, (sum * grid.h) / SAMPLES, 1e-7, `seed ${seed}`);
    }
  });
});

describe.each([
  [{ scale: 1e9 }, 1e-11],
  [{ scale: 1e-9 }, 1e-11],
  [{ scale: 1000, shift: [500_000, 6_900_000] }, 1e-8],
  [{ shift: [500_000, 6_900_000] }, 1e-5],
])("under %j", (similarity, tolerance) => {
  test.each(["min", "integral"])("the %s rule gives the same distance and the same nodes", (rule) => {
    const move = (point) => similarPoint(point, similarity);
    for (const seed of seeds(rule === "min" ? 30 : 3)) {
      const problem = alignedProblem(seed);
      const { spec, from, to, grid } = problem;
      const domain = createDomain(similar(spec, similarity));
      const h = grid.h * (similarity.scale ?? 1);
      const moved = { domain, from: move(from), to: move(to), grid: { ...grid, h, box: domain.box } };
      const [expected, actual] = [problem, moved].map((each) => solved(each, { grid: { rule } }));
      expectClose(actual.distance, expected.distance, tolerance, `seed ${seed}`);
      expect(actual.path, `seed ${seed}`).toHaveLength(expected.path.length);
      for (const [k, node] of expected.path.entries()) expect(gap(move(node), actual.path[k])).toBeLessThan(1e-6 * h);
    }
  });
});
