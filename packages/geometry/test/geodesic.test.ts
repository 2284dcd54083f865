import { allGeodesics, builtinDomain, createDomain, distance, geodesic, quasihyperbolic } from "@hypath/geometry";
import { expect, test } from "vitest";
import { thrownBy } from "./support/errors.js";

const square = createDomain({
  outer: [
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
  ],
});
const [from, to] = [
  [0.3, 0.4],
  [1.5, 1.8],
];

test("the same point twice gives 0", () => {
  expect(geodesic(square, from, from)).toMatchObject({ distance: 0, error: 0, path: [from, from], pieces: [] });
});

test("a result is plain data to JSON and to structured cloning", () => {
  const result = geodesic(square, from, to);
  expect(Object.keys(structuredClone(result))).toEqual([
    "distance",
    "error",
    "method",
    "bounds",
    "pieces",
    "path",
    "euclideanLength",
    "leastClearance",
  ]);
  expect(JSON.parse(JSON.stringify(result)).distance).toBe(distance(square, from, to));
});

test("a tolerance that cannot be met throws, and the error carries the best result", () => {
  const error = thrownBy(() => geodesic(square, from, to, { tolerance: 1e-17 }));
  expect(error.code).toBe("tolerance-not-met");
  expect(error.best.distance).toBe(distance(square, from, to));
});

test("points that a slit separates have no path", () => {
  const halved = createDomain({
    ...square.spec,
    slits: [
      [
        [1, 0],
        [1, 2],
      ],
    ],
  });
  expect(thrownBy(() => geodesic(halved, from, to)).code).toBe("no-path");
});

test("lengths whose products would underflow are refused", () => {
  const halfPlane = createDomain({ outer: { type: "half-plane" } });
  expect(distance(halfPlane, [0, 1e-50], [0, 1e50])).toBeCloseTo(100 * Math.LN10, 12);
  expect(thrownBy(() => distance(halfPlane, [0, 1], [1e-200, 1])).code).toBe("limit-exceeded");
  expect(thrownBy(() => distance(halfPlane, [0, 1], [0, 1e-200])).code).toBe("limit-exceeded");
});

test.each([
  [{ tolerance: 0 }, "tolerance"],
  [{ tolerance: Number.NaN }, "tolerance"],
  [{ tolerence: 1e-6 }, "tolerence"],
  [{ metric: "hyperbolic" }, "metric"],
  [{ method: "grid" }, "method"],
  [{ metric: quasihyperbolic, weight: () => 1 }, "weight"],
  [null, "options"],
])("the options %o are refused", (options, argument) => {
  expect(thrownBy(() => geodesic(square, from, to, options))).toMatchObject({ code: "invalid-option", argument });
});

test("pointAt refuses a distance beyond the ends", () => {
  const result = geodesic(square, from, to);
  expect([result.pointAt(0), result.pointAt(result.distance)]).toEqual([from, to]);
  for (const along of [-1, 100, Number.NaN]) expect(thrownBy(() => result.pointAt(along)).code).toBe("invalid-option");
});

test("allGeodesics says when it hits its limit", () => {
  const chain = builtinDomain("punctured-chain:4");
  const limited = (limit) => allGeodesics(createDomain(chain.spec), chain.from, chain.to, { limit });
  expect([1, 7, 8].map(limited).map(({ length, truncated }) => [length, truncated])).toEqual([
    [1, true],
    [7, true],
    [8, false],
  ]);
});

test.each([3, 4, 7, 51])("the punctured chain with n = %i is (4n − 5)π/3 long", (n) => {
  const chain = builtinDomain(`punctured-chain:${n}`);
  expect(distance(createDomain(chain.spec), chain.from, chain.to)).toBeCloseTo(((4 * n - 5) * Math.PI) / 3, 11);
});
