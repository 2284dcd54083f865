import { hyperbolic } from "@hypath/conformal";
import { allGeodesics, createDomain, geodesic } from "@hypath/geometry";
import { expect, test } from "vitest";
import { curveOf, expectClose, expectNear, lengthOf } from "./expectations.js";

const circle = (radius) => ({ type: "disk", center: [0, 0], radius });
const disk = { outer: circle(1) };
const strip = { outer: { type: "strip", halfWidth: 1 } };
const sector = (angle) => ({ outer: { type: "sector", angle } });
const annulus = (radius) => ({ ...disk, holes: [circle(radius)] });
const punctured = (puncture) => ({ ...disk, punctures: [puncture] });

// From mpmath at 60 digits, with the coordinates taken as exact doubles.
test.each([
  ["disk, near the wall", disk, [0.6, 0.799999999999, -0.3, 0.1], "28.914975484790677"],
  ["disk, both near the wall", disk, [0.6, 0.799999999999, 0.600000000001, 0.799999999998], "1.4504815657400822"],
  ["strip, far apart", strip, [-1e6, 0.5, 1e6, -0.999999999999], "3141620.1796239161"],
  ["strip, close and far out", strip, [1e6, 0.5, 1000000.000000001, 0.500000001], "3.2174530680529898e-9"],
  ["sector, near the wall", sector(1.2), [1, 0.684136808341, 3, 0], "29.802523894911599"],
  ["slit plane, opposite banks", sector(2 * Math.PI), [-1, 1e-12, -2, -1e-12], "58.757657357296046"],
  ["thin sector", sector(1e-9), [1, 1e-10, 2, -3e-10], "2177586090.4691873"],
  ["thin annulus", annulus(0.999999), [0.9999995, 0, -0.6, 0.7999999], "6956418.6581401972"],
  ["annulus, near both walls", annulus(0.25), [0.15, 0.200000000001, -0.6, -0.799999999999], "59.806830249980573"],
  ["puncture off centre", punctured([0.5, 0.25]), [0.500000000001, 0.25, -0.6, 0.799999999999], "31.961045010924612"],
  ["punctured disk, close", punctured([0.5, 0.25]), [0.1, 0.1, 0.100000000001, 0.1], "2.2501457819908858e-12"],
])("%s keeps its digits", (_, spec, [x1, y1, x2, y2], expected) => {
  const result = geodesic(createDomain(spec), [x1, y1], [x2, y2], { metric: hyperbolic, tolerance: 1e-14 });
  expect(result.method).toBe("closed-form");
  expect(Math.abs(result.distance - Number(expected))).toBeLessThanOrEqual(result.error);
});

test.each([
  ["disk", { outer: { type: "disk", center: [1, -1], radius: 3 } }, [3.9, -1], [-1, 1]],
  ["disk, along a diameter", disk, [0.99, 0], [-0.99, 0]],
  ["half-plane", { outer: { type: "half-plane" } }, [5, 1e-6], [-2, 3]],
  ["strip", strip, [-300, 0.999], [400, -0.5]],
  ["sector", sector(6), [-1, 0.2], [-30, -5]],
  ["annulus", annulus(0.01), [0.011, 0], [-0.5, -0.8]],
  ["punctured disk", punctured([0.3, -0.4]), [0.3 + 1e-7, -0.4], [0.3 - 1e-8, -0.4 + 1e-8]],
])("%s: points, tangents and the path follow the geodesic", (_, spec, from, to) => {
  const domain = createDomain(spec);
  const curve = curveOf(domain, from, to);
  expectClose(lengthOf(domain, curve.path()), curve.distance, 1e-3);
  for (const share of [0.1, 0.5, 0.9]) {
    const point = curve.pointAt(share * curve.distance);
    const rest = curveOf(domain, point, to);
    expectClose(rest.distance, (1 - share) * curve.distance, 1e-7);
    const [x, y] = rest.pointAt(1e-4).map((value, i) => value - point[i]);
    expectNear(curve.tangentAt(share * curve.distance), [x / Math.hypot(x, y), y / Math.hypot(x, y)], 1e-2);
  }
});

test.each([annulus(0.25), punctured([0, 0])])("opposite points have a geodesic on either side of the hole", (spec) => {
  const domain = createDomain(spec);
  const tied = allGeodesics(domain, [0.5, 0], [-0.7, 0], { metric: hyperbolic });
  expect(tied.map((result) => Math.sign(result.pointAt(result.distance / 2)[1])).sort()).toEqual([-1, 1]);
  expect(allGeodesics(domain, [0.5, 0], [-0.7, 1e-3], { metric: hyperbolic })).toHaveLength(1);
});

test("a puncture on the wall, or one given twice, changes nothing", () => {
  const outer = { type: "disk", center: [0, 0], radius: 1 };
  const measure = (punctures) =>
    geodesic(createDomain({ outer, punctures }), [0.25, 0], [0.5, 0], { metric: hyperbolic }).distance;
  const [middle, onWall] = [
    [0, 0],
    [1, 0],
  ];
  expect(measure([onWall])).toBeCloseTo(Math.log(9 / 5), 14);
  expect(measure([onWall, middle, middle])).toBeCloseTo(Math.LN2, 14);
});
