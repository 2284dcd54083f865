import { createDomain, distance, distanceMatrix, gromovDelta } from "@hypath/geometry";
import { expect, test } from "vitest";
import { between, randomInteger, seededRandom } from "./support/random-domains.js";

const halfPlane = createDomain({ outer: { type: "half-plane" } });
const matrixOf = (items, measure) => items.map((a) => items.map((b) => measure(a, b)));

function deltaOf(m, [a, b, c, d]) {
  const sums = [m[a][b] + m[c][d], m[a][c] + m[b][d], m[a][d] + m[b][c]].sort((p, q) => q - p);
  return (sums[0] - sums[1]) / 2;
}

function naiveDelta(m) {
  let most = 0;
  for (let a = 0; a < m.length; a++)
    for (let b = 0; b < a; b++)
      for (let c = 0; c < b; c++) for (let d = 0; d < c; d++) most = Math.max(most, deltaOf(m, [a, b, c, d]));
  return most;
}

test("a matrix holds each pair's distance, with 0 for a repeated point", () => {
  const points = [
    [0, 1],
    [2, 3],
    [0, 1],
    [-1, 1e-9],
  ];
  const matrix = distanceMatrix(halfPlane, points);
  expect(matrix).toEqual(matrixOf(points, (a, b) => expect.closeTo(distance(halfPlane, a, b), 12)));
  expect(distanceMatrix(halfPlane, [])).toEqual([]);
  expect(() =>
    distanceMatrix(halfPlane, [
      [0, 1],
      [0, -1],
    ]),
  ).toThrow(/points\[1\] 0,-1 lies outside/);
});

test("an ideal square of the half-plane has δ = log 2, and points on a line have 0", () => {
  const corners = [
    [-1, 1e-7],
    [0, 1e-7],
    [1, 1e-7],
    [0, 1e7],
  ];
  expect(gromovDelta(distanceMatrix(halfPlane, corners)).delta).toBeCloseTo(Math.LN2, 12);
  expect(gromovDelta(matrixOf([0, 1, 4, 6, 11], (a, b) => Math.abs(a - b))).delta).toBe(0);
});

test("pruning loses nothing, also in a matrix that was rounded", () => {
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(seed);
    const points = Array.from({ length: randomInteger(random, 4, 14) }, () => [
      random(),
      Math.exp(between(random, -5, 1)),
    ]);
    const exact =
      seed % 2
        ? distanceMatrix(halfPlane, points)
        : matrixOf(points, (a, b) => 9 * (Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1])));
    const matrix = seed % 3 ? exact : exact.map((row) => row.map((entry) => Number(entry.toFixed(3))));
    const { delta, quadruple } = gromovDelta(matrix);
    expect(delta).toBeCloseTo(naiveDelta(matrix), 12);
    expect(new Set(quadruple).size).toBe(4);
    expect(deltaOf(matrix, quadruple)).toBeCloseTo(delta, 12);
  }
});

test("what is not a distance matrix is refused, with the place", () => {
  const changed = (...entries) => {
    const matrix = matrixOf([0, 1, 2, 3], (a, b) => Math.abs(a - b));
    for (const [i, j, entry] of entries) matrix[i][j] = entry;
    return () => gromovDelta(matrix);
  };
  expect(() => gromovDelta([[0]])).toThrow(/at least 4 points/);
  expect(changed([2, 4, 1])).toThrow(/square, but row \[2\]/);
  expect(changed([1, 2, NaN])).toThrow(/NaN at \[1\]\[2\]/);
  expect(changed([1, 1, 1])).toThrow(/1 at \[1\]\[1\]/);
  expect(changed([0, 1, 1.5])).toThrow(/not symmetric at \[0\]\[1\]/);
  expect(changed([0, 3, 9], [3, 0, 9])).toThrow(/triangle inequality: \[3\]\[0\]/);
  expect(() => gromovDelta(Array(1001).fill([]))).toThrow(expect.objectContaining({ code: "limit-exceeded" }));
});
