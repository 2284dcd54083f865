import { createDomain, geodesic, jDistance } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { pathLength } from "./support/path-length.js";
import { randomDomain, randomPointIn, seededRandom, similar, similarPoint } from "./support/random-domains.js";
import { times } from "./support/shapes.js";

const solve = (domain, from, to, tolerance = 1e-8) => geodesic(domain, from, to, { method: "polyline", tolerance });

function expectSame(a, b, slack = 0) {
  expect(Math.abs(a.distance - b.distance)).toBeLessThanOrEqual(Math.max(a.error, b.error) + slack * a.distance);
}

describe.each(times(16, (i) => i + 1))("random domain %d", (seed) => {
  const random = seededRandom(seed);
  const spec = randomDomain(random, { disks: seed % 2 === 0 });
  const domain = createDomain(spec);
  const [a, b, c] = times(3, () => randomPointIn(domain, random));
  const result = solve(domain, a, b);

  test("symmetry, j ≤ k and the triangle inequality", () => {
    expectSame(result, solve(domain, b, a));
    expect(jDistance(domain, a, b)).toBeLessThanOrEqual(result.distance);
    expect(result.distance - result.error).toBeLessThanOrEqual(
      solve(domain, a, c).distance + solve(domain, c, b).distance,
    );
  });

  test("similarities", () => {
    for (const scale of [1e-9, 1e9]) {
      const similarity = { scale, angle: seed, shift: [3 * scale, -scale], mirror: scale > 1 };
      const moved = createDomain(similar(spec, similarity));
      expectSame(result, solve(moved, similarPoint(a, similarity), similarPoint(b, similarity)), 1e-11);
    }
  });

  test("a puncture on the path makes it longer", () => {
    const smaller = createDomain({ ...spec, punctures: [...spec.punctures, result.pointAt(result.distance / 2)] });
    expect(solve(smaller, a, b).distance).toBeGreaterThan(result.distance + result.error);
  });

  test("distances add up along the path, which stays inside", () => {
    const middle = result.pointAt(0.4 * result.distance);
    const [first, second] = [solve(domain, a, middle), solve(domain, middle, b)];
    expectSame(result, { distance: first.distance + second.distance, error: first.error + second.error });
    expect(first.distance / result.distance).toBeCloseTo(0.4, 5);
    expect(Math.abs(pathLength(domain, result.path) / result.distance - 1)).toBeLessThan(1e-3);
  });

  test("the error covers the difference from a far more precise result", () => {
    const precise = geodesic(domain, a, b, { tolerance: 1e-11 });
    for (const rough of [solve(domain, a, b, 1e-4), solve(domain, a, b, 1e-6), result]) expectSame(rough, precise);
  });
});
