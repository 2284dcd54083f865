import { builtinDomain, createDomain, distance, distanceField } from "@hypath/geometry";
import { expect, test } from "vitest";
import { obstacleFamilies } from "./support/obstacles.js";
import { randomDomain, randomPointIn, seededRandom } from "./support/random-domains.js";

const square = builtinDomain("square").spec;
const resolution = 48;

function cellsOf({ box: [x0, y0, x1, y1], columns, rows, values }) {
  return Array.from(values, (value, cell) => ({
    value,
    at: [
      x0 + (((cell % columns) + 0.5) * (x1 - x0)) / columns,
      y0 + ((Math.floor(cell / columns) + 0.5) * (y1 - y0)) / rows,
    ],
  }));
}

function worstError(field, exact, stride = 1) {
  const cells = cellsOf(field).filter(({ value }, cell) => Number.isFinite(value) && cell % stride === 0);
  expect(cells.length).toBeGreaterThan(30);
  return Math.max(...cells.map(({ value, at }) => Math.abs(value - exact(at))));
}

test("the half-plane, in a window away from the source and down to the wall", () => {
  const domain = createDomain({ outer: { type: "half-plane" } });
  const field = distanceField(domain, [0, 1e-6], { box: [5, -1, 9, 1], resolution });
  expect(field).toMatchObject({ from: [0, 1e-6], box: [5, -1, 9, 1], columns: 48, rows: 24 });
  expect(cellsOf(field).every(({ value, at }) => Number.isNaN(value) === at[1] < 0)).toBe(true);
  const exact = ([x, y]) => 2 * Math.asinh(Math.hypot(x, y - 1e-6) / (2e-3 * Math.sqrt(y)));
  expect(worstError(field, exact)).toBeLessThan(field.error);
  expect(field.error).toBeLessThan(1e-3);
});

test("the punctured plane, on both sides of the line where two routes tie", () => {
  const field = distanceField(createDomain({ punctures: [[0, 0]] }), [1, 0], { resolution });
  expect(worstError(field, ([x, y]) => Math.hypot(Math.log(Math.hypot(x, y)), Math.atan2(y, x)))).toBeLessThan(
    field.error,
  );
  expect(field.error).toBeLessThan(3e-3);
});

test("behind a gap of 1e-6, and not behind a wall", () => {
  const slits = [
    [
      [0, -1],
      [0, 0.3],
    ],
    [
      [0, 1],
      [0, 0.300001],
    ],
    [
      [0.5, -1],
      [0.6, 1],
    ],
  ];
  const domain = createDomain({ ...square, slits });
  const field = distanceField(domain, [-0.5, 0], { resolution });
  expect(cellsOf(field).every(({ value, at }) => (value === Infinity) === at[0] > 0.55 + 0.05 * at[1])).toBe(true);
  expect(worstError(field, (at) => distance(domain, [-0.5, 0], at), 3)).toBeLessThan(field.error);
  expect(field.error).toBeLessThan(1e-2);
});

test("routes that tie and merge do not drag each other down", () => {
  const { spec, from } = builtinDomain("punctured-chain:3");
  const domain = createDomain(spec);
  const field = distanceField(domain, from, { resolution });
  expect(worstError(field, (at) => distance(domain, from, at), 13)).toBeLessThan(field.error);
  expect(field.error).toBeLessThan(2e-2);
});

test("cells that are interpolated keep within the error, up to the walls and across the axis", () => {
  const { spec, from } = builtinDomain("l-shape");
  const domain = createDomain(spec);
  const field = distanceField(domain, from, { resolution: 400 });
  expect(worstError(field, (at) => distance(domain, from, at), 7)).toBeLessThan(field.error);
  expect(field.error).toBeLessThan(5e-3);
});

test("the error allows for a streak that both meshes blur alike", () => {
  const random = seededRandom(10);
  const domain = createDomain(randomDomain(random, { vertices: 15, holes: 0, slits: 1, punctures: 0 }));
  const from = randomPointIn(domain, random);
  const field = distanceField(domain, from, { resolution: 64 });
  expect(worstError(field, (at) => distance(domain, from, at))).toBeLessThan(field.error);
});

test.each([6])("random domain %d", (seed) => {
  const random = seededRandom(seed);
  const domain = createDomain(randomDomain(random, { vertices: 8, holes: 1, slits: 1, punctures: 1 }));
  const from = randomPointIn(domain, random);
  const field = distanceField(domain, from, { resolution });
  expect(cellsOf(field).every(({ value, at }) => Number.isFinite(value) === domain.contains(at))).toBe(true);
  expect(worstError(field, (at) => distance(domain, from, at), 13)).toBeLessThan(field.error);
  expect(field.error).toBeLessThan(1e-2);
});

test("a weight: the sphere", () => {
  const weight = (x, y) => 2 / (1 + x * x + y * y);
  const field = distanceField(createDomain(builtinDomain("disk").spec), [0.3, 0], { weight, resolution });
  const exact = ([x, y]) => 2 * Math.atan(Math.hypot(x - 0.3, y) / Math.hypot(1 + 0.3 * x, 0.3 * y));
  expect(worstError(field, exact)).toBeLessThan(field.error);
  expect(field.error).toBeLessThan(1e-3);
});

test("a field at 1e-9 has the closed form of the punctured plane, and the geodesics' lengths round a hole", () => {
  const options = { resolution, tolerance: 1e-9 };
  const punctured = distanceField(createDomain({ punctures: [[0, 0]] }), [1, 0], options);
  const spiral = ([x, y]) => Math.hypot(Math.log(Math.hypot(x, y)), Math.atan2(y, x));
  expect(worstError(punctured, spiral)).toBeLessThan(1e-12);
  const { spec, from } = builtinDomain("hole");
  const field = distanceField(createDomain(spec), from, options);
  expect(field.error).toBeLessThan(1e-9);
  const byPolyline = (at) => distance(createDomain(spec), at, from, { method: "polyline", tolerance: 1e-10 });
  expect(worstError(field, byPolyline, 37)).toBeLessThan(2e-9);
});

test("a few cells among many holes are solved one by one", () => {
  const { domain: spec, from } = obstacleFamilies.rocks(5);
  const field = distanceField(createDomain(spec), from, { resolution: 16 });
  expect(field.error).toBeLessThan(1e-9);
  const fresh = createDomain(spec);
  expect(worstError(field, (at) => distance(fresh, at, from), 5)).toBeLessThan(1e-9);
});

test("a tolerance refines the search, with progress that only rises", () => {
  const domain = createDomain(builtinDomain("disk").spec);
  const usual = distanceField(domain, [0.5, 0], { resolution: 256 });
  const largest = Math.max(...usual.values.filter(Number.isFinite));
  const progress = [];
  const options = {
    resolution: 256,
    tolerance: usual.error / largest / 2,
    onProgress: (share) => progress.push(share),
  };
  const finer = distanceField(domain, [0.5, 0], options);
  expect(finer.error).toBeLessThan(0.501 * usual.error);
  expect(worstError(finer, (at) => distance(domain, [0.5, 0], at), 7)).toBeLessThan(finer.error);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBe(1);
});

test.each([
  ["invalid-option", { box: [0, 0, 0, 1] }],
  ["invalid-option", { resolution: 2.5 }],
  ["invalid-option", { onProgress: 1 }],
  ["invalid-option", { pixels: 10 }],
  ["limit-exceeded", { resolution: 1e5 }],
  ["tolerance-not-met", { resolution, tolerance: 1e-12, weight: (x) => 2 + x }],
])("refuses with %s: %j", (code, options) => {
  const domain = createDomain(builtinDomain("disk").spec);
  expect(() => distanceField(domain, [0.5, 0], options)).toThrow(expect.objectContaining({ code }));
});
