import { readFileSync } from "node:fs";
import { allGeodesics, bifurcations, createDomain, distance, geodesic, medialAxis } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { arcRing } from "./support/arc-domains.js";
import { expectSoundPieces, gap, ownLength, toSite } from "./support/chain-checks.js";
import { curvedProperties } from "./support/curved-properties.js";
import { curvedFamilies } from "./support/curved-queries.js";
import { thrownBy } from "./support/errors.js";
import { seededRandom } from "./support/random-domains.js";
import { disk, rectangle, times } from "./support/shapes.js";

const cases = JSON.parse(readFileSync(new URL("../../../fixtures/curved.json", import.meta.url), "utf8"));
const points = (text) => arcRing(text).vertices;

test.each(cases.filter(({ metric }) => !metric))("$id is exact to 1e-12, and proved", (reference) => {
  const { from, to, margin, accuracy } = reference;
  const domain = createDomain(reference.domain);
  const result = geodesic(domain, from, to, { margin, tolerance: 1e-12 });
  expect(result).toMatchObject({ method: "exact", bounds: { global: true } });
  expect(Math.abs(result.distance / reference.distance - 1)).toBeLessThan(accuracy);
  expect(result.bounds.upper - result.bounds.lower).toBeLessThan(1e-12 * result.distance);
  expectSoundPieces(domain, result, from, to);
});

test.each(Object.keys(curvedFamilies))("random queries end exact, and agree both ways: %s", (name) => {
  for (let seed = 0; seed < 12; seed++) {
    const { spec, from, to, margin } = curvedFamilies[name](seededRandom(seed));
    const domain = createDomain(spec);
    const [there, back] = [geodesic(domain, from, to, { margin }), geodesic(domain, to, from, { margin })];
    expect([there.method, back.method], `seed ${seed}`).toEqual(["exact", "exact"]);
    expect(Math.abs(there.distance - back.distance), `seed ${seed}`).toBeLessThanOrEqual(there.error + back.error);
  }
});

test.each(Object.keys(curvedProperties))("%s", (name) => {
  const shares = times(8, (seed) => curvedProperties[name](seededRandom(seed))).filter((share) => share !== undefined);
  expect(shares.length).toBeGreaterThan(5);
  expect(Math.max(...shares)).toBeLessThan(1);
});

describe("the annulus 1 < |z| < 3", () => {
  const domain = createDomain({ outer: disk(0, 0, 3), holes: [disk(0, 0, 1)] });

  test.each([0, 0.5])("has two ways along its middle circle, under a margin of %d", (margin) => {
    const found = allGeodesics(domain, [2, 0], [-2, 0], { margin });
    expect(found).toHaveLength(2);
    for (const { distance } of found) expect(distance).toBeCloseTo((2 * Math.PI) / (1 - margin), 12);
  });

  test("has the point where two geodesics part on that circle", () => {
    const ends = points("0,1.2 0,2.8");
    const found = ends.map((end) => geodesic(domain, [0.3, -Math.sqrt(3.91)], end));
    const [fork, ...others] = bifurcations(found);
    expect(others).toEqual([]);
    expect(Math.hypot(...fork)).toBeCloseTo(2, 12);
    expect(Math.min(...found.map(({ pieces }) => gap(pieces[0].to, fork)))).toBeLessThan(1e-12);
  });
});

test("the medial axis keeps the same distance from both its sites, and no boundary is nearer", () => {
  for (const name of ["arcs", "round wall", "rounded corners", "tangent circles"]) {
    for (let seed = 0; seed < 10; seed++) {
      const domain = createDomain(curvedFamilies[name](seededRandom(seed)).spec);
      const misses = medialAxis(domain).flatMap(({ sites, path }) =>
        path.flatMap((point) => sites.map((site) => Math.abs(toSite(site, point) - domain.clearance(point)))),
      );
      expect(Math.max(...misses), `${name}, seed ${seed}`).toBeLessThan(1e-10);
    }
  }
});

test("a ring of tangent disks leaves no path", () => {
  const holes = times(6, (i) => {
    const angle = 0.1214 + (i * Math.PI) / 3;
    return disk(4 + (8 / 3) * Math.cos(angle), 4 + (8 / 3) * Math.sin(angle), 4 / 3);
  });
  const domain = createDomain({ outer: disk(4, 4, 4), holes });
  expect(thrownBy(() => geodesic(domain, [4.07, 0.35], [4.2, 5.27])).code).toBe("no-path");
});

test("a hairline gap between circles gets a short path, and points all along it", () => {
  const width = 2 ** -32;
  const domain = createDomain({ outer: rectangle(-3, -1.5, 3, 1.5), holes: [-1, 1].map((y) => disk(0, y, 1 - width)) });
  const result = geodesic(domain, [-2, 0], [2, 0]);
  // d is about width + x² / 2.
  expect(result.distance / (Math.PI * Math.sqrt(2 / width))).toBeCloseTo(1, 4);
  expect(result.path.length).toBeLessThan(2000);
  expect(ownLength(domain, result.path) / result.distance).toBeCloseTo(1, 3);
  expect(result.pointAt(result.distance / 4)[0] / Math.sqrt(2 * width)).toBeCloseTo(-1, 3);
});

test("the error holds across a hairline gap between unequal circles", () => {
  const { spec, from, to } = curvedFamilies["tangent circles"](seededRandom(1352));
  const [there, back] = [geodesic(createDomain(spec), from, to), geodesic(createDomain(spec), to, from)];
  expect(there.distance).toBeGreaterThan(4e4);
  expect(Math.abs(there.distance - back.distance)).toBeLessThan(there.error + back.error);
});

test("a hole with a hollow side has a diagram", () => {
  const domain = createDomain({ outer: points("-4,-4 4,-4 -4,4"), holes: [arcRing("0,-1,-0.4 -1,-2 1,-2")] });
  expect(geodesic(domain, [-3, 1], [2, -3]).method).toBe("exact");
});

test.each([
  ["a cusp at which the diagram starts", "tangent circles", 903],
  ["a lens about the centre of a ball", "tangled arcs", 2468],
  ["a crescent about the centre of a ball", "tangled arcs", 1776],
])("so has %s", (_, family, seed) => {
  const { spec, from, to } = curvedFamilies[family](seededRandom(seed));
  expect(medialAxis(createDomain(spec)).length).toBeGreaterThan(2);
  expect(geodesic(createDomain(spec), from, to).method).toBe("exact");
});

test("a circle of arcs whose bulges have nine digits is solved exactly", () => {
  for (let seed = 0; seed < 40; seed++) {
    const [random, count] = [seededRandom(seed), 4 + (seed % 4)];
    const vertices = times(count, (i) => [Math.cos, Math.sin].map((part) => part((2 * Math.PI * i) / count)));
    const bulges = vertices.map(() => Math.tan(Math.PI / 2 / count) + 1e-9 * (random() - 0.5));
    const found = geodesic(createDomain({ outer: { type: "arcs", vertices, bulges } }), [-0.5, 0], [0.75, 0]);
    expect(found.method, `seed ${seed}`).toBe("exact");
    expect(found.distance).toBeCloseTo(Math.log(8), 7);
  }
});

test("the error covers the rounding of arcs, however flat", () => {
  const vertices = points("0,0 3,0.2 2.5,1.7 0.3,1.1");
  const solve = (bulge) =>
    geodesic(createDomain({ outer: { type: "arcs", vertices, bulges: [bulge, 0, -bulge, 0] } }), [0.5, 0.3], [2, 1.3], {
      tolerance: 1e-6,
    });
  const slope = (solve(1e-4).distance - solve(-1e-4).distance) / 2e-4;
  for (let bulge = 1e-7; bulge > 1e-16; bulge /= 3) {
    const { distance, error, method } = solve(bulge);
    expect(method).toBe("exact");
    expect(Math.abs(distance - solve(0).distance - slope * bulge)).toBeLessThan(error + 1e-5 * bulge);
  }
});

test("a margin does not change what later queries find without it", () => {
  const { spec, from, to, margin } = curvedFamilies["round holes, margin"](seededRandom(3));
  const domain = createDomain(spec);
  for (const each of [margin, 0, margin / 2, margin]) {
    const fresh = distance(createDomain(spec), from, to, { margin: each });
    expect(distance(domain, from, to, { margin: each }) / fresh).toBeCloseTo(1, 13);
  }
});

test("a path along any diameter of a disk is exact, and so are its points", () => {
  const domain = createDomain({ outer: disk(0, 0, 1) });
  const random = seededRandom(1);
  for (let count = 0; count < 100; count++) {
    const [angle, back, ahead] = [7 * random(), count % 10 ? 0.99 * random() : 0, 0.99 * random()];
    const at = (place) => [place * Math.cos(angle), place * Math.sin(angle)];
    const result = geodesic(domain, at(-back), at(ahead), { tolerance: 1e-12 });
    const toCenter = -Math.log1p(-back);
    expect(result.method).toBe("exact");
    expect(result.distance / (toCenter - Math.log1p(-ahead))).toBeCloseTo(1, 13);
    const length = random() * result.distance;
    const place = Math.sign(toCenter - length) * Math.expm1(-Math.abs(toCenter - length));
    expect(gap(result.pointAt(length), at(place))).toBeLessThan(1e-13);
  }
});
