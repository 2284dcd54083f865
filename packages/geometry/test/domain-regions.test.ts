import { createDomain, InputError } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { requireConnected } from "../src/domain/checks.js";
import { regionOf, regionsOf } from "../src/domain/regions.js";
import { thrownBy } from "./support/errors.js";
import { randomDomain, seededRandom, similar } from "./support/random-domains.js";
import { regionFaults, tangledSpec } from "./support/region-faults.js";

/** Points from a text such as "0,0 1,0". */
const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));
const disk = (x, y, radius) => ({ type: "disk", center: [x, y], radius });
const outer = points("0,0 8,0 8,8 0,8");
const circle = (n, radius = () => 1) =>
  Array.from({ length: n }, (_, i) => [Math.cos, Math.sin].map((f) => radius(i) * f((2 * Math.PI * i) / n)));

/** The number of steps in each walk of each part. */
function walkLengths(spec) {
  const lengths = regionsOf(createDomain(spec)).map(({ walks }) => walks.map((walk) => walk.length));
  return lengths
    .map(([first, ...others]) => [first, ...others.sort()].join("+"))
    .sort()
    .join(" ");
}

const CASES = [
  ["a closed, clockwise ring", { outer: points("0,0 0,8 8,8 8,0 0,0") }, "4"],
  ["repeated and collinear vertices", { outer: points("0,0 0,0 4,0 8,0 8,8 8,8 0,8") }, "5"],
  ["a ring closed only to rounding", { outer: [...circle(6), [1, -2.4e-16]] }, "6"],
  [
    "a hole, a slit and a puncture",
    { outer, holes: [disk(2, 2, 1)], slits: [points("5,5 6,6 7,5")], punctures: [[1, 6]] },
    "4+1+1+4",
  ],
  ["a hole that touches the wall", { outer, holes: [points("4,0 5,2 3,2")] }, "8"],
  ["holes that touch each other", { outer, holes: [points("4,4 6,4 6,6"), points("4,4 2,4 2,2")] }, "4+6"],
  ["holes that overlap", { outer, holes: [points("1,1 4,1 4,4 1,4"), points("3,3 6,3 6,6 3,6")] }, "4+8"],
  ["holes with a common side", { outer, holes: [points("1,1 4,1 4,4"), points("1,1 4,4 1,4")] }, "4+4"],
  ["a hole across the wall", { outer, holes: [disk(4, 0, 1)] }, "6"],
  ["a hole that cuts the domain in two", { outer, holes: [points("4,0 5,4 4,8 3,4")] }, "5 5"],
  ["a ring that touches itself around a hole", { outer: points("0,0 4,0 3,2 5,2 4,0 8,0 8,8 0,8") }, "8"],
  ["a ring that is pinched in two", { outer: points("0,0 8,0 8,8 4,0 0,8") }, "3 3"],
  ["a spike inwards", { outer: points("0,0 4,0 4,3 4,0 8,0 8,8 0,8") }, "7"],
  ["a spike outwards", { outer: points("0,0 8,0 12,0 8,0 8,8 0,8") }, "4"],
  ["a slit from the wall", { outer, slits: [points("0,3 3,3")] }, "7"],
  ["a slit that pokes outside", { outer, slits: [points("-2,3 3,3")] }, "7"],
  ["a slit along the wall", { outer, slits: [points("2,0 5,0")] }, "6"],
  ["slits that cross", { outer, slits: [points("1,4 7,4"), points("4,1 4,7")] }, "4+8"],
  [
    "three slits through one point",
    { outer, slits: [points("1,4 7,4"), points("4,1 4,7"), points("1,2 7,6")] },
    "4+12",
  ],
  ["slits that overlap", { outer, slits: [points("1,4 5,4"), points("3,4 7,4")] }, "4+6"],
  [
    "a slit that closes around a puncture",
    { outer, slits: [points("1,1 7,1 4,7 1,1")], punctures: [[4, 3]] },
    "3+1 4+3",
  ],
  [
    "loops in loops",
    { outer, slits: [points("1,1 7,1 4,7 1,1"), points("3,2 5,2 4,4 3,2")], punctures: [[4, 3]] },
    "3+1 3+3 4+3",
  ],
  ["punctures twice and on the wall", { outer, punctures: points("1,1 1,1 4,0") }, "4+1"],
  ["a chord of a disk", { outer: disk(0, 0, 5), slits: [points("-6,3 6,3")] }, "2 2"],
  ["a radius of a disk", { outer: disk(0, 0, 5), slits: [points("0,0 3,4")] }, "3"],
  ["a circle tangent inside another", { outer: disk(0, 0, 2), holes: [disk(1, 0, 1)] }, "2"],
  ["a lune", { outer: disk(0, 0, 2), holes: [disk(1, 0, 2)] }, "2"],
  ["a circle inscribed in a square", { outer, holes: [disk(4, 4, 4)] }, "3 3 3 3"],
];

describe.each(CASES)("%s", (_, spec, lengths) => {
  test("has the right walks, wherever it is moved", () => {
    const random = seededRandom(5);
    expect(walkLengths(spec)).toBe(lengths);
    expect(regionFaults(createDomain(spec), random)).toEqual([]);
    for (const scale of [1e-9, 1, 1e9]) {
      const moved = similar(spec, { scale, angle: 7 * random(), mirror: scale === 1, shift: [scale * 1e3, scale] });
      expect(walkLengths(moved)).toBe(lengths);
      expect(regionFaults(createDomain(moved), random)).toEqual([]);
    }
  });
});

test.each([
  [
    "a sliver at map coordinates",
    points("500000,6700000 501000,6701000 501000,6701000.000001 500000,6700000.000001"),
    [500500, 6700500.0000005],
  ],
  [
    "a tiny polygon far away",
    points("0,0 8,0 8,8 0,8").map(([x, y]) => [2 ** 30 + x * 2 ** -22, y * 2 ** -22]),
    [2 ** 30 + 2 ** -20, 2 ** -20],
  ],
  ["a triangle 1e-14 high", points("0,0 1,0 0.5,1e-14"), [0.5, 5e-15]],
  ["a rectangle 1e-14 high", points("0,0 1000,0 1000,1e-14 0,1e-14"), [500, 5e-15]],
  ["nearly cocircular vertices", circle(500, (i) => 1 + 1e-15 * (i % 3)), [0, 0]],
  ["a star of 20,000 needles", circle(40_000, (i) => (i % 2 ? 1 : 1e-6)), [0, 0]],
])("%s keeps all its sides", (_, ring, inside) => {
  const domain = createDomain({ outer: ring });
  expect(domain.contains(inside)).toBe(true);
  expect(regionOf(domain, inside).walks.map((walk) => walk.length)).toEqual([ring.length]);
});

test("many slits through one point meet in one vertex", () => {
  const slits = circle(200)
    .slice(0, 100)
    .map(([x, y]) => [
      [4 + x, 4 + y],
      [4 - 2 * x, 4 - 2 * y],
    ]);
  expect(walkLengths({ outer, slits })).toBe("4+400");
});

test("a slit separates if it reaches the wall to rounding, and not if it stops 1e-12 short", () => {
  const cut = (gap) =>
    createDomain({
      outer: points("0,0 3,1 0,5"),
      slits: [
        [
          [0.3, 0.1 + gap],
          [0.3, 6],
        ],
      ],
    });
  expect(thrownBy(() => requireConnected(cut(0), [0.1, 1], [1, 1])).code).toBe("no-path");
  expect(regionsOf(cut(1e-12))).toHaveLength(1);
  const stub = regionOf(cut(0), [0.1, 1]).walks[0].find(({ from }) => from[0] === 0 && from[1] === 0);
  expect(stub).toEqual({ from: [0, 0], to: [0.3, 0.1], carrier: points("0,0 3,1") });
});

test.each([
  [{ punctures: [[0, 0]] }, "4+1"],
  [{ outer: { type: "half-plane" }, holes: [disk(0, 0, 1)] }, "6"],
  [{ outer: { type: "strip", halfWidth: 1 }, slits: [points("0,-1 0,1")] }, "4 4"],
  [{ outer: { type: "strip", halfWidth: 1e-20 }, punctures: [[1e6, 0]] }, "4+1"],
  [{ outer: { type: "sector", angle: 1 } }, "3"],
  [{ outer: { type: "sector", angle: 2 * Math.PI }, slits: [points("-2,-1 -2,1")] }, "12"],
])("the unbounded domain %j is closed off", (spec, lengths) => {
  expect(walkLengths(spec)).toBe(lengths);
});

test("the far sides lie well outside the reach, and are reused", () => {
  const domain = createDomain({ outer: { type: "half-plane" }, punctures: [[1e6, 1]] });
  const region = regionOf(domain, [1e6, 2], [1e6 - 30, 0, 1e6 + 30, 5]);
  const far = region.walks[0].filter((step) => step.far);
  expect(far.map(({ from }) => Math.abs(from[0] - 1e6) > 15 * 60)).toEqual([true, true, true]);
  expect(regionOf(domain, [1e6 + 1, 3], [1e6 - 20, 0, 1e6 + 30, 5])).toBe(region);
});

test("random domains are connected, and their walks are sound", () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = seededRandom(seed);
    const domain = createDomain(randomDomain(random, { disks: true }));
    expect([regionsOf(domain).length, ...regionFaults(domain, random)], `seed ${seed}`).toEqual([1]);
  }
});

test("tangled domains have sound walks, or a fault of the input is named", () => {
  let valid = 0;
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed);
    try {
      expect(regionFaults(createDomain(tangledSpec(random)), random), `seed ${seed}`).toEqual([]);
      valid++;
    } catch (error) {
      if (!(error instanceof InputError) || error.message.includes("too closely")) throw error;
    }
  }
  expect(valid).toBeGreaterThan(100);
});
