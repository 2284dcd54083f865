import { readFileSync } from "node:fs";
import { createDomain, geodesic } from "@hypath/geometry";
import { describe, expect, test } from "vitest";
import { compare } from "../src/reproduce/comparison.js";
import { neighbours } from "../src/reproduce/experiments/stencils.js";
import { EXPERIMENTS } from "../src/reproduce/experiments.js";
import * as printed from "../src/reproduce/printed.js";

const fixture = (name) => JSON.parse(readFileSync(`fixtures/${name}.json`, "utf8"));
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const outcomes = new Map();

function outcomeOf(name) {
  if (!outcomes.has(name)) outcomes.set(name, EXPERIMENTS.find((each) => each.name === name).run());
  return outcomes.get(name);
}

/** One quantity of an experiment, row by row. */
function column(name, quantity) {
  const { rows } = outcomeOf(name).tables.find((table) => quantity in table.rows[0].values);
  return rows.map(({ values }) => values[quantity]);
}

const grid = (...place) => column(...place).map((each) => each.grid);
const exact = (...place) => column(...place).map((each) => each.exact);
const halfPlaneDistance = ([[x1, y1], [x2, y2]]) => Math.acosh(1 + ((x1 - x2) ** 2 + (y1 - y2) ** 2) / (2 * y1 * y2));

describe("a printed value", () => {
  test.each([
    ["2.9425", 2.942451, true],
    ["2.9425", 2.942449, false],
    ["11.22949", 11.229484, false],
    ["6.8054e-3", 0.00680544, true],
    ["6.8054e-3", 0.00680546, false],
    ["-1", -0.999, false],
    ["0.02", 0.02004, true],
    ["2.2204e-16", 0, true],
    ["0", NaN, false],
  ])("%s against %d agrees: %s", (text, value, agrees) => {
    expect(compare(text, { grid: value }).agrees).toBe(agrees);
  });

  test("has a note only if it differs, which admits an unknown cause", () => {
    expect(compare("1", { grid: 1, exact: 2, cause: "Misprint." })).not.toHaveProperty("note");
    expect(compare("1", { grid: 1, exact: 2, comparedWith: "exact", cause: "Misprint." }).note).toBe("Misprint.");
    expect(compare("1", { exact: 2 }).note).toBe("The cause is not known.");
  });
});

describe("the paper's numbers", { timeout: 60_000 }, () => {
  // The rows, from 0, whose printed value is not reproduced. All others are, to the last digit.
  test.each([
    ["stencils", "neighbours", 1, []],
    ["disk", "ρ", 1, []],
    ["disk", "ρ*", 9, [6]],
    ["disk", "k*", 9, [6]],
    ["disk", "ε", 9, [2, 3, 5, 6, 8]],
    ["disk", "ρ/k*", 9, [6, 7]],
    ["quadrilateral", "ρ", 10, [3, 6]],
    ["quadrilateral", "ρ*", 10, []],
    ["quadrilateral", "ε", 10, []],
    ["kythe", "ρ", 8, []],
    ["sector", "w_j", 10, []],
    ["sector", "ε", 10, []],
    ["non-convex", "w", 10, []],
    ["non-convex", "ε", 10, []],
    ["asterisks", "Re p_1", 7, []],
    ["asterisks", "r", 7, []],
    ["asterisks", "r_k", 7, []],
    ["asterisks", "r_ρ", 7, [0, 1]],
    ["asterisks", "r_ρ/r_k", 7, [0, 1]],
    ["hole", "k*", 2, []],
  ])("%s, %s: %i values, but for the rows %j", (name, quantity, count, misses) => {
    const values = column(name, quantity).filter((each) => each.printed);
    expect(values).toHaveLength(count);
    expect(values.flatMap(({ agrees }, row) => (agrees ? [] : [row]))).toEqual(misses);
  });

  test("stencils: the neighbours are the nodes that the library reaches by one edge", () => {
    const disk = createDomain({ outer: { type: "disk", center: [0, 0], radius: 1000 } });
    const options = { grid: { h: 1, m: 3, box: [-12, -12, 12, 12] } };
    const steps = Array.from({ length: 11 }, (_, index) => index - 5);
    const nodes = steps.flatMap((i) => steps.map((j) => [i, j]));
    expect(neighbours(3)).toEqual(nodes.filter((node) => geodesic(disk, [0, 0], node, options).path.length === 2));
    expect(grid("stencils", "detour")[0]).toBeCloseTo(Math.sqrt(4 - 2 * Math.SQRT2) - 1, 14);
  });

  test("disk: the true distances, the copied row, and errors that differ in the last digit only", () => {
    expect([exact("disk", "ρ*")[0], exact("disk", "k*")[0]]).toEqual(near([2.9356642289, 2.5195253652], 10));
    expect([grid("disk", "ρ*")[6], grid("disk", "k*")[6]]).toEqual(near([2.9374, 2.5213], 4));
    expect(column("disk", "ρ/k*")[6].note).toMatch(/^Misprint/);
    expect(column("disk", "ρ/k*")[7].note).toMatch(/rounded ρ/);
    for (const { grid, printed } of column("disk", "ε")) {
      expect(Math.abs(grid - Number(printed))).toBeLessThan(1.5 * 10 ** (Number(printed.split("e")[1]) - 4));
    }
  });

  test("quadrilateral and Kythe: the polygon's distance is the half-plane's", () => {
    expect(exact("quadrilateral", "ρ")).toEqual(near(printed.QUADRILATERAL.map(halfPlaneDistance), 10));
    expect(exact("kythe", "ρ")).toEqual(near(printed.KYTHE.map(halfPlaneDistance), 10));
  });

  test("Kythe: three misprints, and errors of the printed size for which no cause is claimed", () => {
    const misprints = column("kythe", "ρ*").flatMap(
      ({ note }) => note?.match(/^Misprint.* (\d\.\d+)\. Ours/)?.[1] ?? [],
    );
    expect(misprints).toEqual(["1.5180", "1.4527", "1.9266"]);
    for (const { grid, printed, note } of column("kythe", "ε")) {
      expect(Math.abs(grid - Number(printed))).toBeLessThan(6e-4);
      expect(note).toMatch(/^The cause is not known/);
    }
  });

  test("punctured chain: 16 geodesics of length 5π, and grid paths that share an edge in each gate", () => {
    expect(exact("punctured-chain", "shortest paths")).toEqual([16]);
    expect(exact("punctured-chain", "k")).toEqual(near([5 * Math.PI], 10));
    const gates = [0.5, 1.5, 2.5].map((j) => j * Math.sqrt(3));
    expect(exact("punctured-chain", "routes part")).toEqual(near(gates, 9));
    expect(grid("punctured-chain", "routes meet")).toEqual(near([0.8, 2.525, 4.3], 12));
    expect(grid("punctured-chain", "routes part")).toEqual(near([0.9, 2.625, 4.4], 12));
    expect(column("punctured-chain", "ε")[0].agrees).toBe(false);
  });

  test("sector: the geodesics part at 3 and follow the circle", () => {
    expect(exact("sector", "w_j").slice(1)).toEqual(near(Array(9).fill(3), 9));
    expect(exact("sector", "ε").slice(1)).toEqual(near(Array(9).fill(0), 9));
    expect(outcomeOf("sector").remarks[0]).toContain("only from j = 7");
  });

  test("non-convex polygon: the geodesics part at −1, and are 1 + π/2 long", () => {
    expect([exact("non-convex", "w")[0], exact("non-convex", "k")[0]]).toEqual(near([-1, 1 + Math.PI / 2], 10));
  });

  test("rectangle: the lengths are the independent ones", () => {
    const distances = (name, pattern) =>
      fixture(name).flatMap(({ id, distance }) => (pattern.test(id) ? distance : []));
    const onGrid = grid("rectangle", "k");
    expect(exact("rectangle", "k")).toEqual(near(distances("quasihyperbolic", /^rectangle-paper/), 9));
    expect([onGrid[0], onGrid[7]]).toEqual(near(distances("grid", /^rectangle-y/), 9));
    // An arc from a corner's bisector joins the middle line √2 − 1 beyond the fork.
    expect(exact("rectangle", "on the middle line")[7]).toBeCloseTo(4 - 2 * (Math.SQRT2 - 1), 10);
  });

  test("asterisks: r_k = 1/sin(π/n) − 1, and r_ρ is the independent value", () => {
    const { rows } = fixture("conformal-maps").asterisks;
    expect(exact("asterisks", "r_k")).toEqual(
      near(
        rows.map(({ n }) => 1 / Math.sin(Math.PI / n) - 1),
        9,
      ),
    );
    expect(exact("asterisks", "r_ρ")).toEqual(
      near(
        rows.map(({ rRho }) => rRho),
        9,
      ),
    );
  });

  test("hole: the finer grid changes the route", () => {
    expect(outcomeOf("hole").tables[0].rows.map(({ inputs }) => inputs["grid route"])).toEqual(["above", "below"]);
    expect(exact("hole", "k*")[0]).toBeCloseTo(9.5254943481, 9);
  });
});
