import { allGeodesics, bifurcations, builtinDomain, createDomain, geodesic } from "@hypath/geometry";
import { expect, test } from "vitest";
import { gap } from "./support/chain-checks.js";
import { thrownBy } from "./support/errors.js";

function expectPoints(found, expected) {
  expect(found).toHaveLength(expected.length);
  for (const [index, point] of expected.entries()) expect(gap(found[index], point)).toBeLessThan(1e-9);
}

const octagon = createDomain(builtinDomain("octagon").spec);
const fan = (domain, from, ends, options) => bifurcations(ends.map((to) => geodesic(domain, from, to, options)));

test("geodesics in the paper's sector part at 3", () => {
  const sector = createDomain({ outer: { type: "sector", angle: 2 * Math.atan(0.5) } });
  const [x, y] = [4.449506573171945, 1.8859153978935355];
  expectPoints(
    fan(
      sector,
      [0.5, 0],
      [
        [x, y],
        [x, -y],
      ],
    ),
    [[3, 0]],
  );
  // One that stays on the axis, to a point far enough to change the sides that close the sector off.
  expectPoints(
    fan(
      sector,
      [0.5, 0],
      [
        [x, y],
        [900, 0],
      ],
    ),
    [[3, 0]],
  );
});

test("geodesics in the 8-gon part at −1, and meet there going back", () => {
  expectPoints(
    fan(
      octagon,
      [-2, 0],
      [
        [0, 1],
        [0, -1],
      ],
    ),
    [[-1, 0]],
  );
  expectPoints(bifurcations([geodesic(octagon, [0, 1], [-2, 0]), geodesic(octagon, [-3, 0], [0, -1])]), [[-1, 0]]);
});

test("the ties of the punctured chain part and meet at (j + ½)√3", () => {
  const { spec, from, to } = builtinDomain("punctured-chain:5");
  const points = [0, 1, 2].map((j) => [(j + 0.5) * Math.sqrt(3), 0]);
  expectPoints(bifurcations(allGeodesics(createDomain(spec), from, to)), points);
});

test("geodesics in a strip meet and part where their arcs touch the axis", () => {
  const strip = createDomain({ outer: { type: "strip", halfWidth: 1 } });
  // A unit arc about a point of the wall reaches the axis 0.8 along from height 0.4, and 0.6 along from height 0.2.
  const paths = [geodesic(strip, [0, 0.4], [9, 0.2]), geodesic(strip, [1, -0.2], [7, -0.4])];
  expectPoints(bifurcations(paths), [
    [1.6, 0],
    [6.2, 0],
  ]);
});

test("geodesics that only cross, share an end, or extend each other do not bifurcate", () => {
  expect(bifurcations([geodesic(octagon, [0, -3], [3, 3]), geodesic(octagon, [0, 3], [3, -3])])).toEqual([]);
  expect(
    fan(
      octagon,
      [3, 0],
      [
        [3.5, 1],
        [3.5, -1],
      ],
    ),
  ).toEqual([]);
  expect(
    fan(
      octagon,
      [-3, 0],
      [
        [-2, 0],
        [0, 1],
      ],
    ),
  ).toEqual([]);
});

test("polyline results are refused, not guessed at", () => {
  expect(
    thrownBy(() =>
      fan(
        octagon,
        [-2, 0],
        [
          [0, 1],
          [0, -1],
        ],
        { method: "polyline" },
      ),
    ).code,
  ).toBe("unsupported-domain");
});
