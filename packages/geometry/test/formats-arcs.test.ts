import { createDomain } from "@hypath/geometry";
import { readDomain, writeDomain } from "@hypath/geometry/formats";
import { expect, test } from "vitest";
import { areaWithin, asRing, distinctSides } from "../src/domain/rings.js";
import { loopAround, overlay } from "../src/overlay/overlay.js";
import { arcRing, tangledArcSpec } from "./support/arc-domains.js";
import { thrownBy } from "./support/errors.js";
import { DXF, dxf } from "./support/map-files.js";
import { between, seededRandom, similar } from "./support/random-domains.js";

const { PI } = Math;
const svg = (body) => `<svg viewBox="0 0 100 50">${body}</svg>`;
const sizeOf = (shape) => Math.abs(areaWithin(distinctSides(asRing(shape))));
const areaOf = ({ outer, holes = [] }) => holes.reduce((area, hole) => area - sizeOf(hole), sizeOf(outer));
/** Of two unit disks whose centres are 1 apart. */
const LENS = (2 * PI) / 3 - Math.sqrt(3) / 2;

function read(input, options = {}) {
  const notices = [];
  const spec = readDomain(input, { ...options, onNotice: (notice) => notices.push(notice) });
  return { spec, domain: createDomain(spec), notices: notices.join("\n") };
}

test("native JSON with arcs reads back as it was written", () => {
  const spec = {
    outer: arcRing("-2,-1 2,-1,1 2,1 -2,1,0.3"),
    holes: [arcRing("0,0,-0.1 1,0,1"), arcRing("-1,0,1 -1,0.5")],
  };
  expect(readDomain(writeDomain(spec))).toEqual(spec);
});

test.each([
  [svg('<path d="M1 0A1 1 0 1 0 0 1L0 0z"/>'), 0.75 * PI, [-0.6, -0.6]],
  [svg('<path d="M1 0a1 1 0 01-1 1L0 0z" transform="rotate(30) scale(-2 2)"/>'), PI, [-1.8, 0.3]],
  [svg('<path d="M0 0A0.1 0.1 0 0 1 2 0z"/>'), PI / 2, [1, -0.9]],
  [svg('<path d="M1 0a1 1 0 1 0 0 1e-7z"/>'), PI, [-0.9, 0]],
  [svg('<rect x="0.1" width="6" height="4" rx="1"/>'), 20 + PI, [0.5, 0.4]],
  [svg('<rect width="6" height="2" rx="1"/>'), 8 + PI, [0.1, 1]],
  [svg('<ellipse cx="70.3" cy="0.7" rx="0.3" ry="0.3"/>'), 0.09 * PI, [70.3, 0.99]],
  [svg('<path d="M1 0a1 1 0 0 1-2 0 1 1 0 0 1 2 0m1 0a1 1 0 0 1-2 0 1 1 0 0 1 2 0"/>'), 2 * PI - LENS, [0.5, 0]],
  [svg('<svg width="9" height="9"><circle r="2"/></svg>'), PI, [1, 1]],
  [dxf(DXF.bulge), PI / 2, [0, 0.9]],
  [dxf("0 LWPOLYLINE 90 2 70 1 10 0 20 -1 42 1 10 0 20 1 230 -1"), PI / 2, [-0.9, 0]],
  [dxf(DXF.loose), 4 + PI / 2, [2.9, 1]],
  [dxf("0 ARC 40 2 50 0 51 180 0 ARC 10 1 40 1 50 0 51 180 0 ARC 10 -1 40 1 50 0 51 180"), PI, [0, 1]],
  [dxf("0 INSERT 2 A 41 -2 42 2 50 90", `0 BLOCK 2 A ${DXF.bulge} 0 ENDBLK`), 2 * PI, [-1.9, 0]],
  ["CURVEPOLYGON(CIRCULARSTRING(0 0, 4 0, 0 0), (1 0, 2 0, 2 1, 1 0))", 4 * PI - 0.5, [2, -1.9]],
  ["CURVEPOLYGON Z (COMPOUNDCURVE Z (CIRCULARSTRING Z (5 0 1, 3 4 1, -5 0 1), (-5 0 1, 5 0 1)))", 12.5 * PI, [0, 4.9]],
  ["id;wkt\n1;compoundcurve((0 0,0 1),circularstring(0 1,-1 0,1 0),linestring(1 0,0 0))", 0.75 * PI, [0.6, -0.6]],
  ["CIRCULARSTRING(0 0, 1 1, 2 0, 1 0, 0 0)", PI / 2, [1, 0.9]],
  ["MULTISURFACE(((0 0, 9 0, 0 9, 0 0)), CURVEPOLYGON(CIRCULARSTRING(20 0, 22 0, 20 0)))", 40.5, [1, 1]],
])("%j keeps its arcs", (text, area, inside) => {
  const { spec, domain, notices } = read(text);
  expect(areaOf(spec) / area).toBeCloseTo(1, 12);
  expect(domain.contains(inside)).toBe(true);
  expect(notices).not.toContain("replaced by polygons");
});

test.each([
  svg('<path d="M0 0A2 1 0 0 1 4 0z"/>'),
  svg('<rect width="6" height="4" rx="1" transform="skewX(10)"/>'),
  dxf("0 INSERT 2 A 41 2", `0 BLOCK 2 A ${DXF.bulge} 0 ENDBLK`),
])("%j is no circle, and becomes a polygon with a notice", (text) => {
  expect(read(text)).toMatchObject({
    spec: { outer: expect.any(Array) },
    notices: expect.stringContaining("polygons"),
  });
});

test.each([
  svg('<rect x="-4" y="-4" width="8" height="8"/><path fill="none" stroke="red" d="M1 0A1 1 0 0 1-1 0"/>'),
  dxf("0 CIRCLE 40 4 0 ARC 40 1 50 0 51 180"),
  "POLYGON((-4 -4, 4 -4, 4 4, -4 4)) CIRCULARSTRING(1 0, 0 1, -1 0)",
])("an open arc in %j is a slit, within the tolerance", (text) => {
  const { domain, notices } = read(text, { obstacles: true, containing: [[0, 0]] });
  expect(1 - domain.clearance([0, 0])).toBeLessThanOrEqual(2e-4);
  expect([domain.sees([0, 0], [0, 2]), domain.sees([0, 0], [0, -2])]).toEqual([false, true]);
  expect(notices).toContain("replaced by polygons");
});

test("arcs survive uniting, cutting and mending", () => {
  const circles = svg('<circle r="1"/><circle cx="1" r="1"/>');
  expect(areaOf(read(circles, { unite: true }).spec)).toBeCloseTo(2 * PI - LENS, 13);
  const washer = svg(
    '<rect width="9" height="9"/><path fill-rule="evenodd" d="M0 3A3 3 0 0 0 3 0H0zM0 1A1 1 0 0 0 1 0H0z"/>',
  );
  expect(areaOf(read(washer, { obstacles: true, containing: [[5, 5]] }).spec)).toBeCloseTo(81 - 2 * PI, 12);
  const { spec, notices } = read("CURVEPOLYGON(CIRCULARSTRING(0 0, 4 0, 0 0), CIRCULARSTRING(7 0, 8 0, 7 0))");
  expect([areaOf(spec), notices]).toEqual([expect.closeTo(4 * PI, 13), expect.stringContaining("hole outside")]);
});

test("arcs in longitude and latitude are projected", () => {
  const { domain } = read("CURVEPOLYGON(CIRCULARSTRING(10 0, 10.2 0, 10 0))", { geographic: true });
  // A tenth of a degree of latitude, at the equator.
  expect(domain.clearance([0, 0]) / 11_057.4).toBeCloseTo(1, 3);
});

test.each([
  ["CIRCULARSTRING(0 0, 1 1, 2 0, 0 0)", /needs 3, 5, 7, … positions, not 4/],
  ["CURVEPOLYGON(COMPOUNDCURVE((0 0, 1 0), CIRCULARSTRING(2 0, 1 1, 0 0)))", /jumps from 1,0 to 2,0/],
  ["CURVEPOLYGON(0 0, 1 0, 0 1)", /brackets/],
])("%s is refused", (text, message) => {
  expect(thrownBy(() => read(text))).toMatchObject({ code: "invalid-file", message: expect.stringMatching(message) });
});

test("the overlay of tangled arcs covers just what they leave, in areas that are domains", () => {
  for (let seed = 0; seed < Number(process.env.FUZZ_ROUNDS ?? 60); seed++) {
    const random = seededRandom(seed);
    const { outer, holes } = similar(tangledArcSpec(random), { angle: seed % 2 ? random() : 0 });
    const [whole, ...cuts] = [outer, ...holes].map((shape) => createDomain({ outer: shape }));
    const { areas } = overlay([outer, ...holes].map((shape, i) => loopAround(asRing(shape), i ? -1 : 1)));
    const parts = areas.map((area) => createDomain(area));
    const samples = Array.from({ length: 40 }, () => [between(random, -5, 5), between(random, -5, 5)]);
    const isLeft = (point) => whole.contains(point) && !cuts.some((cut) => cut.contains(point));
    const wrong = samples.filter(
      (point) => parts.filter((part) => part.contains(point)).length !== Number(isLeft(point)),
    );
    expect(wrong, `seed ${seed}`).toEqual([]);
  }
});
