import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hypath, json, scratch } from "./support/in-process.js";

const OCTAGON = 1 + Math.PI / 2;
const near = (point, digits = 9) => point.map((value) => expect.closeTo(value, digits));

describe("geodesic", () => {
  test("prints the library's result as JSON, and nothing else", async () => {
    const { code, stdout, stderr } = await hypath("geodesic octagon --from -2,0 --to i --tolerance 1e-12 --json");
    const result = JSON.parse(stdout);
    expect([code, stderr]).toEqual([0, ""]);
    expect(Object.keys(result).sort()).toEqual([
      "bounds",
      "distance",
      "error",
      "euclideanLength",
      "leastClearance",
      "method",
      "path",
      "pieces",
    ]);
    expect(result.distance).toBeCloseTo(OCTAGON, 11);
    expect([result.path[0], result.path.at(-1)].join(" ")).toBe("-2,0 0,1");
  });

  test.each([
    ["", 10],
    ["--method polyline --tolerance 1e-4", 3],
  ])("prints only digits that are right: %s", async (options, leastDecimals) => {
    const { stdout } = await hypath(`geodesic octagon ${options}`);
    const [, printed, decimals] = /^distance +(\d\.(\d+))$/m.exec(stdout);
    expect(decimals.length).toBeGreaterThanOrEqual(leastDecimals);
    expect(Math.abs(printed - OCTAGON)).toBeLessThanOrEqual(10 ** -decimals.length);
  });

  test.each(["-2,4", "-2+4i", "4j-2", "(−2, 4)"])("reads the point %s", async (from) => {
    const { distance } = await json(["geodesic", "half-plane", "--from", from, "--to=2i"]);
    expect(distance).toBeCloseTo(Math.acosh(1.5), 8);
  });

  test("gives the paper's lengths on the grid", async () => {
    const cases = JSON.parse(readFileSync("fixtures/grid.json", "utf8"));
    const { domain, from, to, grid, distance } = cases.find(({ id }) => id === "sector-j2");
    const options = Object.entries(grid).map(([name, value]) => `--${name} ${value}`);
    const line = `geodesic - --from ${from} --to ${to} --method grid ${options.join(" ")}`;
    const result = await json(line, { stdin: JSON.stringify(domain) });
    expect(result).toMatchObject({ distance: expect.closeTo(distance, 9), error: null, method: "grid" });
  });

  test("solves both metrics, and draws them in one figure", async () => {
    const figure = scratch()("disk.svg");
    const { quasihyperbolic, hyperbolic } = await json(`geodesic disk --metric both -o ${figure}`);
    expect(quasihyperbolic.distance).toBeCloseTo(2.5195253652, 8);
    expect(hyperbolic.distance).toBeCloseTo(2.9356642289, 8);
    expect(readFileSync(figure, "utf8")).toMatch(
      /\(quasihyperbolic\), length 2\.519525.*\(hyperbolic\), length 2\.93566/s,
    );
  });

  test("takes a weight", async () => {
    const { distance } = await json("geodesic disk --from 0 --to 0.5 --weight 2/(1-x^2-y^2)");
    expect(distance).toBeCloseTo(Math.log(3), 5);
  });

  test("gives every shortest path, and says when the limit cuts them short", async () => {
    const all = await json("geodesic punctured-chain:3 --all");
    expect(all).toMatchObject({
      distance: expect.closeTo((7 * Math.PI) / 3, 7),
      geodesics: { length: 4 },
      truncated: false,
    });
    const { stdout, stderr } = await hypath("geodesic punctured-chain:3 --all --limit 3 --json");
    expect(JSON.parse(stdout)).toMatchObject({ geodesics: { length: 3 }, truncated: true });
    expect(stderr).toMatch(/limit of 3.*--limit/);
  });

  test("lists and colours the pieces, over the medial axis", async () => {
    const figure = scratch()("pieces.svg");
    const { stdout } = await hypath(`geodesic octagon --pieces --medial-axis -o ${figure}`);
    expect(stdout).toMatch(/axis-line +1 +-2,0 +-1,0 .*\nspiral +1\.570796327 +-1,0 +0,1 +point -1,1\n/);
    expect(readFileSync(figure, "utf8")).toMatch(/>medial axis<.*>logarithmic spiral</s);
  });

  test("gives points along the way, and j", async () => {
    const { at, j, ratio } = await json("geodesic octagon --at 0.5 --at 100% --j");
    expect(at.map(({ point }) => point)).toEqual([near([-1.5, 0]), near([0, 1])]);
    expect([j, ratio]).toEqual(near([Math.log(1 + Math.sqrt(5)), OCTAGON / Math.log(1 + Math.sqrt(5))]));
  });

  test("uses the polygon of a file that contains the points, and says so", async () => {
    const stdin = "MULTIPOLYGON(((0 0,9 0,9 9,0 9,0 0)),((20 0,30 0,30 2,20 2,20 0)))";
    const { stdout, stderr } = await hypath("geodesic - --from 22,1 --to 27,1 --json", { stdin });
    expect(JSON.parse(stdout).distance).toBeCloseTo(5, 8);
    expect(stderr).toMatch(/2 polygons/);
  });

  const LAKE = "../shared/domains/lake-saimaa.geojson";
  test.skipIf(!existsSync(LAKE))("crosses a real lake", async () => {
    const { distance } = await json(`geodesic ${LAKE} --from 29.71,61.87 --to 27.21,63.44`);
    expect(distance).toBeCloseTo(69.6670727622, 5);
  });
});

describe("bifurcation", () => {
  test.each([
    ["two ends", "octagon --from -2,0 --to i --to -i", [[-1, 0]]],
    ["two starts", "octagon --from i --from -i --to -2,0", [[-1, 0]]],
    ["tied geodesics", "punctured-chain:3", [[Math.sqrt(3) / 2, 0]]],
  ])("finds the exact points of %s", async (_, line, points) => {
    expect((await json(`bifurcation ${line}`)).points).toEqual(points.map((each) => near(each)));
  });

  test("gives the paper's estimate on the grid", async () => {
    const line = "bifurcation octagon --from -2,0 --to i --to -i --method grid --h 0.05 --m 4 --box -2,-1,0,1";
    expect(await json(line)).toEqual({ points: [near([-0.95, 0])] });
    expect((await hypath(line)).stdout).toMatch(/^1 bifurcation point\n-0\.95,0\n/);
  });
});
