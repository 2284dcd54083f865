import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { flagOf } from "../src/arguments/option.js";
import { parseArguments } from "../src/arguments/parse-arguments.js";
import { COMMANDS } from "../src/commands.js";
import { fakeTerminal, hypath, json, scratch } from "./support/in-process.js";

describe("help", () => {
  test.each(["", "--help", "help"])("`hypath %s` lists every command", async (line) => {
    const { code, stdout } = await hypath(line);
    expect(code).toBe(0);
    for (const name of Object.keys(COMMANDS)) expect(stdout).toMatch(new RegExp(`^  ${name} +\\w`, "m"));
  });

  test.each(Object.keys(COMMANDS))("%s has examples, and a place in the manual", async (name) => {
    expect((await hypath(`${name} --help`)).stdout).toContain(`Examples:\n  hypath ${name}`);
    expect(readFileSync("docs/cli.md", "utf8")).toContain(`hypath ${name}`);
  });

  test.each(Object.keys(COMMANDS))("every option of %s is in the manual, and its examples parse", async (name) => {
    const { command } = await COMMANDS[name]();
    const manual = ["cli", "figures"].map((page) => readFileSync(`docs/${page}.md`, "utf8")).join("");
    const flags = Object.keys(command.options).map(flagOf);
    expect(flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(manual))).toEqual([]);
    for (const example of command.examples) {
      const invocation = await parseArguments(example.replaceAll('"', "").split(" "), fakeTerminal().terminal);
      expect(invocation.command).toBe(command);
    }
  });

  test("--version is the package's", async () => {
    const { version } = JSON.parse(readFileSync("packages/cli/package.json", "utf8"));
    expect((await hypath("--version")).stdout).toBe(`${version}\n`);
  });
});

test("domains lists the built-in ones, and each solves between its sample points", async () => {
  const { domains } = await json("domains");
  const { stdout } = await hypath("domains");
  expect(domains.map(({ name }) => name)).toEqual(expect.arrayContaining(["disk", "asterisk", "kythe"]));
  for (const { name, from } of domains) {
    expect(stdout).toContain(name);
    expect((await json(`geodesic ${name}`)).path[0]).toEqual(from);
  }
});

test("domains does not also print what it writes to a file", async () => {
  const file = scratch()("disk.json");
  expect(await hypath(`domains disk -o ${file}`)).toEqual({ code: 0, stdout: "", stderr: `Wrote ${file}\n` });
});

test("domains converts a file to native JSON", async () => {
  const { stdout } = await hypath("domains -", { stdin: "[0; 2; 1+1i]" });
  expect(JSON.parse(stdout).outer.join(" ")).toBe("0,0 2,0 1,1");
});

test("medial-axis gives a rectangle's five edges", async () => {
  const { edges } = await json("medial-axis rectangle");
  expect(edges.map(({ clearance }) => Math.round(clearance.least * 1e9) / 1e9).sort()).toEqual([0, 0, 0, 0, 1]);
  expect((await hypath("medial-axis rectangle")).stdout).toMatch(/^5 edges\n/);
});

test("ball gives the half-plane's circles", async () => {
  const { balls } = await json("ball half-plane --center i --radius 0.5 --radius 2");
  expect(balls.map(({ radius, convex }) => `${radius} ${convex}`)).toEqual(["0.5 true", "2 true"]);
  for (const { radius, rings } of balls) {
    for (const [x, y] of rings[0]) expect(Math.hypot(x, y - Math.cosh(radius))).toBeCloseTo(Math.sinh(radius), 4);
  }
});

test("ball reports the hole that a large ball has around a puncture", async () => {
  expect((await hypath("ball punctured-plane --center 1 --radius 3.5")).stdout).toMatch(/^3\.5 +no +1 /m);
});

test("field writes the distance of each cell, within the error that it states", async () => {
  const table = scratch()("field.csv");
  const { error, values } = await json(`field half-plane --from i --box -2,0,2,2 --resolution 16 -o ${table}`);
  const [header, ...rows] = readFileSync(table, "utf8").trim().split("\n");
  expect([header, rows.length, values.length]).toEqual(["x,y,distance", 128, 128]);
  expect(error).toBeLessThan(0.05);
  for (const [x, y, distance] of rows.map((row) => row.split(",").map(Number))) {
    expect(Math.abs(distance - Math.acosh(1 + (x ** 2 + (y - 1) ** 2) / (2 * y)))).toBeLessThanOrEqual(error);
  }
});

test("polygon gives the thinness of a large triangle", async () => {
  const { thinness, sides } = await json("polygon half-plane --vertex -1,1e-5 --vertex 1,1e-5 --vertex 0,1e5");
  expect(sides).toHaveLength(3);
  expect(thinness.delta).toBeCloseTo(Math.log(1 + Math.SQRT2), 3);
});

test("polygon gives the paper's inscribed radius", async () => {
  const line = "polygon asterisk:4 --vertex 5 --vertex 5i --vertex -5 --vertex -5i --center 0";
  expect((await json(line)).inscribed.radius).toBeCloseTo(Math.SQRT2 - 1, 8);
  expect((await hypath(line)).stdout).toMatch(/^inscribed radius +0\.4142136,/m);
});

describe("map", () => {
  test("puts a square's prevertices on the diagonals", async () => {
    const { prevertices, accuracy } = await json("map square --to disk --center 0");
    expect(accuracy).toBeLessThan(1e-8);
    expect(prevertices.flatMap(({ prevertex }) => prevertex.map(Math.abs))).toEqual(
      Array(8).fill(expect.closeTo(Math.SQRT1_2, 8)),
    );
  });

  test("maps points there and back", async () => {
    const map = "map l-shape --to half-plane --center 0.5,0.5";
    const there = await json(`${map} --point 0.5,0.5 --point 2,0.25`);
    expect(there.points[0].image).toEqual([expect.closeTo(0, 8), expect.closeTo(1, 8)]);
    const back = await json(`${map} --inverse --points -`, { stdin: `x,y\n${there.points[1].image}\n` });
    expect(back.points[0].image).toEqual([expect.closeTo(2, 7), expect.closeTo(0.25, 7)]);
  });

  test("says when doubles cannot hold the prevertices", async () => {
    const { code, stderr } = await hypath("map rectangle:100,1");
    expect([code, stderr]).toEqual([0, expect.stringMatching(/crowded/)]);
  });
});
