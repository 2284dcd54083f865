import {
  allGeodesics,
  builtinDomain,
  centerline,
  createDomain,
  distance,
  euclidean,
  geodesic,
  medialAxis,
  nearestInside,
  waypoints,
} from "@hypath/geometry";
import { expect, test } from "vitest";
import { thrownBy } from "./support/errors.js";

const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const halfPlane = createDomain({ outer: { type: "half-plane" } });
const punctured = createDomain({ punctures: [[0, 0]] });
const room = createDomain({
  outer: points("0,0 12,0 12,6 0,6"),
  holes: [points("2,2 4,2 3,4")],
  slits: [points("6,0 6,3 7,4.7")],
});

test.each([
  ["an arc", halfPlane, "-1,1 1,1", (Math.SQRT2 * Math.PI) / 2, 1],
  ["a circle", punctured, "2,0 0,2", Math.PI, 2],
  ["a spiral", punctured, "1,0 0,3", (2 * Math.hypot(Math.log(3), Math.PI / 2)) / Math.log(3), 1],
  ["a standstill", halfPlane, "1,2 1,2", 0, 2],
])("%s has its Euclidean length and least clearance", (_, domain, ends, length, clearance) => {
  const result = JSON.parse(JSON.stringify(geodesic(domain, ...points(ends))));
  expect(result.euclideanLength).toBeCloseTo(length, 11);
  expect(result.leastClearance).toBeCloseTo(clearance, 11);
});

test.each([{}, { method: "polyline" }, { grid: { h: 0.25, m: 2 } }])("with %j, dense points agree", (options) => {
  const result = geodesic(room, [1, 3], [9, 2], options);
  const dense = Array.from({ length: 20001 }, (_, i) => result.pointAt((i / 20000) * result.distance));
  const length = dense.reduce((sum, point, i) => sum + gap(point, dense[i - 1] ?? point), 0);
  const least = Math.min(...dense.map((point) => room.clearance(point)));
  expect(result.euclideanLength / length).toBeCloseTo(1, options.grid ? 4 : 7);
  expect(result.leastClearance).toBeLessThanOrEqual(least * (1 + 1e-12));
  expect(result.leastClearance / least).toBeCloseTo(1, 3);
});

test("via joins geodesics, and their ties multiply", () => {
  const [from, stop, to] = points("1,0 -1,0 2,0");
  const result = geodesic(punctured, from, to, { via: [stop, stop] });
  expect(result.distance).toBeCloseTo(Math.PI + Math.hypot(Math.PI, Math.LN2), 12);
  expect(distance(punctured, from, to, { via: [stop] })).toBe(result.distance);
  expect(gap(result.pointAt(Math.PI), stop)).toBeLessThan(1e-12);
  expect(result.path).toContainEqual(stop);
  expect(allGeodesics(punctured, from, to, { via: [stop] })).toHaveLength(4);
  expect(allGeodesics(punctured, from, to, { via: [stop], limit: 3 }).truncated).toBe(true);
  expect(thrownBy(() => geodesic(punctured, from, to, { via: [stop, [0, 0]] })).argument).toBe("via[1]");
});

test("thinned waypoints keep their clearance and their stops, and none can be spared", () => {
  const stop = [10, 5];
  const result = geodesic(room, [1, 3], [9, 2], { via: [stop] });
  const legClearance = (a, b) =>
    Math.min(...Array.from({ length: 2001 }, (_, i) => room.clearance(a.map((x, k) => x + ((b[k] - x) * i) / 2000))));
  const kept = waypoints(room, result, { thin: 0.6 }).map(({ point }) => point);
  expect(kept.filter((point) => gap(point, stop) < 1e-12)).toHaveLength(1);
  kept.slice(1).forEach((point, i) => {
    expect(legClearance(kept[i], point)).toBeGreaterThan(0.6 - 1e-9);
    if (kept[i + 2] && gap(point, stop) > 1e-12) expect(legClearance(kept[i], kept[i + 2])).toBeLessThan(0.6);
  });
  expect(thrownBy(() => waypoints(room, result, { thin: 0.7 })).message).toContain("least clearance 0.65");
  expect(waypoints(halfPlane, geodesic(halfPlane, [0, 1], [0, 3]), { thin: 1 })).toEqual([
    { point: [0, 1], along: 0, heading: 90, clearance: 1 },
    { point: [0, 3], along: 2, heading: 90, clearance: 3 },
  ]);
});

test.each([
  ["1,1", "1,1"],
  ["9,-3", "9,0.5"],
  ["9,0", "9,0.5"],
  ["-2,-2", "0.5,0.5"],
  ["3,2.1", "3,1.5"],
  ["6.1,-1", "6.5,0.5"],
])("the nearest point to %s with clearance 0.5 is %s", (point, nearest) => {
  expect(gap(nearestInside(room, points(point)[0], 0.5), points(nearest)[0])).toBeLessThan(1e-3);
});

test("a clearance that no point has is refused", () => {
  expect(thrownBy(() => nearestInside(room, [1, 1], 4)).argument).toBe("clearance");
});

test("a centreline keeps corridors and loops, and loses corners and bumps", () => {
  const lengthOf = (spec) =>
    centerline(medialAxis(createDomain(spec))).reduce((sum, { from, to }) => sum + gap(from, to), 0);
  expect(lengthOf({ outer: points("0,0 10,0 10,2 0,2") })).toBeCloseTo(8, 12);
  expect(lengthOf({ outer: points("0,0 5,0 5.05,-0.1 5.1,0 10,0 10,2 0,2") })).toBeCloseTo(8, 4);
  expect(lengthOf(builtinDomain("asterisk:4").spec)).toBeCloseTo(4 * 6, 9);
  const loop = centerline(medialAxis(createDomain({ outer: points("0,0 6,0 6,6 0,6"), punctures: [[3, 3]] })));
  expect(loop.map(({ kind }) => kind)).toEqual(Array(4).fill("parabola"));
});

test("thinning at the very margin of a Euclidean path is refused, with the cure", () => {
  const post = createDomain({ punctures: [[0, 0]] });
  const result = geodesic(post, [-2, 0], [2, 0.1], { metric: euclidean, margin: 1 });
  expect(thrownBy(() => waypoints(post, result, { thin: 1 })).message).toContain("needs a greater one");
  expect(waypoints(post, result, { thin: 0.9 }).length).toBeGreaterThan(2);
});
