import { createDomain, geodesic } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { regionsOf } from "../src/domain/regions.js";
import { flattenArcs } from "../src/domain/rings.js";
import { arcRing, QUARTER, randomArcSpec, tangledArcSpec } from "./support/arc-domains.js";
import { thrownBy } from "./support/errors.js";
import { between, seededRandom, similar } from "./support/random-domains.js";
import { regionFaults } from "./support/region-faults.js";

const disk = (x, y, radius) => ({ type: "disk", center: [x, y], radius });
const line = (text) => arcRing(text).vertices;
const square = line("-4,-4 4,-4 4,4 -4,4");
const halfDisk = arcRing("-1,0 1,0,1");
const SIXTH = 2 - Math.sqrt(3);

/** The number of steps in each walk of each part. */
function walkLengths(spec) {
  const lengths = regionsOf(createDomain(spec)).map(({ walks }) => walks.map((walk) => walk.length));
  return lengths
    .map(([first, ...others]) => [first, ...others.sort()].join("+"))
    .sort()
    .join(" ");
}

describe("a half-disk", () => {
  const domain = createDomain({ outer: halfDisk });

  test("has its box, inside and nearest points", () => {
    expect(domain.box).toEqual([-1, 0, 1, 1]);
    const inside = line("0,0.5 0,-0.5 0,0 0,1 0.7,0.7 0.71,0.71").map((point) => domain.contains(point));
    expect(inside).toEqual([true, false, false, false, true, false]);
    expect(domain.nearestBoundaryPoint([0, 3])).toEqual([0, 1]);
    expect(domain.nearestBoundaryPoint([4, -4])).toEqual([1, 0]);
    expect(domain.clearance([4, -4])).toBe(5);
  });

  test("is refused as an end on its arc", () => {
    expect(thrownBy(() => geodesic(domain, [0.6, 0.8], [0, 0.5])).code).toBe("point-on-boundary");
  });
});

test("the clearance keeps its digits beside an arc, however flat", () => {
  // A bulge of 1/2 on this chord gives the circle of radius 5 about 0,3, whose distance has a form of its own.
  const [ring, round] = [arcRing("-4,0,0.5 4,0"), disk(0, 3, 5)].map((outer) => createDomain({ outer }));
  for (const gap of [1e-3, 1e-9, 1e-15]) {
    const point = [1.4 * (1 - gap), 3 - 4.8 * (1 - gap)];
    expect(ring.clearance(point) / round.clearance(point)).toBeCloseTo(1, 14);
  }
  for (const bulge of [2 ** -10, 2 ** -30, 2 ** -45]) {
    const domain = createDomain({ outer: arcRing(`-1,0,${bulge} 1,0 0,1`) });
    expect(domain.clearance([0, -bulge * (1 - 2 ** -20)]) / (bulge * 2 ** -20)).toBeCloseTo(1, 14);
    expect([0.99, 1.01].map((share) => domain.contains([0, -share * bulge]))).toEqual([true, false]);
  }
});

test("inside, clearance and sight agree with a fine polygon", () => {
  const TOLERANCE = 1e-5;
  for (let seed = 0; seed < 25; seed++) {
    const random = seededRandom(seed);
    const spec = randomArcSpec(random);
    const domain = createDomain(spec);
    const [outer, ...holes] = [spec.outer, ...spec.holes].map((ring) => flattenArcs(ring, TOLERANCE));
    const polygon = createDomain({ outer, holes });
    const differences = [];
    for (let i = 0; i < 200; i++) {
      const [p, q] = [0, 1].map(() => [between(random, -1, 1), between(random, -1, 1)]);
      if (Math.abs(domain.clearance(p) - polygon.clearance(p)) > TOLERANCE) differences.push(`clearance ${p}`);
      if (domain.contains(p) !== polygon.contains(p)) differences.push(`contains ${p}`);
      if (domain.sees(p, q) !== polygon.sees(p, q)) differences.push(`sees ${p} ${q}`);
      if (domain.clearance(domain.nearestBoundaryPoint(p)) > 1e-15) differences.push(`nearest ${p}`);
    }
    expect([...differences, ...regionFaults(domain, random)], `seed ${seed}`).toEqual([]);
  }
});

describe.each([
  ["a half-disk", { outer: halfDisk }, "2"],
  ["a closed, clockwise half-disk", { outer: arcRing("1,0 -1,0,-1 1,0") }, "2"],
  ["a stadium", { outer: arcRing("-2,-1 2,-1,1 2,1 -2,1,1") }, "4"],
  ["a crescent", { outer: arcRing("-1,0,-0.5 1,0,1") }, "2"],
  ["three cusps", { outer: arcRing(`0,0,${-SIXTH} 2,0,${-SIXTH} 1,${Math.sqrt(3)},${-SIXTH}`) }, "3"],
  [
    "cusps typed to nine digits",
    { outer: arcRing("0,0,-0.267949193 2,0,-0.267949193 1,1.732050808,-0.267949193") },
    "3",
  ],
  ["an arc that touches its own ring", { outer: arcRing("-2,0 2,0 2,2,-1 -2,2") }, "3 3"],
  ["a disk of three arcs", { outer: arcRing(`1,0,1 -1,0,${QUARTER} 0,-1,${QUARTER}`) }, "3"],
  ["a hole across the wall", { outer: square, holes: [arcRing("3,0 5,0,1")] }, "7"],
  ["a hole tangent to the wall", { outer: square, holes: [arcRing("-1,3 1,3,1")] }, "8"],
  ["two half-disks that make a disk", { outer: square, holes: [halfDisk, arcRing("-1,0,1 1,0")] }, "4+2"],
  ["holes with a common arc", { outer: square, holes: [halfDisk, arcRing("-1,0,-1 1,0 1,2 -1,2")] }, "4+4"],
  ["a hole along the round wall", { outer: disk(0, 0, 5), holes: [arcRing("4,3,0.5 -4,3")] }, "2"],
  ["a disk tangent inside an arc", { outer: arcRing("-4,0 4,0,1"), holes: [disk(0, 3, 1)] }, "4"],
  ["a disk inscribed in a half-disk", { outer: arcRing("-4,0 4,0,1"), holes: [disk(0, 2, 2)] }, "3 3"],
  ["a slit that crosses an arc twice", { outer: halfDisk, slits: [line("-2,0.5 2,0.5")] }, "2 4"],
  ["a slit that ends on an arc", { outer: halfDisk, slits: [line("0.6,0.8 0,0.5")] }, "5"],
  ["a puncture on an arc", { outer: halfDisk, punctures: line("0.6,0.8") }, "2"],
  ["arcs that cross twice", { outer: square, holes: [arcRing("-2,-1 2,-1,0.6"), arcRing("-2,1,0.6 2,1")] }, "4+6"],
])("%s", (_, spec, lengths) => {
  test("has the right walks, wherever it is moved", () => {
    const random = seededRandom(5);
    expect(walkLengths(spec)).toBe(lengths);
    for (const scale of [1e-9, 1, 1e9]) {
      const moved = similar(spec, { scale, angle: 7 * random(), mirror: scale === 1, shift: [scale * 1e3, scale] });
      expect(walkLengths(moved)).toBe(lengths);
      expect(regionFaults(createDomain(moved), random)).toEqual([]);
    }
  });
});

test("a ring of tangent disks, placed by sines and cosines, cuts a disk into all its parts", () => {
  for (let n = 3; n < 40; n++) {
    const radius = (4 * Math.sin(Math.PI / n)) / (1 + Math.sin(Math.PI / n));
    const holes = Array.from({ length: n }, (_, i) => {
      const angle = 0.12 * n + (2 * Math.PI * i) / n;
      return disk(4 + (4 - radius) * Math.cos(angle), 4 + (4 - radius) * Math.sin(angle), radius);
    });
    expect(regionsOf(createDomain({ outer: disk(4, 4, 4), holes }))).toHaveLength(n + 1);
  }
});

test("arcs of one circle get the same centre and radius", () => {
  const spec = { outer: arcRing(`1,0,1 -1,0,${QUARTER} 0,-1,${QUARTER}`) };
  const [{ walks }] = regionsOf(createDomain(similar(spec, { angle: 1, scale: 0.3, shift: [7, 0.1] })));
  expect(new Set(walks[0].map(({ circle }) => JSON.stringify(circle))).size).toBe(1);
});

test("tangled arcs have sound walks, which turning the domain does not change", () => {
  let valid = 0;
  for (let seed = 0; seed < 150; seed++) {
    const random = seededRandom(seed);
    const spec = tangledArcSpec(random);
    const moved = similar(spec, { angle: 7 * random(), shift: [10 * random(), 0] });
    const [lengths, turned] = [spec, moved].map((each) => {
      try {
        expect(regionFaults(createDomain(each), random), `seed ${seed}`).toEqual([]);
        return walkLengths(each);
      } catch (error) {
        if (error.code !== "invalid-domain" || !/lies|covered|needs|repeats the circle/.test(error.message))
          throw error;
        return "";
      }
    });
    expect(turned, `seed ${seed}`).toBe(lengths);
    if (lengths) valid++;
  }
  expect(valid).toBeGreaterThan(60);
});

test.each([
  [{ type: "arcs", vertices: line("0,0 1,0") }, /the bulges of the outer boundary must be a list of numbers/],
  [{ type: "arcs", vertices: line("0,0 1,0"), bulges: [1] }, /has 2 vertices but 1 bulges/],
  [{ type: "arcs", vertices: line("0,0 1,0"), bulges: [1, "1"] }, /bulge 2 of the outer boundary must be a finite/],
  [{ type: "arcs", vertices: line("0,0 1,0"), bulge: [1, 1] }, /Did you mean "bulges"/],
  [arcRing("0,0,1e9 1,0"), /bulge 1 of the outer boundary is beyond/],
  [arcRing("0,0 1,0,1 0,0,1"), /bulge 3 .* starts and ends at 0,0/],
  [arcRing("0,0 1,0"), /needs at least 3 distinct points/],
  [arcRing("0,0,1 1,0,-1"), /encloses no area/],
  [arcRing("0,0,-1 4,0 4,1 0,1"), /crosses itself at .* its bulges/],
])("a faulty ring is refused: %j", (outer, message) => {
  expect(thrownBy(() => createDomain({ outer })).message).toMatch(message);
});
