import { createDomain, jDistance } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { boundaryMemory } from "../../core-as/src/boundary-memory.js";
import { requireInside } from "../src/domain/checks.js";
import { cross, depthInCircle } from "../src/domain/predicates.js";
import { thrownBy } from "./support/errors.js";
import { between, randomDomain, randomPolygon, seededRandom } from "./support/random-domains.js";
import { distanceToSegment } from "./support/region-faults.js";

const SCALE = 2 ** 200;
const exact = (value) => BigInt(value * SCALE);
const relativeError = (value, reference) => Math.abs(value / reference - 1);

function exactCross(...points) {
  const [[ax, ay], [bx, by], [x, y]] = points.map((point) => point.map(exact));
  return Number((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / SCALE ** 2;
}

function exactDepth(center, radius, p) {
  const [dx, dy] = [0, 1].map((k) => exact(p[k]) - exact(center[k]));
  const power = Number(exact(radius) ** 2n - dx * dx - dy * dy) / SCALE ** 2;
  return power / (radius + Math.hypot(p[0] - center[0], p[1] - center[1]));
}

describe("clearance", () => {
  test.each([0, 6.7e6])("keeps its digits very near a slanted wall, %d from the origin", (offset) => {
    const random = seededRandom(1);
    for (let i = 0; i < 300; i++) {
      const outer = randomPolygon(random, 3).map(([x, y]) => [x + offset, y - offset]);
      const [a, b] = outer;
      const [t, gap] = [between(random, 0.2, 0.8), 10 ** between(random, -17, -4)];
      const p = [a[0] + t * (b[0] - a[0]) + gap, a[1] + t * (b[1] - a[1])];
      const area = exactCross(a, b, p);
      const domain = createDomain({ outer });
      expect(relativeError(domain.clearance(p), Math.abs(area) / Math.hypot(b[0] - a[0], b[1] - a[1]))).toBeLessThan(
        1e-14,
      );
      expect(relativeError(cross(a, b, p), area)).toBeLessThan(1e-12);
      expect(domain.contains(p)).toBe(area > 0);
    }
  });

  test("keeps its digits very near a circle", () => {
    const random = seededRandom(2);
    for (let i = 0; i < 300; i++) {
      const [center, radius, angle] = [[random(), random()], between(random, 1, 3), 7 * random()];
      const reach = radius * (1 - 10 ** between(random, -14, -1));
      const p = [center[0] + reach * Math.cos(angle), center[1] + reach * Math.sin(angle)];
      const depth = exactDepth(center, radius, p);
      expect(relativeError(createDomain({ outer: { type: "disk", center, radius } }).clearance(p), depth)).toBeLessThan(
        1e-14,
      );
      expect(relativeError(depthInCircle(center, radius, p), depth)).toBeLessThan(1e-14);
    }
  });

  test.each([
    [{ outer: { type: "half-plane" } }, [1e9, 1e-300], 1e-300, [1e9, 0]],
    [{ outer: { type: "strip", halfWidth: 2 } }, [-50, 1.5], 0.5, [-50, 2]],
    [{ outer: { type: "sector", angle: Math.PI } }, [1e-20, 5], 1e-20, [0, 5]],
    [{ outer: { type: "sector", angle: 2 * Math.PI } }, [-7, 1e-20], 1e-20, [-7, 0]],
    [{ outer: { type: "sector", angle: 1.5 * Math.PI } }, [3, 0], 3, [0, 0]],
    [{ punctures: [[0, 0]] }, [0, 1e-200], 1e-200, [0, 0]],
    [{ holes: [{ type: "disk", center: [1, 0], radius: 1 }] }, [5, 0], 3, [2, 0]],
  ])("in %j", (spec, point, clearance, foot) => {
    const domain = createDomain(spec);
    expect(domain.box).toBeNull();
    expect(domain.contains(point)).toBe(true);
    expect(domain.clearance(point)).toBe(clearance);
    expect(domain.nearestBoundaryPoint(point)).toEqual(foot);
    expect(domain.contains(foot)).toBe(false);
  });
});

test("the index agrees with a scan of every side", () => {
  const random = seededRandom(3);
  const crosses = (a, b, c, d) => cross(a, b, c) * cross(a, b, d) < 0 && cross(c, d, a) * cross(c, d, b) < 0;
  for (let i = 0; i < 15; i++) {
    const spec = randomDomain(random, { vertices: 120, holes: 12, slits: 8, punctures: 12 });
    const walls = [spec.outer, ...spec.holes].flatMap((ring) => ring.map((a, k) => [a, ring[(k + 1) % ring.length]]));
    const cuts = spec.slits.flatMap((slit) => slit.slice(1).map((b, k) => [slit[k], b]));
    const sides = [...walls, ...cuts, ...spec.punctures.map((p) => [p, p])];
    const domain = createDomain(spec);
    for (let k = 0; k < 30; k++) {
      const [p, q] = [1, 0.5].map((size) => [between(random, -size, size), between(random, -size, size)]);
      const clearance = Math.min(...sides.map(([a, b]) => distanceToSegment(p, a, b)));
      const foot = domain.nearestBoundaryPoint(p);
      const isInside = walls.filter(([a, b]) => crosses(a, b, p, [3, 2])).length % 2 === 1;
      expect(domain.clearance(p)).toBeCloseTo(clearance, 14);
      expect(Math.hypot(foot[0] - p[0], foot[1] - p[1]) + domain.clearance(foot)).toBeCloseTo(clearance, 14);
      expect(domain.contains(p)).toBe(isInside);
      expect(domain.sees(p, q)).toBe(isInside && !sides.some(([a, b]) => crosses(a, b, p, q)));
    }
  }
});

test.each([
  ["a puncture", { punctures: [[0, 0]] }],
  ["the tip of a slit", JSON.parse('{ "slits": [[[0, 0], [0, -1]]] }')],
  ["a tangent circle", { holes: [{ type: "disk", center: [0, -1], radius: 1 }] }],
  ["the ray of a sector", { outer: { type: "sector", angle: 2 * Math.PI } }],
])("%s blocks the view, but only exactly", (_, spec) => {
  const domain = createDomain(spec);
  const isRay = Boolean(spec.outer);
  const sees = (gap) => (isRay ? domain.sees([gap, -1], [gap, 1]) : domain.sees([-1, gap], [1, gap]));
  expect([sees(0), sees(1e-15)]).toEqual([false, true]);
});

test("many domains can take turns, and the kernel's memory does not grow", () => {
  const random = seededRandom(4);
  const specs = Array.from({ length: 40 }, () => ({ outer: randomPolygon(random, 800) }));
  const domains = specs.map(createDomain);
  const clearances = domains.map((domain) => domain.clearance([0, 0]));
  const { generation, bytes } = boundaryMemory();
  for (let round = 0; round < 5; round++) {
    expect(specs.map((spec) => createDomain(spec).clearance([0, 0]))).toEqual(clearances);
    expect(domains.map((domain) => domain.clearance([0, 0]))).toEqual(clearances);
  }
  expect(boundaryMemory().generation).toBeGreaterThan(generation);
  expect(boundaryMemory().bytes.length).toBe(bytes.length);
});

describe("an end point", () => {
  const pond = createDomain(
    JSON.parse(`{ "outer": [[0, 0], [3, 1], [3, 9], [0, 9]], "slits": [[[1, 2], [2, 2]]], "punctures": [[1, 3]],
      "holes": [[[1, 4], [2, 4], [2, 5]], { "type": "disk", "center": [1, 7], "radius": 0.5 }] }`),
  );

  test.each([
    [[0, 1], "point-on-boundary", "from 0,1 lies on the outer boundary."],
    [[0.3, 0.1], "point-on-boundary", "on the outer boundary, to within rounding"],
    [[1.3, 7.4], "point-on-boundary", "on hole 2, to within rounding"],
    [[1.5, 2], "point-on-boundary", "on slit 1"],
    [[1, 3], "point-on-boundary", "on puncture 1"],
    [[1, 7], "point-outside", "inside hole 2"],
    [[5, 5], "point-outside", "outside the domain. The nearest boundary point is 3,5"],
    [[NaN, 1], "invalid-point", "[NaN, 1]"],
    [undefined, "invalid-point", "left out"],
    [[1e200, 0], "limit-exceeded", "beyond"],
  ])("at %j is refused", (point, code, words) => {
    const error = thrownBy(() => requireInside(pond, point, "from"));
    expect(error).toMatchObject({ code, argument: "from", message: expect.stringContaining(words) });
  });

  test("may be 1e-15 from a slanted wall, and any distance from an upright one", () => {
    expect(requireInside(pond, [0.3, 0.1 + 1e-15], "from")).toEqual([0.3, 0.1 + 1e-15]);
    expect(requireInside(pond, [1e-300, 1], "from")).toEqual([1e-300, 1]);
  });
});

test("j has its closed form, also for points very close together", () => {
  const domain = createDomain({ outer: { type: "half-plane" } });
  expect(jDistance(domain, [0, 1], [0, 5])).toBeCloseTo(Math.log(5), 15);
  expect(jDistance(domain, [0, 2], [1e-20, 2])).toBe(5e-21);
  expect(thrownBy(() => jDistance(domain.spec, [0, 1], [0, 5])).message).toContain("createDomain");
});
