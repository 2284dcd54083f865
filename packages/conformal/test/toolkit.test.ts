import { readFileSync } from "node:fs";
import { hyperbolic } from "@hypath/conformal";
import {
  balls,
  builtinDomain,
  createDomain,
  distance,
  distanceField,
  distanceMatrix,
  geodesicPolygon,
  gromovDelta,
  inscribedRadius,
} from "@hypath/geometry";
import { expect, test } from "vitest";

const options = { metric: hyperbolic };
const domainOf = (name) => createDomain(builtinDomain(name).spec);
const onCircle = (radius, n) =>
  Array.from({ length: n }, (_, j) => [
    radius * Math.cos((2 * Math.PI * j) / n),
    radius * Math.sin((2 * Math.PI * j) / n),
  ]);

test.each([1e-9, 1, 10])("a ball of radius %d in the disk is a Euclidean disk", (radius) => {
  const [ball] = balls(domainOf("disk"), [0.5, 0], [radius], options);
  expect(ball).toMatchObject({ convex: true, rings: [expect.anything()] });
  for (const [x, y] of ball.rings[0]) {
    const exact = 2 * Math.atanh(Math.hypot(x - 0.5, y) / Math.hypot(1 - 0.5 * x, 0.5 * y));
    expect(Math.abs(exact - radius)).toBeLessThan(1e-10 * radius + 1e-15);
  }
});

test("near the circle, a ball's points are as close to its radius as it says", () => {
  // 1 − |z|² in whole numbers, since doubles would lose eight of its digits.
  const square = (x) => BigInt(Math.round(x * 2 ** 200)) ** 2n;
  const room = (x, y) => Number(2n ** 400n - square(x) - square(y)) / 2 ** 400;
  const [ball] = balls(domainOf("disk"), [0.9, 0], [20], options);
  const distances = ball.rings[0].map(
    ([x, y]) => 2 * Math.asinh(Math.hypot(x - 0.9, y) / Math.sqrt(room(x, y) * room(0.9, 0))),
  );
  expect(Math.max(...distances.map((found) => Math.abs(found - 20)))).toBeLessThan(ball.error);
  expect(ball.error).toBeLessThan(1e-6);
});

test.each([
  ["octagon", 0.5, 1, true],
  ["octagon", 8, 1, false],
  ["slit-square", 6, 1, false],
  ["annulus", 9, 2, false],
  ["punctured-disk", 3, 2, false],
])("%s, radius %d: %d rings, convex %s", (name, radius, count, convex) => {
  const [domain, { from }] = [domainOf(name), builtinDomain(name)];
  const [ball] = balls(domain, from, [radius], options);
  expect([ball.rings.length, ball.convex]).toEqual([count, convex]);
  for (const point of ball.rings.flat().filter((_, i) => i % 10 === 0)) {
    expect(Math.abs(distance(domain, from, point, options) - radius)).toBeLessThan(1e-8);
  }
});

test("a field comes from the map, and marks the part that a slit cuts off", () => {
  const domain = createDomain({
    ...builtinDomain("square").spec,
    slits: [
      [
        [0.5, -1],
        [0.5, 1],
      ],
    ],
  });
  const { values, error } = distanceField(domain, [-0.5, 0.2], { ...options, resolution: 16 });
  expect(error).toBeLessThan(1e-6);
  values.forEach((value, cell) => {
    const at = [((cell % 16) - 7.5) / 8, ((cell >> 4) - 7.5) / 8];
    if (at[0] > 0.5) expect(value).toBe(Infinity);
    else expect(Math.abs(value - distance(domain, [-0.5, 0.2], at, options))).toBeLessThan(error);
  });
});

test("nearly ideal figures in the disk have δ = log(1 + √2) and log 2", () => {
  const { thinness } = geodesicPolygon(domainOf("disk"), onCircle(1 - 1e-6, 3), options);
  expect(Math.abs(thinness.delta - Math.log(1 + Math.SQRT2))).toBeLessThan(thinness.error);
  expect(gromovDelta(distanceMatrix(domainOf("disk"), onCircle(1 - 1e-6, 4), options)).delta).toBeCloseTo(Math.LN2, 9);
});

const { asterisks } = JSON.parse(readFileSync("fixtures/conformal-maps.json", "utf8"));

test.each(asterisks.rows)("the inscribed radius in the $n-asterisk", ({ n, p1, rRho }) => {
  const polygon = geodesicPolygon(domainOf(`asterisk:${n}`), onCircle(p1, n), options);
  expect(Math.abs(inscribedRadius(polygon, [0, 0]).radius - rRho)).toBeLessThan(1e-8);
});
