import { existsSync, readFileSync } from "node:fs";
import { builtinDomain, hyperbolic } from "@hypath/conformal";
import { createDomain, distance, geodesic } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { describe, expect, test } from "vitest";
import { curveOf, expectClose, lengthOf } from "./expectations.js";
import { fixture, mirrored } from "./shapes.js";

describe("reference distances", () => {
  test.each(fixture("hyperbolic"))("$id", ({ domain: spec, from, to, distance: expected, accuracy }) => {
    const domain = createDomain(spec);
    const result = geodesic(domain, from, to, { metric: hyperbolic, tolerance: 1e-12 });
    expect(Math.abs(result.distance - expected)).toBeLessThanOrEqual(result.error + accuracy * expected);
    expectClose(distance(domain, to, from, { metric: hyperbolic }), expected, 1e-8);
    expect([result.path[0], result.path.at(-1)]).toEqual([from, to]);
    expect(result.path.slice(1).every((point, i) => domain.sees(result.path[i], point))).toBe(true);
    expectClose(lengthOf(domain, result.path), expected, 1e-3);
  });
});

describe("the paper's grid", () => {
  test.each(fixture("grid").filter(({ metric }) => metric === "hyperbolic"))("$id", (row) => {
    const result = geodesic(createDomain(row.domain), row.from, row.to, { metric: hyperbolic, grid: row.grid });
    expectClose(result.distance, row.distance, 1e-10);
  });

  test("the distance rule adds up the distances between the nodes, and stays under the integral rule", () => {
    const { spec, from, to } = builtinDomain("kythe");
    const domain = createDomain(spec);
    const grid = { h: 0.02, m: 3, box: [0.6, -0.3, 1, 0.2], endpoints: "insert" };
    const { distance: length, path } = geodesic(domain, from, to, { metric: hyperbolic, grid });
    const edges = path.slice(1).map((node, i) => curveOf(domain, path[i], node).distance);
    const integral = geodesic(domain, from, to, { metric: hyperbolic, grid: { ...grid, rule: "integral" } });
    const sum = edges.reduce((a, b) => a + b);
    expectClose(length, sum, 1e-10);
    expect(length).toBeGreaterThan(curveOf(domain, from, to).distance);
    expect(length).toBeLessThan(integral.distance);
    expectClose(integral.distance, 1.5169722743874843, 2e-2);
  });
});

test.each(fixture("conformal-maps").asterisks.rows)("the inscribed radius of the $n-asterisk", ({ n, p1, rRho }) => {
  const turn = (2 * Math.PI) / n;
  const domain = createDomain(builtinDomain(`asterisk:${n}`).spec);
  const curve = curveOf(domain, [p1, 0], [p1 * Math.cos(turn), p1 * Math.sin(turn)]);
  expectClose(Math.hypot(...curve.pointAt(curve.distance / 2)), rRho, 1e-12);
});

const parish = new URL("../../../../shared/domains/east-baton-rouge.wkt", import.meta.url);

test.skipIf(!existsSync(parish))("an outline of 574 vertices agrees with its mirror image", () => {
  const spec = readDomain(readFileSync(parish, "utf8"));
  const first = curveOf(createDomain(spec), [-91.221, 30.36], [-90.892, 30.696]);
  const second = curveOf(createDomain(mirrored(spec)), [30.36, -91.221], [30.696, -90.892]);
  expect(first.error).toBeLessThan(1e-12 * first.distance);
  expect(Math.abs(first.distance - second.distance)).toBeLessThan(first.error + second.error);
});
