import { createDomain } from "@hypath/geometry";
import { readDomain } from "@hypath/geometry/formats";
import { expect, test } from "vitest";
import { areaWithin, distinctSides } from "../src/domain/rings.js";
import { thrownBy } from "./support/errors.js";

const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));
const read = (body, options) => readDomain(`<svg viewBox="0 0 100 50">${body}</svg>`, options);

test.each([
  ['<path d="m.1.1 .2 0v.2H.1l0-.2"/>', "0.1,0.1 0.3,0.1 0.3,0.3 0.1,0.3"],
  ['<rect width="100%" height="1in"/>', "0,0 100,0 100,96 0,96"],
  ['<g transform="translate(10) scale(2,3)"><path transform="rotate(90 1 0)" d="M0 0H1V1z"/></g>', "12,-3 12,0 10,0"],
  ['<defs><path id="a" d="M0 0H1V1z"/><rect width="9" height="9"/></defs><use xlink:href="#a" x="5"/>', "5,0 6,0 6,1"],
  ['<svg x="1" width="20" height="10" viewBox="0 0 1 1"><path d="M0 0H1V1z"/></svg>', "6,0 16,0 16,10"],
  ['<!-- <rect/> --><rect style="display: none" width="9" height="9"/><polyline points="0 0 1 0 1 1"/>', "0,0 1,0 1,1"],
])("%s has the vertices %s", (body, vertices) => {
  expect(read(body).outer).toEqual(points(vertices));
});

test.each([
  ['<path d="M0 0Q1 2 2 0T4 0V-3H0z"/>', 12],
  ['<path d="M0 0C0 1 1 1 1 0z"/>', 0.6],
  ['<path d="M0 0c0 1 1 1 1 0s-1-1-1 0"/>', 1.2],
  ['<path d="M1 0A1 1 0 1 0 0 1L0 0z"/>', 0.75 * Math.PI],
  ['<path d="M1 0a1 1 0 01-1 1L0 0z"/>', 0.25 * Math.PI],
  ['<path d="M0 0A1 2 90 0 1 8 0z"/>', 4 * Math.PI],
  ['<ellipse rx="3" ry="2" transform="skewX(30)"/>', 6 * Math.PI],
  ['<circle r="1" transform="scale(50 1)"/>', 50 * Math.PI],
  ['<rect width="6" height="4" rx="1"/>', 20 + Math.PI],
])("%s has the area %d", (body, area) => {
  const { outer } = createDomain(read(body, { curveTolerance: 1e-7 })).spec;
  expect(Math.abs(areaWithin(distinctSides(outer))) / area).toBeCloseTo(1, 4);
});

test.each([1e-2, 1e-4, 1e-6])(
  "a curve stays within the tolerance %d, and not needlessly far within it",
  (curveTolerance) => {
    const domain = createDomain(read('<ellipse rx="1" ry="1.000000001"/>', { curveTolerance }));
    const share = (1 - domain.clearance([0, 0])) / 2 / curveTolerance;
    expect(share).toBeLessThanOrEqual(1);
    expect(share).toBeGreaterThan(0.5);
  },
);

test("a circle stays a disk under a similarity", () => {
  const { outer } = read('<circle cx="1" r="2" transform="rotate(90) scale(3)"/>');
  expect(outer).toEqual({ type: "disk", center: [0, 3], radius: 6 });
});

test.each([
  ["", "h2v2z", 0],
  ["", "l2 2v-2z", 1],
  ['fill-rule="evenodd"', "h2v2z", 1],
  ['style="fill-rule: evenodd" fill-rule="nonzero"', "h2v2z", 1],
  ['class="b a"', "h2v2z", 1],
  ['fill="none" stroke="red"', "h2v2z", 1],
])("with %j, the inner subpath %s makes %d holes", (attributes, inner, count) => {
  const body = `<style>.a { fill-rule: evenodd }</style><g ${attributes}><path d="M0 0H9V9H0z m1 1${inner}"/></g>`;
  expect(read(body).holes?.length ?? 0).toBe(count);
});

test("a shape is preferred to its background, and what is left out is told", () => {
  const notices = [];
  const body =
    '<rect width="99" height="99"/><path id="pond" d="M0 0H9V9z"/><circle cx="8" cy="2" r="0.5"/><line x2="1" stroke="red"/>';
  expect(read(body, { containing: [[5, 1]], onNotice: (notice) => notices.push(notice) }).name).toBe("pond");
  expect(notices.join()).toMatch(/3 polygons.*overlaps it at 8,2.*--obstacles.*Open lines/);
});

test("a cut of no width is a wall only if a stroke shows it", () => {
  const slitsWith = (paint) => read(`<path ${paint} d="M0 0H4V3V0H9V9H0z"/>`).slits?.flat().map(String).sort();
  expect([slitsWith(""), slitsWith('stroke="red"')]).toEqual([undefined, ["4,0", "4,3"]]);
});

test("references that loop or multiply are refused", () => {
  expect(thrownBy(() => read('<g id="a"><use href="#a"/></g>')).message).toContain("refers to itself");
  const levels = Array.from({ length: 40 }, (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(2)}</g>`);
  expect(thrownBy(() => read(`<g id="g0"/>${levels.join("")}`)).code).toBe("limit-exceeded");
});

test("a transform about another origin is refused, since the shape would come out in the wrong place", () => {
  const turned = (origin) => read(`<rect width="2" height="1" transform="rotate(90)" transform-origin="${origin}"/>`);
  expect(thrownBy(() => turned("1 1")).message).toContain("transform-origin");
  expect(turned("0 0").outer).toHaveLength(4);
});

test.each([
  '<clipPath id="k"><rect x="2" y="2" width="4" height="4"/></clipPath><g clip-path="url(#k)">LINES</g>',
  '<svg x="2" y="2" width="4" height="4" viewBox="2 2 4 4">LINES</svg>',
])("lines are clipped too, in %s", (body) => {
  const lines = '<path stroke="red" fill="none" d="M0 3H9V5H4M0 2H3M0 8H9"/>';
  const room = `<rect x="-1" y="-1" width="12" height="12"/>${body.replace("LINES", lines)}`;
  const { slits } = read(room, { obstacles: true, containing: [[0, 0]] });
  expect(slits).toEqual(["2,3 6,3", "6,5 4,5", "2,2 3,2"].map(points));
});

test.each([
  ['<mask id="m"><rect width="1" height="1" fill="url(#g)"/></mask>', 'mask="url(#m)"'],
  ['<mask id="m"><g opacity="0.5"><rect width="1" height="1"/></g></mask>', 'mask="url(#m)"'],
  ["", 'clip-path="circle(20%)"'],
])("%s with %s is left whole, with a notice", (mask, attribute) => {
  const notices = [];
  const { outer } = read(`${mask}<rect width="4" height="4" ${attribute}/>`, {
    onNotice: (text) => notices.push(text),
  });
  expect([outer, notices.join()]).toEqual([points("0,0 4,0 4,4 0,4"), expect.stringContaining("is not applied")]);
});

test.each([
  '<clipPath id="k" clip-path="url(#k)"><rect width="1" height="1"/></clipPath>',
  '<clipPath id="k"><rect width="1" height="1" clip-path="url(#k)"/></clipPath>',
])("%s is refused", (clip) => {
  expect(thrownBy(() => read(`${clip}<rect width="4" height="4" clip-path="url(#k)"/>`)).message).toContain("itself");
});
