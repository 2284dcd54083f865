import { describe, expect, test } from "vitest";
import { chartScene } from "../src/figure/chart.js";
import { contoursOf } from "../src/figure/contours.js";
import { piecePaths, smoothPath } from "../src/figure/curves.js";
import { legendBlock, lineSample } from "../src/figure/legend.js";
import { sceneOf } from "../src/figure/scene.js";
import { rampColour, THEMES } from "../src/figure/theme.js";
import { ticksFor } from "../src/figure/ticks.js";
import { boxAround } from "../src/figure/window.js";
import { toSvg } from "../src/formats/svg.js";
import { fullFigure, pond, radialField, rectangle } from "./samples.js";

const { ink, inside } = THEMES.light;
const wallOf = (scene) => scene.marks.find((mark) => mark.type === "path" && mark.stroke === ink);
const frameOf = (scene) => boxAround(scene.marks.find((mark) => mark.closed && mark.width === 0.7).lines);
const textsOf = (scene) => scene.marks.filter((mark) => mark.type === "text");

/** The even-odd rule, on the tinted area of a scene. */
function isTinted(scene, window, [x, y]) {
  const frame = frameOf(scene);
  const px = frame[0] + ((x - window[0]) / (window[2] - window[0])) * (frame[2] - frame[0]);
  const py = frame[3] - ((y - window[1]) / (window[3] - window[1])) * (frame[3] - frame[1]);
  const [ring] = scene.marks.find((mark) => mark.fill === inside).lines;
  const crossings = ring.filter(([ax, ay], i) => {
    const [bx, by] = ring[(i + 1) % ring.length];
    return ay > py !== by > py && px < ax + ((py - ay) / (by - ay)) * (bx - ax);
  });
  return crossings.length % 2 === 1;
}

describe("layout", () => {
  test.each([
    [1000, 1, 0],
    [1, 1000, 0],
    [3e-9, 2e-9, 0],
    [300, 900, 6_712_000],
    [2 ** -20, 2 ** -21, 1e6],
    [3e100, 1e100, 0],
  ])("a %d by %d rectangle at %d keeps its shape", (width, height, at) => {
    const scene = sceneOf({ domain: { outer: rectangle(at, at, at + width, at + height) } }, {});
    const [x0, y0, x1, y1] = boxAround(wallOf(scene).lines);
    expect((x1 - x0) / (y1 - y0) / (width / height)).toBeCloseTo(1, 6);
    expect(Math.max(scene.width, scene.height)).toBeLessThanOrEqual(640);
  });

  test.each([
    [
      undefined,
      [
        [0, 0],
        [-3, -3],
      ],
      [],
    ],
    [
      { type: "half-plane" },
      [
        [-3.9, 0.1],
        [3.9, 3.9],
      ],
      [[0, -0.1]],
    ],
    [
      { type: "strip", halfWidth: 1 },
      [
        [3.9, 0.9],
        [-3.9, -0.9],
      ],
      [
        [0, 1.1],
        [0, -1.1],
      ],
    ],
    [
      { type: "sector", angle: Math.PI / 2 },
      [[3.9, 3.8]],
      [
        [3.8, 3.9],
        [-1, 0],
      ],
    ],
    [
      { type: "sector", angle: 2 * Math.PI },
      [
        [-3.9, 0.1],
        [-3.9, -3.9],
        [3.9, 3.9],
      ],
      [],
    ],
    [{ type: "disk", center: [0, -1e7], radius: 1e7 }, [[3.9, -0.01]], [[0, 0.01]]],
  ])("%j is tinted inside only", (outer, within, without) => {
    const window = [-4, -4, 4, 4];
    const scene = sceneOf({ domain: { outer }, window }, {});
    expect([...within, ...without].filter((point) => isTinted(scene, window, point))).toEqual(within);
  });

  test("nothing leaves the page, even in a tiny window, and the legend is under the picture", () => {
    for (const window of [undefined, [3 - 1e-9, 1 - 1e-9, 3 + 1e-9, 1 + 1e-9]]) {
      const scene = sceneOf({ ...fullFigure("a long label ".repeat(20)), window }, { width: 300 });
      const [x0, y0, x1, y1] = boxAround(scene.marks.flatMap((mark) => mark.lines ?? [[mark.at]]));
      expect(Math.min(x0, y0, scene.width - x1, scene.height - y1)).toBeGreaterThanOrEqual(0);
      expect(textsOf(scene).find(({ text }) => text === "medial axis").at[1]).toBeGreaterThan(frameOf(scene)[3]);
    }
  });

  test("bad options are refused by name", () => {
    const refused = (argument) => expect.objectContaining({ code: "invalid-option", argument });
    expect(() => sceneOf({ window: [0, 0, 0, 1] }, {})).toThrow(refused("window"));
    expect(() => sceneOf({ domain: pond }, { width: Number.NaN })).toThrow(refused("width"));
    expect(() => sceneOf({ domain: pond }, { theme: "sepia" })).toThrow(refused("theme"));
    expect(() => sceneOf({ layers: [{ type: "geodesic" }] }, {})).toThrow(refused("layers"));
  });

  test("a logarithmic chart has ticks at the decades", () => {
    const series = [
      {
        label: "grid",
        points: [
          [0.002, 5],
          [0.5, 50],
        ],
      },
    ];
    const scene = chartScene({ x: { name: "error", log: true }, y: { name: "ms", log: true }, series });
    expect(
      textsOf(scene)
        .map(({ text }) => text)
        .join(" "),
    ).toBe("0.001 0.01 0.1 1 1 10 100 error ms grid");
  });
});

test("tick labels are short and distinct, and say where they stand, at every scale", () => {
  for (const centre of [0, 0.3, -7, 6_712_345.678, 1e-9, 1e12]) {
    for (let span = 1e9; span > 1e-13 * Math.max(Math.abs(centre), 1e-9); span /= 7) {
      const { ticks, origin } = ticksFor(centre - span, centre + span, { pixels: 560, horizontal: true });
      expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
      expect(ticks.length).toBeGreaterThanOrEqual(2);
      for (const { value, label } of ticks) {
        expect(label.length).toBeLessThanOrEqual(9);
        expect(Math.abs(origin + Number(label.replaceAll("−", "-")) - value)).toBeLessThan(span / 200);
      }
    }
  }
});

test("the contours of a radial field are its circles", () => {
  const { levels } = contoursOf(radialField());
  const inner = levels.filter(({ value }) => value > 0.15 && value < 0.9);
  expect(inner.length).toBeGreaterThan(20);
  for (const { value, lines } of inner) {
    expect(lines).toHaveLength(1);
    expect(lines[0].at(-1)).toEqual(lines[0][0]);
    expect(Math.max(...lines[0].map(([x, y]) => Math.abs(Math.hypot(x, y) - value)))).toBeLessThan(1e-3);
  }
});

test("contours follow a slanted wall more closely than a cell", () => {
  const clearance = (x, y) => (y - 0.37 * x) / Math.hypot(1, 0.37);
  const values = Float64Array.from({ length: 40 * 40 }, (_, cell) => {
    return -Math.log(clearance(((cell % 40) + 0.5) / 40, (Math.floor(cell / 40) + 0.5) / 40));
  });
  const { value, lines } = contoursOf({ box: [0, 0, 1, 1], columns: 40, rows: 40, values }).levels.at(-1);
  expect(Math.exp(-value)).toBeLessThan(1 / 40);
  expect(lines.flat().length).toBeGreaterThan(40);
  for (const [x, y] of lines.flat()) expect(clearance(x, y)).toBeCloseTo(Math.exp(-value), 6);
});

test.each([0, 0.37, 1, 40])("contours keep to their own side of a slit of slope %d", (slope) => {
  const side = (x, y) => (y - 0.51 - slope * (x - 0.497)) / Math.hypot(1, slope);
  const distance = (x, y) => -Math.log(Math.abs(side(x, y))) + (side(x, y) < 0 ? 2 : 0);
  const values = Float64Array.from({ length: 40 * 40 }, (_, cell) => {
    return distance(((cell % 40) + 0.5) / 40, (Math.floor(cell / 40) + 0.5) / 40);
  });
  const slits = [[-1, 1].map((x) => [0.497 + x, 0.51 + slope * x])];
  const { levels } = contoursOf({ box: [0, 0, 1, 1], columns: 40, rows: 40, values }, { slits });
  const close = levels.filter(({ value }) => Math.exp(-value) < 1 / 40);
  expect(close.length).toBeGreaterThan(3);
  for (const { value, lines } of close) {
    const inner = lines.flat().filter((point) => point.every((coordinate) => Math.abs(coordinate - 0.5) < 0.45));
    expect(inner.length).toBeGreaterThan(30);
    for (const [x, y] of inner) expect(distance(x, y)).toBeCloseTo(value, 6);
  }
});

test("a distance that stays finite has no contours along a slit", () => {
  const distance = (x, y) => x + (y < 0.3 + 0.37 * x ? 1 : 0);
  const values = Float64Array.from({ length: 40 * 40 }, (_, cell) => {
    return distance(((cell % 40) + 0.5) / 40, (Math.floor(cell / 40) + 0.5) / 40);
  });
  const slits = [[-1, 2].map((x) => [x, 0.3 + 0.37 * x])];
  const { levels } = contoursOf({ box: [0, 0, 1, 1], columns: 40, rows: 40, values }, { slits });
  const inner = levels.filter(({ value }) => Math.abs((value % 1) - 0.5) < 0.35);
  expect(inner.length).toBeGreaterThan(10);
  for (const { value, lines } of inner) {
    const points = lines.flat().filter(([x]) => Math.abs(x - 0.5) < 0.45);
    expect(points.length).toBeGreaterThan(10);
    for (const [x] of points) expect(x).toBeCloseTo(value % 1, 2);
  }
});

test("a legend has its heading on a row of its own, and its entries in columns", () => {
  const sample = lineSample({ stroke: ink });
  const entries = ["a", "a longer label", "a middling one", "b"].map((label) => ({ label, sample }));
  const block = legendBlock(
    entries.toSpliced(1, 0, { label: "heading" }),
    { left: 0, right: 300, top: 0 },
    THEMES.light,
  );
  const [heading, a, b, c, d] = textsOf(block).map(({ at }) => at);
  expect([heading[0], c[0], d[0], b[1], d[1]]).toEqual([0, a[0], b[0], a[1], c[1]]);
  expect(heading[1] < a[1] && a[1] < c[1] && a[0] < b[0]).toBe(true);
});

test.each(["light", "dark"])("the %s heat map is monotone in grey", (name) => {
  const greys = Array.from({ length: 21 }, (_, i) => {
    const [r, g, b] = Buffer.from(rampColour(THEMES[name], i / 20).slice(1), "hex");
    return 0.2126 * r + 0.7152 * g + 0.0722 * b;
  });
  expect(greys.slice(1).every((grey, i) => grey < greys[i])).toBe(true);
});

test("a path is cut where its pieces meet", () => {
  const parts = piecePaths(fullFigure("").layers[1].geodesics[0]);
  expect(parts.map(({ line }) => line.join(" "))).toEqual(["2,1 2,6 4,6", "4,6 7,6 7,1"]);
});

test("a coarse path is filled in from the curve itself", () => {
  const pointAt = (t) => [Math.cos(t), Math.sin(t)];
  const path = smoothPath({ path: [0, 0.5, 1, 1.5, 2].map(pointAt), distance: 2, pointAt });
  const angles = path.map(([x, y]) => Math.atan2(y, x));
  expect([path[0], path.at(-1)]).toEqual([pointAt(0), pointAt(2)]);
  expect(angles.slice(1).every((angle, i) => angle > angles[i] && angle - angles[i] < 0.06)).toBe(true);
});

test("a polygon leaves a hole in it blank, and gives δ to the digits that are known", () => {
  const sides = [{ path: [...rectangle(1, 1, 8, 8), [1, 1]] }];
  const polygon = { sides, thinness: { delta: 0.123456, error: 1e-4, at: [1, 1], nearest: [8, 8] } };
  const domain = { outer: rectangle(0, 0, 9, 9), holes: [rectangle(4, 4, 5, 5)] };
  const scene = sceneOf({ domain, layers: [{ type: "polygon", polygon }] }, {});
  const fills = scene.marks
    .filter((mark) => mark.type === "path" && mark.fill)
    .map((mark) => mark.opacity ?? mark.fill);
  expect(fills).toEqual([inside, 0.12, THEMES.light.paper]);
  expect(textsOf(scene).map(({ text }) => text)).toContain("widest gap, δ = 0.123");
});

test("a radius stands where its ring is alone, not on a wall that several rings follow", () => {
  const upTo = (x: number) => [
    [0, 0],
    [x, 0],
    [x, 2],
    [0, 2],
  ];
  const balls = [2, 4, 6, 8].map((radius) => ({ radius, rings: [upTo(radius)] }));
  const outer = upTo(10).map(([x, y]) => [x - 0.5, 1.5 * y - 0.5]);
  const svg = toSvg({ domain: { outer }, layers: [{ type: "balls", balls }] }, { axes: false, legend: false });
  // The last ring is alone along the walls too.
  const [a, b, c] = [2, 4, 6].map((radius) => Number(svg.match(new RegExp(` x="([\\d.]+)"[^>]*>${radius}<`))?.[1]));
  expect(b - a).toBeGreaterThan(100);
  expect(c - b).toBeCloseTo(b - a, 0);
});
