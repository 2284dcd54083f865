import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { justified, roundedPoint, roundedUp } from "../src/output/digits.js";
import { progressBar } from "../src/output/progress-bar.js";
import { fakeTerminal, hypath, scratch } from "./support/in-process.js";

describe("--output", () => {
  test("takes each format from its extension", async () => {
    const path = scratch();
    const starts = {
      "a.SVG": "<svg ",
      "a.png": "\x89PNG",
      "a.tex": "\\documentclass",
      "a.tikz": "% Needs",
      "a.csv": "kind,label,path,x,y,value\ngeodesic,",
      "a.geojson": '{"type":"FeatureCollection"',
      "a.json": '{"distance":9.52549434',
    };
    const { code } = await hypath(["geodesic", "hole", ...Object.keys(starts).flatMap((name) => ["-o", path(name)])]);
    expect(code).toBe(0);
    expect(readdirSync(path()).sort()).toEqual(Object.keys(starts).sort());
    for (const [name, start] of Object.entries(starts)) {
      expect(readFileSync(path(name), "latin1").slice(0, start.length)).toBe(start);
    }
  });

  test("a PNG shows its text", async () => {
    const path = scratch();
    for (const title of ["δ", "ρ"]) await hypath(`domains disk --title ${title} -o ${path(`${title}.png`)}`);
    expect(readFileSync(path("δ.png")).equals(readFileSync(path("ρ.png")))).toBe(false);
  });

  test.each([
    ["bifurcation octagon --from -2,0 --to i --to -i", "bifurcation point"],
    ["medial-axis sector", "medial axis"],
    ["geodesic half-plane --medial-axis", "length"],
    ["ball square --radius 1", "ball of radius 1"],
    ["field square --resolution 12", "distance from A"],
    ["polygon disk --vertex 0.5 --vertex -0.5 --vertex 0.5i --center 0.2i", "inscribed circle"],
    ["map l-shape --levels 2 --rays 3", "images of radii"],
  ])("draws `%s`", async (line, text) => {
    const figure = scratch()("figure.svg");
    const { code, stderr } = await hypath(`${line} --output ${figure} --title <b>&`);
    expect(code, stderr).toBe(0);
    expect(readFileSync(figure, "utf8")).toContain(text);
    expect(readFileSync(figure, "utf8")).not.toContain("<b>");
  });

  test.each([
    ["x.gif", "", /known format/],
    ["missing/x.svg", "", /no folder/],
    ["x.svg", "--width 3", /--width/],
    ["x.svg", "--window 1,1,0,0", /--window/],
  ])("checks %s %s before it reads the domain", async (name, more, pattern) => {
    const { code, stderr } = await hypath(`geodesic absent.json --output ${scratch()(name)} ${more}`);
    expect([code, stderr]).toEqual([2, expect.stringMatching(pattern)]);
  });

  test("leaves an old file alone after a failure, and never replaces the input", async () => {
    const path = scratch();
    const spec = '{"punctures": [[0, 0]]}';
    const file = path("plane.json", spec);
    expect((await hypath(`geodesic disk --from 2 -o ${file}`)).code).toBe(2);
    expect((await hypath(`geodesic ${file} --from 1 --to 2 -o ${file}`)).stderr).toMatch(/would replace an input/);
    expect([readFileSync(file, "utf8"), readdirSync(path())]).toEqual([spec, ["plane.json"]]);
  });

  test("writes through a link", async () => {
    const path = scratch();
    symlinkSync(path("real.svg", "old"), path("link.svg"));
    await hypath(`domains disk -o ${path("link.svg")}`);
    expect(lstatSync(path("link.svg")).isSymbolicLink()).toBe(true);
    expect(readFileSync(path("real.svg"), "utf8")).toMatch(/^<svg/);
  });
});

test.each([
  [Math.PI, 4e-9, "3.14159265"],
  [Math.PI, 6e-9, "3.1415927"],
  [Math.PI, 0, "3.14159265358979"],
  [2, 1e-4, "2.000"],
  [1.23456e-9, 1e-13, "1.235e-9"],
  [5e-21, 1e-9, "0"],
  [0, 0, "0"],
])("%d with the error %d is written %s", (value, error, text) => expect(justified(value, error)).toBe(text));

test("an error is rounded up, and noise in a point is dropped", () => {
  expect([1.01e-9, 3e-9, 9.2e-9].map(roundedUp)).toEqual(["2e-9", "3e-9", "1e-8"]);
  expect([roundedPoint([-0.9999999999999999, 1e-17]), roundedPoint([1e-17, 0])]).toEqual(["-1,0", "1e-17,0"]);
});

test("the progress bar shows on a terminal only, for long work only, and gives way to a note", () => {
  const clock = vi.spyOn(performance, "now");
  vi.stubEnv("TERM", "xterm");
  const shown = [true, false].map((isTTY) => {
    const { terminal, seen } = fakeTerminal({ isTTY });
    clock.mockReturnValue(0);
    const report = progressBar(terminal, "work");
    report(0.1);
    clock.mockReturnValue(1000);
    report(0.5);
    terminal.note("done\x1b");
    return seen.stderr.split("\r\x1b[K");
  });
  clock.mockRestore();
  vi.unstubAllEnvs();
  expect(shown).toEqual([["", expect.stringMatching(/^work █+░+ 50%/), "done \n"], ["done \n"]]);
});
