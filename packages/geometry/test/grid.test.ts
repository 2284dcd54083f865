import { existsSync, readFileSync } from "node:fs";
import { createDomain, geodesic } from "@hypath/geometry";
import { describe, expect, test, vi } from "vitest";
import { watchKernelMemory } from "../../core-as/test/support/watch-kernel-memory.js";

const cases = JSON.parse(readFileSync("fixtures/grid.json", "utf8"));
const rectangle = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
const pond = createDomain({ outer: rectangle(0, 0, 15, 8), holes: [rectangle(3, 1, 6, 5)] });
const acrossPond = (grid, options) => geodesic(pond, [2, 1], [7, 1], { ...options, grid });
const POND_DISTANCE = cases.find(({ id }) => id === "hole-h0.1-m4").distance;

function expectRelative(actual, expected, tolerance) {
  expect(Math.abs(actual / expected - 1)).toBeLessThan(tolerance);
}

function expectError(call, code, message) {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}

test.each(cases.filter(({ metric }) => metric === "quasihyperbolic"))("reference case $id", (reference) => {
  const { domain, from, to, grid, distance } = reference;
  const result = geodesic(createDomain(domain), from, to, { grid });
  expectRelative(result.distance, distance, 1e-10);
  expect(result).toMatchObject({ method: "grid", error: null });
});

test("the defaults are m = 4, the bounding box, snap and min", () => {
  expectRelative(acrossPond({ h: 0.1 }).distance, POND_DISTANCE, 1e-14);
});

test("a path's points are spaced by their edges' weights", () => {
  const strip = createDomain({ outer: { type: "strip", halfWidth: 2 } });
  const result = geodesic(strip, [0.5, 0], [9.5, 0], { grid: { h: 1, m: 1, box: [0, 0, 10, 0], endpoints: "snap" } });
  expect(result.distance).toBe(4.5);
  expect(result.pointAt(1.25)).toEqual([2.5, 0]);
});

describe("the integral along one edge", () => {
  const alongEdge = (spec, from, to) => {
    const h = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const grid = { h, m: 1, box: [...from, ...from], endpoints: "insert", rule: "integral" };
    return geodesic(createDomain(spec), from, to, { grid }).distance;
  };

  test.each([1e-2, 1e-5, 1e-8])("that passes %d from a puncture", (miss) => {
    const expected = Math.asinh(0.3 / miss) + Math.asinh(0.7 / miss);
    expectRelative(alongEdge({ punctures: [[0, 0]] }, [-0.3, miss], [0.7, miss]), expected, 1e-10);
  });

  test.each([1e-3, 1e-8, 1e-13])("that starts or ends %d from a wall", (height) => {
    const expected = (Math.hypot(1, 1 - height) * Math.log(1 / height)) / (1 - height);
    expectRelative(alongEdge({ outer: { type: "half-plane" } }, [0, height], [1, 1]), expected, 1e-10);
    expectRelative(alongEdge({ outer: { type: "half-plane" } }, [1, 1], [0, height]), expected, 1e-10);
  });

  test("that crosses the medial axis", () => {
    const expected = Math.log(1 / 0.1) + Math.log(1 / 0.3);
    expectRelative(alongEdge({ outer: { type: "strip", halfWidth: 1 } }, [0, -0.9], [0, 0.7]), expected, 1e-11);
  });

  test("to which a puncture is nearest only between the samples", () => {
    const [near, spec] = [0.9999, { outer: { type: "half-plane" }, punctures: [[0.37, 1.9999]] }];
    const half = Math.sqrt(1 - near * near);
    expectRelative(alongEdge(spec, [0, 1], [1, 1]), 1 - 2 * half + 2 * Math.asinh(half / near), 1e-11);
  });
});

describe("walls", () => {
  const outer = rectangle(0, 0, 2, 2);

  test.each([
    [
      "slit",
      {
        slits: [
          [
            [1.01, 0],
            [1.01, 1.5],
          ],
        ],
      },
    ],
    ["thin wall", { holes: [rectangle(1.01, 1e-3, 1.01 + 1e-12, 1.5)] }],
  ])("no edge and no snapped end crosses a %s", (_, obstacle) => {
    const { path } = geodesic(createDomain({ outer, ...obstacle }), [1.02, 0.5], [0.9, 0.5], { grid: { h: 0.1 } });
    expect(path[0]).toEqual([1.1, 0.5]);
    expect(Math.max(...path.map(([, y]) => y))).toBeGreaterThan(1.5);
  });

  test("no edge passes through a puncture", () => {
    const domain = createDomain({ outer, punctures: [[1.05, 1]] });
    const call = () => geodesic(domain, [0.5, 1], [1.5, 1], { grid: { h: 0.1, box: [0, 1, 2, 1] } });
    expectError(call, "grid-too-coarse", /do not connect 0.5,1 to 1.5,1.*smaller h or m, a larger box/);
  });

  test("an end in a crack that sees no node is reported", () => {
    const domain = createDomain({
      outer,
      slits: [
        [
          [0.51, 0],
          [0.51, 1.05],
          [1.5, 1.05],
        ],
        [
          [0.52, 0],
          [0.52, 1.04],
          [1.5, 1.04],
        ],
      ],
    });
    const call = (endpoints) => () => geodesic(domain, [1.8, 1.8], [0.515, 0.5], { grid: { h: 0.1, endpoints } });
    expectError(call("snap"), "grid-too-coarse", /0.515,0.5 sees no node/);
    expectError(call("insert"), "grid-too-coarse", /0.515,0.5 has no edge/);
  });

  test("parts that a slit separates have no path, however fine the grid", () => {
    const domain = createDomain({
      outer,
      slits: [
        [
          [1, 0],
          [1, 2],
        ],
      ],
    });
    expectError(() => geodesic(domain, [0.5, 1], [1.5, 1], { grid: { h: 0.1 } }), "no-path", /separates/);
  });
});

test.each(["snap", "insert"])("the same point twice is 0 apart with %s", (endpoints) => {
  expect(geodesic(pond, [2, 1], [2, 1], { grid: { h: 0.5, endpoints } })).toMatchObject({
    distance: 0,
    path: [[2, 1]],
  });
});

describe("bad input", () => {
  test.each([
    [null, "invalid-option", /^grid must be an object/],
    [{}, "invalid-option", /^h is needed/],
    [{ h: 0 }, "invalid-option", /^h /],
    [{ h: NaN }, "invalid-option", /^h .*NaN/],
    [{ h: "0.1" }, "invalid-option", /^h /],
    [{ h: 0.1, m: 0 }, "invalid-option", /^m .*1 to 100/],
    [{ h: 0.1, m: 2.5 }, "invalid-option", /^m /],
    [{ h: 0.1, M: 2 }, "invalid-option", /^M is not an option/],
    [{ h: 0.1, box: [0, 0, 1] }, "invalid-option", /^box must be four/],
    [{ h: 0.1, box: [0, 0, Infinity, 1] }, "invalid-option", /^box must be four/],
    [{ h: 0.1, box: [15, 0, 0, 8] }, "invalid-option", /inside out/],
    [{ h: 0.1, box: [0, 0, 3, 8] }, "invalid-option", /leaves out the end point 7,1/],
    [{ h: 0.1, endpoints: "both" }, "invalid-option", /^endpoints /],
    [{ h: 0.1, rule: "max" }, "invalid-option", /^rule must be/],
    [{ h: 0.1, rule: "distance" }, "invalid-option", /does not apply to the quasihyperbolic/],
    [{ h: 0.1, onProgress: true }, "invalid-option", /^onProgress /],
    [{ h: 1e-3 }, "limit-exceeded", /15001 × 8001; the limit is 100000000 points/],
    [{ h: 5e-324 }, "limit-exceeded", /the limit is/],
    [{ h: 1e-6, box: [0, 1, 15, 1] }, "limit-exceeded", /with its border/],
    [{ h: 1e300 }, "limit-exceeded", /^h /],
    [{ h: 20 }, "grid-too-coarse", /2,1 sees no node.*smaller h/],
    [{ h: 1, m: 30 }, "grid-too-coarse", /do not connect/],
  ])("grid %j is refused", (grid, code, message) => expectError(() => acrossPond(grid), code, message));

  test("an unbounded domain needs a box", () => {
    const domain = createDomain({ outer: { type: "half-plane" } });
    expectError(() => geodesic(domain, [0, 1], [1, 1], { grid: { h: 0.1 } }), "invalid-option", /^box is needed/);
  });

  test("a spacing near the rounding of the coordinates is refused", () => {
    const domain = createDomain({ outer: rectangle(1e9, 0, 1e9 + 1e-3, 1e-3) });
    const call = () => geodesic(domain, [1e9 + 2e-4, 5e-4], [1e9 + 8e-4, 5e-4], { grid: { h: 1e-5 } });
    expectError(call, "invalid-option", /too fine for coordinates/);
  });

  test.each([
    ["min", (x) => 4 - x, / at .*,/],
    ["integral", () => NaN, /NaN/],
    ["integral", (x, y) => 2 + Math.sin(1e9 * (x + y)), /too rough/],
  ])("a weight that the %s rule cannot use is named", (rule, weight, message) => {
    expectError(() => acrossPond({ h: 0.2, rule }, { weight }), "invalid-weight", message);
  });
});

describe("callbacks", () => {
  test("progress rises to 1", () => {
    const fractions = [];
    acrossPond({ h: 0.02, onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions.length).toBeGreaterThan(5);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions[0] > 0, fractions.at(-2) < 1, fractions.at(-1)]).toEqual([true, true, 1]);
  });

  test("a search that is cancelled does not harm the next", () => {
    const onProgress = () => {
      throw new Error("cancelled");
    };
    expect(() => acrossPond({ h: 0.02, onProgress })).toThrow("cancelled");
    expectRelative(acrossPond({ h: 0.1 }).distance, POND_DISTANCE, 1e-14);
  });

  test("a weight may itself search a grid", () => {
    let calls = 0;
    const weight = (_x, _y, d) => {
      if (calls++ % 3000 === 0) acrossPond({ h: 0.3, m: 2 });
      return 1 / d;
    };
    expectRelative(acrossPond({ h: 0.1 }, { weight }).distance, POND_DISTANCE, 1e-14);
  });

  test("a chart locates each node once, and only near the path", () => {
    const located = [];
    const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);
    const locate = (point) => located[located.push(point) - 1];
    const metric = { name: "flat", solve() {}, density: () => () => 1, chart: () => ({ locate, distance }) };
    expectRelative(geodesic(pond, [1, 7], [14, 7], { metric, grid: { h: 0.05 } }).distance, 13, 1e-13);
    expect(new Set(located.map(String)).size).toBe(located.length);
    expect(located.length).toBeLessThan(4000);
  });

  test("a first edge so heavy that the others add nothing still gives a path", () => {
    const weight = (_x, _y, d) => d ** -4;
    const { distance, path } = geodesic(pond, [2, 1e-6], [7, 1], { weight, grid: { h: 0.1, endpoints: "insert" } });
    expectRelative(distance, 1e24 * Math.hypot(0.1, 0.4 - 1e-6), 1e-12);
    expect(path.length).toBeLessThan(40);
    expect(path.slice(1).every((point, k) => pond.sees(path[k], point))).toBe(true);
  });
});

test("memory does not grow over 10,000 queries", async () => {
  const bytes = watchKernelMemory();
  vi.resetModules();
  const fresh = await import("@hypath/geometry");
  const domain = fresh.createDomain(pond.spec);
  const query = (k) => fresh.geodesic(domain, [2, 1], [7, 1 + (k % 5)], { grid: { h: 0.5, m: 1 + (k % 2) } }).distance;
  const first = Array.from({ length: 10 }, (_, k) => query(k));
  const before = bytes();
  let agreeing = 0;
  for (let k = 0; k < 10_000; k++) agreeing += Number(query(k) === first[k % 10]);
  expect(agreeing).toBe(10_000);
  expect(before.length).toBeGreaterThan(0);
  expect(bytes()).toEqual(before);
});

const LAKE = "../shared/domains/lake-saimaa.geojson";

test.skipIf(!existsSync(LAKE))("crosses Lake Saimaa as the C++ baseline does, without touching land", () => {
  const [outer, ...holes] = JSON.parse(readFileSync(LAKE, "utf8")).geometry.coordinates;
  const lake = createDomain({ outer, holes });
  const { distance, path } = geodesic(lake, [29.71, 61.87], [27.21, 63.44], { grid: { h: 0.001, m: 4 } });
  expectRelative(distance, 70.68778342873729, 1e-10);
  expect(path.slice(1).every((point, k) => lake.sees(path[k], point))).toBe(true);
});
