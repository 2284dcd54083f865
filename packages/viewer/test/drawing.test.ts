import { toSvg, toTikz } from "@hypath/viewer/figure";
import { describe, expect, test } from "vitest";
import { circleOf } from "../src/figure/arcs.js";
import { sceneOf } from "../src/figure/scene.js";
import { radialField, rectangle } from "./samples.js";

const window = [-2, -2, 2, 2];
/** A bare picture of that window, in which one unit is 85 pixels. */
const bare = (figure) => sceneOf({ window, ...figure }, { theme: "print", width: 400 });
const inPlane = ([x, y]) => [(x - 2) / 85 - 2, 2 - (y - 2) / 85];
const textsOf = ({ marks }) => marks.filter(({ type }) => type === "text");

describe("arcs", () => {
  const HALF_DISK = {
    type: "arcs",
    vertices: [
      [-1, 0],
      [1, 0],
    ],
    bulges: [0, 1],
  };

  test.each([undefined, "down"])("stay arcs, and bulge the right way with the y axis %s", (yAxis) => {
    const [wall] = bare({ domain: { outer: HALF_DISK, yAxis } }).marks[0].lines;
    const arcs = wall.slice(0, -1).flatMap((a, i) => (a.bulge ? [circleOf(a, wall[i + 1])] : []));
    expect(arcs.reduce((turn, { start, end }) => turn + Math.abs(end - start), 0)).toBeCloseTo(Math.PI, 9);
    for (const { center, radius, start, end } of arcs) {
      expect([...inPlane(center), radius]).toEqual([0, 0, 85].map((value) => expect.closeTo(value, 9)));
      expect(Math.sign(Math.sin((start + end) / 2))).toBe(yAxis ? 1 : -1);
    }
  });

  test("are written as arcs", () => {
    const [figure, options] = [
      { window, domain: { outer: HALF_DISK } },
      { theme: "print", width: 400 },
    ];
    expect(toSvg(figure, options)).toMatch(/"M87,172 257,172(A85,85 0 0 0 [\d.,]+){2,4}"/);
    expect(toTikz(figure, options)).toMatch(/\(257,172\) arc\(0:-\d+:85\).*--\(172,87\) arc\(-90:.*--\(87,172\);/);
  });
});

describe("the margin", () => {
  test("is drawn at its distance from a side, an arc and a puncture", () => {
    const hole = { type: "disk", center: [0.8, 0.5], radius: 0.5 };
    const domain = { outer: { type: "strip", halfWidth: 1.8 }, holes: [hole], punctures: [[-1, -0.5]] };
    const edge = bare({ domain, margin: 0.3 }).marks.find(({ dash }) => dash);
    const gaps = edge.lines
      .flat()
      .map(inPlane)
      .map(([x, y]) =>
        [1.8 - Math.abs(y), Math.hypot(x - 0.8, y - 0.5) - 0.5, Math.hypot(x + 1, y + 0.5)].map(Math.abs),
      );
    for (const each of gaps) expect(Math.min(...each)).toBeCloseTo(0.3, 2);
    expect(new Set(gaps.map((each) => each.indexOf(Math.min(...each)))).size).toBe(3);
  });

  test("comes from the geodesics, and the legend says when it cannot be seen", () => {
    const domain = { outer: rectangle(0, 0, 9, 9) };
    const svg = (margin) =>
      toSvg({ domain, layers: [{ type: "geodesics", geodesics: [{ path: rectangle(3, 3, 4, 4), margin }] }] });
    expect(svg(0.5)).toContain(">margin 0.5<");
    expect(svg(0.001)).toContain(">margin 0.001, too narrow to show<");
  });
});

test("a ring has its radius in a gap of its own line", () => {
  const circle = (r) =>
    Array.from({ length: 90 }, (_, i) => [Math.cos, Math.sin].map((f) => r * f((i * Math.PI) / 45)));
  const scene = bare({
    layers: [{ type: "balls", balls: [0.5, 1.5].map((radius) => ({ radius, rings: [circle(radius)] })) }],
  });
  expect(textsOf(scene).map(({ text }) => text)).toEqual(["0.5", "1.5"]);
  for (const [i, { text, at }] of textsOf(scene).entries()) {
    expect(Math.hypot(...inPlane(at))).toBeCloseTo(Number(text), 1);
    const gaps = scene.marks[i].lines.flat().map(([x, y]) => Math.hypot(x - at[0], y - at[1] + 3.7));
    expect(Math.min(...gaps)).toBeGreaterThan(5);
  }
});

test("a ball does not tint a heat map", () => {
  const ball = { type: "balls", balls: [{ radius: 1, rings: [rectangle(0, 0, 0.5, 0.5)] }] };
  const tints = (layers) => sceneOf({ layers }, {}).marks.filter(({ fill, opacity }) => fill && opacity).length;
  expect([tints([ball]), tints([ball, { type: "field", field: radialField(8) }])]).toEqual([1, 0]);
});

test("a label with no room beside its point stands off, on a leader, and covers no wall", () => {
  const layers = [{ type: "points", points: [{ at: [0, 0], label: "a long name ".repeat(4) }] }];
  const scene = bare({ domain: { outer: { type: "strip", halfWidth: 0.14 } }, layers });
  expect(textsOf(scene).map(({ at }) => Math.abs(at[1] - 172) > 0.14 * 85 + 5)).toEqual([true, true]);
  expect(scene.marks.at(-3)).toMatchObject({ width: 0.5, lines: [{ length: 2 }] });
});

test("a wide map is measured in kilometres", () => {
  const figure = (size) => ({ domain: { outer: rectangle(0, 0, size, size), projection: { center: [0, 0] } } });
  const texts = (size) => textsOf(sceneOf(figure(size), {})).map(({ text }) => text);
  expect(texts(1e3)).toEqual(expect.arrayContaining(["metres east", "1000"]));
  expect(texts(1e5)).toEqual(expect.arrayContaining(["km east", "100"]));
});
