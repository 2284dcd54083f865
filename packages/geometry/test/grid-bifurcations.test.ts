import { readFileSync } from "node:fs";
import { createDomain, geodesic, gridBifurcations } from "@hypath/geometry";
import { describe, expect, test } from "vitest";

const cases = JSON.parse(readFileSync("fixtures/grid.json", "utf8"));
const reference = (id) => cases.find((each) => each.id === id);
const mirrored = (path) => path.map(([x, y]) => [x, -y]);
const onAxis = (...xs) => xs.map((x) => [expect.closeTo(x, 12), expect.closeTo(0, 12)]);

function pathOf(id, changes = {}) {
  const { domain, from, to, grid } = { ...reference(id), ...changes };
  return geodesic(createDomain(domain), from, to, { grid }).path;
}

describe("the paper's tables", () => {
  test.each([
    [0, 2.9, 0.1049],
    [1, 2.9, 0.0342],
    [2, 2.9, 0.0276],
    [3, 2.9, 0.0304],
    [4, 2.9, 0.033],
    [5, 3.1, 0.02],
    [6, 3.1, 0.0245],
    [7, 3.1, 0.0071],
    [8, 3.1, 0.0042],
    [9, 3.1, 0],
  ])("sector, row %i: w = %d and a mean error of %d", (j, w, error) => {
    const phi = 2 * Math.atan(0.5);
    const angle = ((j / 10) * (Math.PI + phi) - phi) / 2;
    const to = [3 + 1.5 * Math.cos(angle), 1.5 - 1.5 * Math.sin(angle) - (j === 0 ? 1e-8 : 0)];
    const path = pathOf("sector-j2", { to, grid: { h: 0.025, m: 8, box: [0.5, 0, 4.5, to[1]], endpoints: "insert" } });
    expect(gridBifurcations(path, mirrored(path))).toEqual(onAxis(w));
    const errors = path.filter(([, y]) => y !== 0).map(([x, y]) => Math.abs(Math.hypot(x - 3, y - 1.5) - 1.5));
    expect(errors.reduce((sum, each) => sum + each) / errors.length).toBeCloseTo(error, 4);
  });

  test.each([
    [0.05, 2, -0.8],
    [0.05, 4, -0.95],
    [0.025, 2, -0.8],
    [0.025, 4, -0.925],
    [0.025, 8, -1.05],
    [0.02, 8, -1.02],
    [0.01, 2, -0.76],
    [0.01, 4, -0.9],
    [0.01, 8, -0.96],
    [0.01, 10, -1],
  ])("non-convex polygon, h = %d and m = %i: w = %d", (h, m, w) => {
    const upper = pathOf("nonconvex-h0.05-m2", { grid: { h, m, box: [-2, 0, 0, 1] } });
    const lower = pathOf("nonconvex-h0.05-m2", { to: [0, -1], grid: { h, m, box: [-2, -1, 0, 0] } });
    expect(gridBifurcations(upper, lower)).toEqual(onAxis(w));
  });

  test("punctured chain: the upper and lower routes run together through each gate", () => {
    const path = pathOf("punctured-n5");
    expect(gridBifurcations(path, mirrored(path))).toEqual(onAxis(0.8, 0.9, 2.525, 2.625, 4.3, 4.4));
  });
});

describe("gridBifurcations", () => {
  const path = (text) => text.split(" ").map((point) => point.split(",").map(Number));

  test.each([
    ["part after steps of different lengths", "0,0 2,0 5,0 6,1", "0,0 3,0 4,0 5,-1", "4,0"],
    ["part after a single step", "0,0 1,0 2,1", "0,0 1,0 2,-1", "1,0"],
    ["meet and part", "0,1 1,0 4,0 5,1", "1,-1 2,0 3,0 4,-1", "2,0 3,0"],
    ["meet and end together", "0,1 1,0 2,0", "0,-1 1,0 2,0", "1,0"],
  ])("finds where paths %s, in either order", (_, a, b, expected) => {
    expect(gridBifurcations(path(a), path(b))).toEqual(path(expected));
    expect(gridBifurcations(path(b), path(a))).toEqual(path(expected));
  });

  test.each([
    ["are equal", "0,0 1,0 2,1", "0,0 1,0 2,1"],
    ["part at once", "0,0 1,1", "0,0 1,-1"],
    ["touch at a node", "0,1 1,0 2,1", "0,-1 1,0 2,-1"],
    ["run against each other", "0,1 1,0 2,0 3,1", "3,-1 2,0 1,0 0,-1"],
    ["end before they part", "0,0 1,0", "0,0 1,0 2,1"],
    ["have no steps", "0,0", "0,0 1,0"],
  ])("finds none where paths %s", (_, a, b) => expect(gridBifurcations(path(a), path(b))).toEqual([]));

  test.each([
    [1e-9, 0],
    [1e9, 0],
    [0.1, 7e6],
  ])("works at the scale %d, %d from the origin", (scale, shift) => {
    const moved = (text) => path(text).map(([x, y]) => [shift + scale * x, shift + scale * y]);
    expect(gridBifurcations(moved("0,0 3,1 9,3 9,5"), moved("0,0 6,2 8,2"))).toEqual(moved("6,2"));
  });

  test("names the argument that is not a path", () => {
    expect(() => gridBifurcations([[0, 0]], [[0, NaN]])).toThrow(/^pathB must be/);
    expect(() => gridBifurcations({ path: [] }, [])).toThrow(expect.objectContaining({ code: "invalid-point" }));
  });
});
