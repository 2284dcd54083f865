import { existsSync, readFileSync } from "node:fs";
import { allGeodesics, createDomain, distance, geodesic } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { describe, expect, test } from "vitest";
import { expectSoundPieces, gap, ownLength } from "./support/chain-checks.js";

const cases = JSON.parse(readFileSync(new URL("../../../fixtures/quasihyperbolic.json", import.meta.url), "utf8"));

describe.each(cases)("$id", (reference) => {
  const { from, to, accuracy } = reference;
  const domain = createDomain(reference.domain);
  const missOf = (value) => Math.abs(value / reference.distance - 1);

  test("is within 1e-8 by default, with a path that is as long", () => {
    const result = geodesic(domain, from, to);
    expect(missOf(result.distance)).toBeLessThan(1e-8);
    expect([result.path[0], result.path.at(-1)]).toEqual([from, to]);
    expect(result.path.every((point) => domain.contains(point))).toBe(true);
    expect(missOf(ownLength(domain, result.path))).toBeLessThan(1e-3);
  });

  test("is a chain of exact pieces to 1e-12, within its bounds", () => {
    const result = geodesic(domain, from, to, { tolerance: 1e-12 });
    expect(result.method).toBe("exact");
    expect(missOf(result.distance)).toBeLessThanOrEqual(accuracy + result.error / result.distance);
    expect(result.bounds.lower).toBeLessThanOrEqual(reference.distance * (1 + accuracy));
    expect(result.bounds.upper).toBeGreaterThanOrEqual(reference.distance * (1 - accuracy));
    expect(result.bounds.upper - result.bounds.lower).toBeLessThan(1e-12 * result.distance);
    expectSoundPieces(domain, result, from, to);
    if (reference.leavesAxisAt) expect(gap(result.pieces[0].to, reference.leavesAxisAt)).toBeLessThan(1e-9);
    if (reference.geodesics) expect(allGeodesics(domain, from, to)).toHaveLength(reference.geodesics);
  });
});

const SHARED = new URL("../../../../shared/", import.meta.url);
const COASTLINES = new URL("reference/coastlines.json", SHARED);

test.skipIf(!existsSync(COASTLINES))("coastlines end on exact pieces", () => {
  for (const { file, from, to, accuracy, ...reference } of JSON.parse(readFileSync(COASTLINES, "utf8"))) {
    const result = geodesic(createDomain(readDomain(readFileSync(new URL(file, SHARED)))), from, to, {
      tolerance: 1e-12,
    });
    expect(result.method).toBe("exact");
    expect(Math.abs(result.distance / reference.distance - 1)).toBeLessThan(accuracy);
  }
});

const caseNamed = (id) => cases.find((reference) => reference.id === id);
const solved = ({ domain, from, to }) => geodesic(createDomain(domain), from, to);

test("the 8-gon's geodesic is a unit stretch of the axis and a quarter turn about the corner", () => {
  const { pieces } = solved(caseNamed("octagon-paper"));
  expect(pieces.map(({ kind }) => kind)).toEqual(["axis-line", "spiral"]);
  expect(pieces[1]).toMatchObject({ center: [-1, 1], sites: [{ type: "point", at: [-1, 1] }] });
  expect(pieces[1].turn).toBeCloseTo(Math.PI / 2, 13);
  expect(pieces[1].growth).toBeCloseTo(0, 13);
});

test.each(["corridor-1000", "punctured-plane-spiral", "hole-paper"])("the bounds of %s hold for all routes", (id) => {
  const { bounds, distance } = solved(caseNamed(id));
  expect(bounds.global).toBe(true);
  expect(bounds.upper - bounds.lower).toBeLessThan(1e-13 * distance);
});

test.each(["disk-paper", "disk-diameter", "l-shape", "strip", "punctured-plane-spiral", "hole-paper"])(
  "pointAt is at the given distance from both ends in %s",
  (id) => {
    const { domain: spec, from, to } = caseNamed(id);
    const domain = createDomain(spec);
    const result = geodesic(domain, from, to);
    for (const part of [0.1, 0.37, 0.5, 0.93]) {
      const point = result.pointAt(part * result.distance);
      expect(distance(domain, from, point)).toBeCloseTo(part * result.distance, 11);
      expect(distance(domain, point, to)).toBeCloseTo((1 - part) * result.distance, 11);
    }
  },
);
