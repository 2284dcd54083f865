import { capacity, closedGeodesic, hyperbolic } from "@hypath/conformal";
import { allGeodesics, balls, createDomain, distance, distanceField, geodesic } from "@hypath/geometry";
import { regionOf, regionsOf } from "@hypath/geometry/internal";
import { describe, expect, test } from "vitest";
import { randomDomain, randomPointIn, seededRandom, similar } from "../../geometry/test/support/random-domains.js";
import { liftedDistance } from "../src/cover/half-plane-geodesic.js";
import { atlasCoverOf } from "../src/metric/covers.js";
import { divide, multiply, polar, subtract } from "../src/numeric/complex.js";
import { Landmarks } from "../src/uniformization/landmarks.js";
import { Wavefront } from "../src/uniformization/wavefront.js";
import { errorOf, expectClose, lengthOf } from "./expectations.js";
import { fixture, gap, rectangle, ring } from "./shapes.js";

const SEEDS = Array.from({ length: Number(process.env.HYPATH_SEEDS ?? 1) }, (_, i) => i + 1);
const metric = hyperbolic;
const disk = (x, y, radius) => ({ type: "disk", center: [x, y], radius });
const measure = (spec, from, to, tolerance) => geodesic(createDomain(spec), from, to, { metric, tolerance });

function expectAgreement(a, b) {
  expect(Math.abs(a.distance - b.distance)).toBeLessThanOrEqual(a.error + b.error);
}

/** By charts, in a domain that the metric has another method for. */
function byCharts(domain, from, to) {
  const cover = atlasCoverOf(regionOf(domain, from));
  const lift = cover.lift(cover.locate(from), cover.locate(to), 1e-8);
  const result = { distance: liftedDistance(lift), error: lift.error(0) };
  expect(result.error).toBeLessThan(1e-8 * result.distance);
  return result;
}

test.each(fixture("hyperbolic-holes"))("$id", (row) => {
  const domain = createDomain(row.domain);
  const result = geodesic(domain, row.from, row.to, { metric });
  const { distance: found, error, path } = result;
  expect(Math.abs(found - row.distance)).toBeLessThanOrEqual(error + row.accuracy * row.distance);
  // The density's reference is a derivative, and has a digit fewer.
  if (row.densityAtFrom) {
    expectClose(hyperbolic.density(domain)(...row.from, 0), row.densityAtFrom, 2e-10 + 10 * row.accuracy);
  }
  expect(path.slice(1).every((point, i) => domain.sees(path[i], point))).toBe(true);
  expectClose(lengthOf(domain, path), found, 1e-3);
  expectClose(distance(domain, row.to, result.pointAt(0.3 * found), { metric }), 0.7 * found, 1e-8);
});

test("a tighter tolerance is met", () => {
  const row = fixture("hyperbolic-holes").find(({ id }) => id === "punctured-square");
  expectClose(measure(row.domain, row.from, row.to, 1e-11).distance, row.distance, 1e-13);
});

describe("no digits are lost", () => {
  test.each([
    ["round a small hole", { outer: disk(0, 0, 1), holes: [disk(0, 0, 1e-12)] }, [3e-12, 1e-12], [-0.5, 0.1]],
    ["in a thin ring", { outer: disk(0, 0, 1), holes: [disk(0, 0, 0.9999)] }, [0.99995, 0], [-0.6, 0.79994]],
    ["by a puncture", { outer: disk(0, 0, 1), punctures: [[0.25, 0]] }, [0.25, 1e-40], [0.25 + 1e-15, 0]],
    ["by a circle", { outer: disk(0, 0, 1), punctures: [[0.25, 0]] }, [0.6, 0.8 - 1e-14], [-0.3, 0]],
    ["between close points", { outer: disk(0, 0, 1), punctures: [[0.25, 0]] }, [-0.5, 0.1], [-0.5 + 1e-13, 0.1]],
    ["along a channel", { outer: rectangle(1e7) }, [0.5, 1e-30], [1e7 - 0.2, 0.9]],
    ["within a channel", { outer: rectangle(1e9) }, [4e8, 0.3], [4e8 + 0.01, 0.31]],
    ["in a sharp corner", { outer: ring(0, 0, 1, 0, 1, 1e-4) }, [1e-9, 3e-14], [0.9, 1e-5]],
    ["through a neck", { outer: ring(0, 0, 4, 0, 4, 2, 2, 1e-5, 0, 2) }, [0.5, 0.5], [3.5, 0.2]],
  ])("%s", (_, spec, from, to) => {
    const domain = createDomain(spec);
    const other = geodesic(domain, from, to, { metric });
    expect(other.method).not.toBe("charts");
    expectAgreement(byCharts(domain, from, to), other);
  });

  test("between two disks that nearly touch, which take few charts", () => {
    const domain = createDomain({ outer: disk(0, 0, 3), holes: [disk(-1, 0, 1 - 1e-6), disk(1, 0, 1 - 1e-6)] });
    expect(atlasCoverOf(regionOf(domain, [0, 1])).atlas.pages.length).toBeLessThan(500);
    expect(allGeodesics(domain, [0, 0.5], [0, -0.5], { metric })).toHaveLength(2);
  });

  test("in a cusp between circles, which 1/z makes a strip", () => {
    const [from, to] = ring(2e-4, 0.017, 1.5, 0.2);
    const inStrip = (z) => {
      const [x, y] = divide([1, 0], z);
      return [-y, x - 0.75];
    };
    const lune = measure({ outer: disk(1, 0, 1), holes: [disk(0.5, 0, 0.5)] }, from, to);
    expectAgreement(lune, measure({ outer: { type: "strip", halfWidth: 0.25 } }, inStrip(from), inStrip(to)));
  });
});

describe("domains with no symmetry", () => {
  test.each(SEEDS)("a Möbius map keeps distances among ten disks and punctures, seed %i", (seed) => {
    const random = seededRandom(seed);
    const spec = { outer: disk(0, 0, 1), holes: [], punctures: [] };
    for (let count = 0; count < 10; count++) {
      const domain = createDomain(spec);
      const center = randomPointIn(domain, random, 0.03);
      if (count % 3) spec.punctures.push(center);
      else spec.holes.push(disk(...center, domain.clearance(center) * (0.2 + 0.6 * random())));
    }
    // Inversion in a hole's centre turns that hole inside out.
    const pole = spec.holes[0].center;
    const moved = (z) => divide([1, 0], subtract(z, pole));
    const movedDisk = ({ center, radius }) => {
      const [x, y] = subtract(center, pole);
      const power = x * x + y * y - radius * radius;
      return disk(x / power, -y / power, radius / Math.abs(power));
    };
    const [outer, ...holes] = [...spec.holes, spec.outer].map(movedDisk);
    const [domain, image] = [spec, { outer, holes, punctures: spec.punctures.map(moved) }].map(createDomain);
    for (let count = 0; count < 20; count++) {
      const [from, to] = [randomPointIn(domain, random), randomPointIn(domain, random)];
      expectAgreement(geodesic(domain, from, to, { metric }), geodesic(image, moved(from), moved(to), { metric }));
    }
  });

  test.each(SEEDS)("z³ is a covering of a punctured plane, seed %i", (seed) => {
    const random = seededRandom(seed);
    const roots = [0, 1, 2].map(() => polar(0.5 + random(), 7 * random()));
    const copies = (z) => [0, 1, 2].map((k) => multiply(z, polar(1, (2 * Math.PI * k) / 3)));
    const cube = (z) => multiply(z, multiply(z, z));
    const [above, below] = [roots.flatMap(copies), roots.map(cube)].map((points) =>
      createDomain({ punctures: [[0, 0], ...points] }),
    );
    for (let count = 0; count < 10; count++) {
      const [from, to] = [randomPointIn(above, random), randomPointIn(above, random)];
      const lifts = copies(to).map((copy) => geodesic(above, from, copy, { metric }));
      const [nearest] = lifts.sort((a, b) => a.distance - b.distance);
      expectAgreement(nearest, geodesic(below, cube(from), cube(to), { metric }));
    }
  });

  test.each(SEEDS)("λ ≤ 2/d, it grows as the domain shrinks, and no other route is shorter, seed %i", (seed) => {
    const random = seededRandom(seed + 6);
    const spec = randomDomain(random, { holes: 3, slits: 3, punctures: 3, disks: true });
    const domain = createDomain(spec);
    const smaller = createDomain({ ...spec, punctures: [...spec.punctures, randomPointIn(domain, random)] });
    for (let count = 0; count < 10; count++) {
      const [from, via, to] = [0, 1, 2].map(() => randomPointIn(smaller, random));
      const [before, after] = [domain, smaller].map((each) => hyperbolic.density(each)(...from, 0));
      expect(after).toBeGreaterThan(before * (1 - 1e-9));
      expect(after).toBeLessThanOrEqual(2 / smaller.clearance(from));

      const best = geodesic(smaller, from, to, { metric });
      const lengthAlong = (path) => distance(smaller, from, to, { metric, route: path.slice(1, -1) });
      expectClose(lengthAlong(best.path), best.distance, 1e-8);
      const detour = [from, to].map((end) => geodesic(smaller, via, end, { metric }).path);
      expect(lengthAlong([...detour[0].toReversed(), ...detour[1].slice(1)])).toBeGreaterThan(
        best.distance * (1 - 1e-8),
      );
    }
  });

  test.each(SEEDS)("in a ring, the closed geodesic is π times the capacity long, seed %i", (seed) => {
    const random = seededRandom(seed);
    const { outer } = randomDomain(random);
    const room = createDomain({ outer });
    const [x, y] = randomPointIn(room, random, 0.05);
    const corners = [0, 1, 2].map((k) => polar(room.clearance([x, y]) * (0.2 + 0.7 * random()), 2 * k + random()));
    const obstacle = [corners.map(([u, v]) => [x + u, y + v])];
    const domain = createDomain(seed % 2 ? { outer, slits: obstacle } : { outer, holes: obstacle });
    const [{ length, error, path }, energy] = [closedGeodesic(domain), capacity(domain)];
    expect(Math.abs(length - Math.PI * energy.value)).toBeLessThan(error + Math.PI * energy.error);
    expectClose(lengthOf(domain, path), length, 1e-3);
  });
});

describe("routes", () => {
  const pillars = createDomain({ outer: rectangle(30), punctures: ring(2, 0.5, 15, 0.5, 28, 0.5) });

  test("ties multiply along a row of obstacles", () => {
    const ties = allGeodesics(pillars, [0.5, 0.5], [29.5, 0.5], { metric });
    const sides = ties.map(({ path }) =>
      [2, 15, 28].map((x) => +(path.find((point) => point[0] > x)[1] > 0.5)).join(""),
    );
    expect(sides.sort()).toEqual(["000", "001", "010", "011", "100", "101", "110", "111"]);
    expect(allGeodesics(pillars, [0.5, 0.5], [29.5, 0.5], { metric, limit: 3 }).truncated).toBe(true);
    expect(allGeodesics(pillars, [1.5, 0.5], [2.5, 0.501], { metric })).toHaveLength(1);
  });

  test("a chosen route winds as it is told, also between close ends", () => {
    const domain = createDomain({ outer: disk(0, 0, 1), punctures: [[0, 0]] });
    const wound = (turn, route) => distance(domain, [0.5, 0], polar(0.5, turn), { metric, route });
    const exact = (turn) => 2 * Math.asinh(turn / (2 * Math.LN2));
    const laps = [2, 4, 6, 8, 10, 12].map((turn) => polar(0.9, turn));
    expectClose(wound(13, laps), exact(13), 1e-8);
    expectClose(wound(1e-9, laps), exact(4 * Math.PI + 1e-9), 1e-8);
    expectClose(wound(1e-9, [...laps, ...laps.toReversed()]), exact(1e-9), 1e-8);
  });

  test("a search that landmarks aim finds what a whole search does", () => {
    const random = seededRandom(3);
    const punctures = Array.from({ length: 8 }, (_, i) => [2 * i + 0.5 + random(), 0.2 + 0.6 * random()]);
    const domain = createDomain({ outer: rectangle(16), punctures });
    const cover = atlasCoverOf(regionOf(domain, [0.1, 0.1]));
    const { surface } = cover;
    const landmarks = new Landmarks(surface);
    let farthest = 0;
    for (let count = 0; count < 40; count++) {
      const [starts, ends] = [0, 1].map(() => cover.endsOf(cover.locate(randomPointIn(domain, random)), surface));
      const estimate = landmarks.estimateTo(ends[0]);
      const [aimed, whole] = [estimate, undefined].map(
        (each) => new Wavefront(surface, starts, each).routesTo(ends, 0)[0],
      );
      expectAgreement(aimed, whole);
      expect(estimate(starts[0].page)).toBeLessThanOrEqual(whole.distance);
      farthest = Math.max(farthest, estimate(starts[0].page));
    }
    expect(farthest).toBeGreaterThan(30);
  });

  test("ties round a puncture within its chart", () => {
    expect(allGeodesics(pillars, [1.999, 0.5], [2.001, 0.5], { metric })).toHaveLength(2);
  });

  test("a closed geodesic round two punctures is that of any loop round them", () => {
    const { length, path } = closedGeodesic(pillars, { around: ring(2, 0.5, 15, 0.5) });
    const loop = ring(1, 0.1, 25, 0.1, 16, 0.5, 25, 0.9, 1, 0.9);
    expectClose(closedGeodesic(pillars, { loop }).length, length, 1e-8);
    expectClose(lengthOf(pillars, path), length, 1e-3);
    expect(Math.max(...path.map(([x]) => x))).toBeLessThan(16);
    expect(closedGeodesic(pillars).length).toBeGreaterThan(1.9 * length);
  });

  test("a closed geodesic round some obstacles meets a fine tolerance, as a loop in the mirror image does", () => {
    const spec = randomDomain(seededRandom(2), { holes: 4, slits: 3, punctures: 3, disks: true });
    const around = regionsOf(createDomain(spec))[0]
      .walks.slice(2)
      .map(([step]) => step.from);
    const a = closedGeodesic(createDomain(spec), { around, tolerance: 1e-11 });
    const loop = a.path.map(([x, y]) => [x, -y]);
    const b = closedGeodesic(createDomain(similar(spec, { mirror: true })), { loop });
    expect(Math.abs(a.length - b.length)).toBeLessThan(a.error + b.error);
  });

  test("the closed geodesic round all obstacles follows the outer boundary, also through infinity", () => {
    const { length } = closedGeodesic(createDomain({ outer: { type: "half-plane" }, holes: [disk(0, 2, 1)] }));
    expectClose(length, (2 * Math.PI ** 2) / Math.acosh(2), 1e-9);
  });

  test("a search along overlapping channels keeps one lift of each route", () => {
    const outer = {
      type: "arcs",
      vertices: ring(0.35469, -0.34913, 0.71889, 0.50777, -0.72, -0.15897),
      bulges: [0, 0.234, 0],
    };
    const center = [-0.44415, -0.1447];
    const radius = (1 - 1e-5) * createDomain({ outer }).clearance(center);
    const { surface } = atlasCoverOf(regionOf(createDomain({ outer, holes: [disk(...center, radius)] }), [0.3, 0]));
    let most = 0;
    for (const page of surface.atlas.pages.slice(0, 8)) {
      const wavefront = new Wavefront(surface, [{ page, depth: 1, jet: surface.transitions.from(page)[0].exit }]);
      wavefront.complete();
      most = Math.max(most, ...surface.atlas.pages.map((each) => wavefront.arrivalsAt(each).length));
    }
    expect(most).toBeLessThan(5);
  });

  test("a closed geodesic through a gap of 1e-6 has the length of the closed form", () => {
    const center = 0.5 - 1e-6;
    const { length } = closedGeodesic(createDomain({ outer: disk(0, 0, 1), holes: [disk(center, 0, 0.5)] }));
    expectClose(length, (2 * Math.PI ** 2) / Math.acosh(1.25 - center ** 2), 1e-9);
  });

  test("a figure of eight in the plane less two points has the trace 6", () => {
    const domain = createDomain({ punctures: ring(0, 0, 1, 0) });
    expectClose(closedGeodesic(domain, { loop: ring(-1, -1, 2, 1, 2, -1, -1, 1) }).length, 2 * Math.acosh(3), 1e-8);
    for (const options of [{}, { around: [[0, 0]] }, { loop: ring(3, 3, 4, 3, 4, 4) }]) {
      expect(errorOf(() => closedGeodesic(domain, options)).message).toContain("no closed geodesic");
    }
  });
});

test("balls, fields and the grid agree with distances", () => {
  const domain = createDomain({ outer: rectangle(2), punctures: [[0.8, 0.45]] });
  const from = [0.5, 0.5];
  const [{ rings }] = balls(domain, from, [2.6], { metric });
  expect(rings).toHaveLength(2);
  for (const point of rings.flat()) expectClose(distance(domain, from, point, { metric }), 2.6, 1e-6);

  const field = distanceField(domain, from, { metric, resolution: 8 });
  expect(Math.abs(field.values[13] - distance(domain, from, [1.375, 0.375], { metric }))).toBeLessThan(1e-8);

  const [exact, onGrid] = [undefined, { h: 0.1, m: 3 }].map((grid) =>
    geodesic(domain, from, [1.5, 0.5], { metric, grid }),
  );
  expect(onGrid.distance).toBeGreaterThan(exact.distance);
  expectClose(onGrid.distance, exact.distance, 0.02);
  expect(gap(onGrid.path.at(-1), [1.5, 0.5])).toBeLessThan(1e-12);
});
