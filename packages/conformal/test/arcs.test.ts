// A Möbius map turns the sides of a polygon into arcs, and keeps distances and invariants.
import { annulusMap, capacity, conformalMap, harmonicMeasure, hyperbolic, modulus } from "@hypath/conformal";
import { createDomain, geodesic } from "@hypath/geometry";
import { expect, test } from "vitest";
import {
  randomDomain,
  randomPointIn,
  randomPolygon,
  seededRandom,
} from "../../geometry/test/support/random-domains.js";
import { abs, arg, divide, polar, subtract } from "../src/numeric/complex.js";
import { expectClose } from "./expectations.js";
import { ring } from "./shapes.js";

const SEEDS = Array.from({ length: Number(process.env.HYPATH_SEEDS ?? 1) }, (_, i) => i + 1);
const disk = (radius) => ({ type: "disk", center: [0, 0], radius });
const halves = (radius) => ({ type: "arcs", vertices: ring(-radius, 0, radius, 0), bulges: [1, 1] });

/** z ↦ z / (1 − z / pole) */
function mobius(pole) {
  const factor = (z) => subtract([1, 0], divide(z, pole));
  const point = (z) => divide(z, factor(z));
  const bulge = (a, b) => Math.tan(-arg(divide(factor(b), factor(a))) / 2);
  const shape = (corners) => ({
    type: "arcs",
    vertices: corners.map(point),
    bulges: corners.map((a, i) => bulge(a, corners[(i + 1) % corners.length])),
  });
  const domain = ({ outer, holes = [], punctures = [] }) =>
    createDomain({ outer: shape(outer), holes: holes.map(shape), punctures: punctures.map(point) });
  return { point, domain };
}

function lengthIn(domain, from, to) {
  const { distance, error } = geodesic(domain, from, to, { metric: hyperbolic });
  return { value: distance, error };
}

function expectAgreement(a, b) {
  expect(Math.abs(a.value - b.value)).toBeLessThanOrEqual(a.error + b.error);
}

test.each(SEEDS.flatMap((seed) => [1.2, 1e6, 1e13].map((reach) => [seed, reach])))(
  "charts on arcs agree with Schwarz–Christoffel on sides, seed %i, pole at %d",
  (seed, reach) => {
    const random = seededRandom(seed);
    const outer = randomPolygon(random, 7);
    const { point, domain } = mobius(polar(reach, 7 * random()));
    const [polygon, image] = [createDomain({ outer }), domain({ outer })];
    const [from, to] = [0, 1].map(() => randomPointIn(polygon, random, 0.02));
    expectAgreement(lengthIn(polygon, from, to), lengthIn(image, point(from), point(to)));
    expectAgreement(modulus(polygon, outer.slice(2, 6)), modulus(image, outer.slice(2, 6).map(point)));
    const inDisk = abs(conformalMap(polygon, { center: from }).fromDomain(to));
    expectClose(abs(conformalMap(image, { center: point(from) }).fromDomain(point(to))), inDisk, 1e-8);
  },
);

test.each(SEEDS)("holes with arcs keep distances, capacity and harmonic measure, seed %i", (seed) => {
  const random = seededRandom(seed + 2);
  const spec = randomDomain(random, { vertices: 6, holes: 3, slits: 0, punctures: 2 });
  const { point, domain } = mobius(polar(1.3, 7 * random()));
  const [polygons, image] = [createDomain(spec), domain(spec)];
  const [from, to] = [0, 1].map(() => randomPointIn(polygons, random));
  expectAgreement(lengthIn(polygons, from, to), lengthIn(image, point(from), point(to)));
  const marks = [from, spec.outer[0], spec.outer[2]];
  expectAgreement(harmonicMeasure(polygons, ...marks), harmonicMeasure(image, ...marks.map(point)));
  if (spec.holes.length > 0) expectAgreement(capacity(polygons), capacity(image));
});

test.each([
  ["by a wall", undefined, [0, 0.5], [0.6, 0.8 - 1e-14]],
  ["in a thin ring", 1 - 1e-4, [1 - 5e-5, 0], [0, 1 - 5e-5]],
])("two half circles are a circle, %s", (_, inner, from, to) => {
  const [exact, found] = [disk, halves].map((shape) =>
    lengthIn(createDomain({ outer: shape(1), holes: inner ? [shape(inner)] : [] }), from, to),
  );
  expectAgreement(exact, found);
});

test("a ring of arcs goes onto its annulus", () => {
  const map = annulusMap(createDomain({ outer: halves(2), holes: [halves(0.5)] }));
  expectClose(map.innerRadius, 0.25, 1e-9);
  expectClose(abs(map.fromDomain([0.6, 0.8])), 0.5, 1e-9);
});
