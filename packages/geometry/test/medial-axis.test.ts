import { builtinDomain, createDomain, medialAxis } from "@hypath/geometry";
import { expect, test } from "vitest";
import { families } from "./support/awkward-domains.js";
import { gap, toSite } from "./support/chain-checks.js";
import { thrownBy } from "./support/errors.js";
import { randomDomain, seededRandom } from "./support/random-domains.js";

const axisOf = (spec, options) => medialAxis(createDomain(spec), options);
const disk = (center, radius) => ({ type: "disk", center, radius });

/** Every point is as far from both sites as from the boundary, and no edge ends in the open without a neighbour. */
function expectSoundAxis(spec) {
  const domain = createDomain(spec);
  const edges = medialAxis(domain);
  const size = Math.max(...edges.map(({ clearance }) => Math.max(clearance.from, clearance.to)));
  const ends = edges.flatMap(({ from, to }) => [from, to]);
  for (const { kind, sites, path, from, to, clearance } of edges) {
    const near = 1e-8 * size + 1e-14 * Math.max(...from.map(Math.abs));
    for (const point of [...path, ...(kind === "segment" ? [from.map((x, axis) => (x + to[axis]) / 2)] : [])]) {
      for (const site of sites) expect(Math.abs(toSite(site, point) - domain.clearance(point))).toBeLessThan(near);
      expect(clearance.least).toBeLessThan(domain.clearance(point) + near);
    }
    if (!domain.box) continue;
    for (const [end, room] of [
      [from, clearance.from],
      [to, clearance.to],
    ]) {
      if (room > near) expect(ends.filter((other) => gap(other, end) < near).length).toBeGreaterThan(1);
    }
  }
  return edges;
}

test.each([3, 4, 5, 6, 12, 97, 360])("a regular %i-gon has one segment from each corner to the centre", (count) => {
  const outer = Array.from({ length: count }, (_, k) => [
    Math.cos((2 * Math.PI * k) / count),
    Math.sin((2 * Math.PI * k) / count),
  ]);
  const spokes = expectSoundAxis({ outer }).filter(({ from, to }) => gap(from, to) > 1e-10);
  expect(spokes).toHaveLength(count);
  for (const { from, to } of spokes) expect(gap(from, to)).toBeCloseTo(1, 10);
});

test.each([3, 4, 9])("the %i-asterisk has four segments in each hand", (hands) => {
  expect(expectSoundAxis(builtinDomain(`asterisk:${hands}`).spec).map(({ kind }) => kind)).toEqual(
    Array(4 * hands).fill("segment"),
  );
});

test.each(Object.entries(families))("%s domains have a sound axis", (_name, family) => {
  for (let seed = 0; seed < 4; seed++) expectSoundAxis(family(seededRandom(seed)).spec);
});

test("domains with circles have a sound axis", () => {
  for (let seed = 0; seed < 8; seed++)
    expectSoundAxis({ ...randomDomain(seededRandom(seed), { disks: true }), outer: disk([0, 0], 1.2) });
});

test("circles that are tangent to each other, to the wall and to slits have a sound axis", () => {
  expectSoundAxis({ outer: disk([0, 0], 4), holes: [disk([-1, 1], 1), disk([1, 0], 1), disk([-2, 0], 2)] });
  expectSoundAxis({
    outer: disk([0, 0], 5),
    holes: [disk([-3, -3], 1), disk([1, -2], 1)],
    slits: [
      [
        [2, -3],
        [2, 1],
      ],
    ],
  });
});

test("a disk's axis is its centre, and an annulus's its middle circle", () => {
  expect(axisOf({ outer: disk([1, 2], 3) })).toMatchObject([{ from: [1, 2], to: [1, 2], clearance: { least: 3 } }]);
  const [circle, ...others] = axisOf({ outer: disk([0, 0], 3), holes: [disk([0, 0], 1)] });
  expect([circle.kind, others]).toEqual(["ellipse", []]);
  for (const point of circle.path) expect(gap(point, [0, 0])).toBeCloseTo(2, 13);
});

test("an unbounded axis is cut off at the window", () => {
  const [parabola, ...others] = axisOf({ outer: { type: "half-plane" }, punctures: [[0, 2]] }, { box: [-4, 0, 4, 9] });
  expect([parabola.kind, others]).toEqual(["parabola", []]);
  expect([parabola.from, parabola.to].flatMap(([x, y]) => [Math.abs(x), y])).toEqual(
    [4, 5, 4, 5].map((value) => expect.closeTo(value, 12)),
  );
  expect(parabola.clearance.least).toBeCloseTo(1, 14);
  expect(axisOf({ holes: [disk([0, 0], 1), disk([5, 0], 2)] }).map(({ kind }) => kind)).toEqual(["hyperbola"]);
  expect(axisOf({ outer: { type: "half-plane" } })).toEqual([]);
});

test("a bad window is refused", () => {
  expect(thrownBy(() => axisOf({ punctures: [[0, 0]] }, { box: [1, 0, 0, 1] })).argument).toBe("box");
});
