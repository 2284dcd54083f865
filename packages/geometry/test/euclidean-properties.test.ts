import { describe, expect, test } from "vitest";
import { createDomain, euclidean, geodesic } from "../src/index.js";
import { distanceOrInfinity, euclideanFamilies, euclideanQueries } from "./support/euclidean-queries.js";
import { similar, similarPoint } from "./support/random-domains.js";
import { bruteForceDistance, clearanceOf } from "./support/visibility-graph.js";

function pathOrNone(domain, from, to, options) {
  try {
    return geodesic(domain, from, to, { metric: euclidean, ...options });
  } catch (error) {
    if (error.code !== "no-path") throw error;
  }
}

describe.each(Object.keys(euclideanFamilies))("in random domains with %s", (family) => {
  const queries = euclideanQueries(family, 0, 10);

  test("the distance is that of a brute force over all tangents, and the path keeps its margin", () => {
    let bent = 0;
    for (const { spec, from, to, margin, label } of queries) {
      const path = pathOrNone(createDomain(spec), from, to, { margin, tolerance: 1e-11 });
      expect(path?.distance ?? Infinity, label).toBeCloseTo(bruteForceDistance(spec, from, to, margin), 8);
      if (!path) continue;
      expect(clearanceOf(spec, path.pieces), label).toBeGreaterThanOrEqual(margin - 1e-12);
      expect(path.euclideanLength / path.distance, label).toBeCloseTo(1, 8);
      if (path.pieces.length > 1) bent++;
    }
    expect(bent).toBeGreaterThan(queries.length / 4);
  });

  test("a similarity scales it, at any size", () => {
    for (const { spec, from, to, margin, label } of queries) {
      const own = distanceOrInfinity(createDomain(spec), from, to, margin);
      for (const scale of [2 ** -30, 2 ** 30]) {
        const map = { scale, mirror: true };
        const [a, b] = [to, from].map((point) => similarPoint(point, map));
        const image = distanceOrInfinity(createDomain(similar(spec, map)), a, b, scale * margin);
        expect(image / scale, label).toBeCloseTo(own, 11);
      }
    }
  });

  test("the route of a quasihyperbolic geodesic is pulled taut alike from both ends, and keeps its margin", () => {
    for (const { spec, from, to, margin, label } of queries) {
      const domain = createDomain(spec);
      const least = distanceOrInfinity(domain, from, to, margin);
      if (least === Infinity) continue;
      const loose = geodesic(domain, from, to, { margin });
      const route = loose.path.slice(1, -1);
      const taut = pathOrNone(domain, from, to, { margin, route });
      expect(pathOrNone(domain, to, from, { margin, route: route.toReversed() }).distance, label).toBeCloseTo(
        taut.distance,
        11,
      );
      expect(taut.distance, label).toBeGreaterThanOrEqual(least - 1e-12);
      expect(taut.distance, label).toBeLessThanOrEqual(loose.euclideanLength * (1 + 1e-8));
      expect(clearanceOf(spec, taut.pieces), label).toBeGreaterThanOrEqual(margin - 1e-12);
    }
  });
});
