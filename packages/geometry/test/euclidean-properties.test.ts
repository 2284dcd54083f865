import { describe, expect, test } from "vitest";
import { createDomain, euclidean, geodesic } from "../src/index.js";
import { euclideanFamilies, euclideanQueries } from "./support/euclidean-queries.js";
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
});
