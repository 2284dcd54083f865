import { createDomain, geodesic } from "@hypath/geometry";
import { projectionOf, readDomain } from "@hypath/geometry/formats";
import { expect, test } from "vitest";
import { groundWaypoints } from "../src/geography/on-ground.js";

/** The equator and the meridians are geodesics of the ellipsoid. */
const METRES_PER_DEGREE = (6378137 * Math.PI) / 180;

/** Projected about 40° north, so that the equator is far from straight in the plane. */
function legsPast(island, from, to, thin) {
  const sea = `POLYGON((-50 -60,50 -60,50 80,-50 80,-50 -60),(${island}))`;
  const spec = readDomain(sea, { geographic: true, containing: [[0, 40]] });
  const [domain, { toPlane }] = [createDomain(spec), projectionOf(spec)];
  return groundWaypoints(domain, geodesic(domain, toPlane(from), toPlane(to)), { thin });
}

test("a leg is the shortest way on the globe, and has its length and bearing", () => {
  // The chord in the plane crosses this island.
  const legs = legsPast("-1 1,1 1,1 20,-1 20", [-30, 0], [30, 0], 100_000);
  expect(legs.map(({ heading }) => heading)).toEqual([expect.closeTo(90, 6), expect.closeTo(90, 6)]);
  expect(legs[1].along / METRES_PER_DEGREE).toBeCloseTo(60, 8);
});

test("a leg keeps its clearance on the globe", () => {
  // The chord in the plane passes far north of this island, and the equator 110.6 km.
  const count = (thin) => legsPast("-1 -1,1 -1,1 -9,-1 -9", [-30, 0], [30, 0], thin).length;
  expect([count(104_000), count(111_000)]).toEqual([2, 3]);
});
