import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../src/commands.js";
import { argumentsOf, hypath, scratch } from "./support/in-process.js";

const [BLUE, ORANGE, GREEN] = ["#1559cf", "#d4480f", "#0b8560"];

const textsOf = (svg) => [...svg.matchAll(/<text.*?>(.*?)<\/text>/g)].map((match) => match[1]);
const curveColours = (svg) => [...new Set([...svg.matchAll(/stroke="(#\w+)" stroke-width="2.2"/g)].map(([, c]) => c))];

async function drawn(line) {
  const file = scratch()("figure.svg");
  const { code, stderr } = await hypath([...argumentsOf(line), "-o", file]);
  expect(code, stderr).toBe(0);
  return { svg: readFileSync(file, "utf8"), stderr };
}

describe("--theme print and .pdf", () => {
  const LINES = [
    "geodesic hole",
    "bifurcation punctured-chain:3",
    "medial-axis octagon",
    "compare half-plane",
    "ball half-plane --radius 1",
    "field half-plane --box -1,0,1,2 --resolution 8",
    "polygon half-plane --vertex i --vertex 2i --vertex 1+i --vertex 1+2i",
    "map disk --levels 2 --rays 3",
    "modulus disk --vertex 1 --vertex i --vertex -1 --vertex -i --tolerance 1e-2 --window -2,0,2,0.1",
    "capacity annulus --tolerance 1e-2 --window -2,0,2,0.1",
    "harmonic-measure disk --at 0 --from 1 --to i --tolerance 1e-2 --window -2,0,2,0.1",
    "closed-geodesic annulus --tolerance 1e-2",
    "domains stadium",
  ];

  test("are tried below with every command but those that have tests of their own", () => {
    const tried = LINES.map((line) => line.split(" ")[0]);
    expect(Object.keys(COMMANDS).filter((name) => !tried.includes(name))).toEqual(["distances", "reproduce", "view"]);
  });

  test.each(LINES)("%s", async (line) => {
    const pdf = scratch()("figure.pdf");
    const { svg } = await drawn(`${line} --theme print -o ${pdf}`);
    expect([...new Set(svg.match(/#[\da-f]{6}/g))].sort()).toEqual(["#000000", "#ffffff"]);
    expect(textsOf(svg).filter((text) => /[a-z]{3}/.test(text))).toEqual([]);
    expect(readFileSync(pdf, "latin1")).toMatch(/^%PDF-.*%%EOF\n$/s);
  });

  test("reproduce writes its figures so, and links to them", async () => {
    const path = scratch();
    await hypath(`reproduce hole --theme print --format pdf -o ${path()}`);
    expect(readdirSync(path()).sort()).toEqual(["hole-h0.1.pdf", "hole-h0.2.pdf", "hole.csv", "report.html"]);
    expect(readFileSync(path("hole-h0.1.pdf"), "latin1")).toContain("CMUSerif");
    expect(readFileSync(path("report.html"), "utf8")).toContain('href="hole-h0.1.pdf"');
  });
});

test("one figure holds geodesics, balls with their radii, a field and the axis", async () => {
  const line = "geodesic half-plane --metric both --ball 0.25 --ball 0.75 --field --no-axes --window -1,0,1,3";
  const { svg } = await drawn(`${line} --from i --to 2i`);
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["0.25", "0.75", "distance from A (quasihyperbolic)"]));
  expect(curveColours(svg)).toEqual([BLUE, ORANGE]);
  expect(textsOf((await drawn("ball square --radius 0.5 --medial-axis")).svg)).toContain("medial axis");
});

test("a metric has one colour, alone and in company", async () => {
  expect(curveColours((await drawn("geodesic disk --metric hyperbolic")).svg)).toEqual([ORANGE]);
  expect(curveColours((await drawn("geodesic disk --metric euclidean,hyperbolic")).svg)).toEqual([GREEN, ORANGE]);
});

describe("labels", () => {
  test("name the points in order, and further ones", async () => {
    const { svg } = await drawn("geodesic hole --theme print --label start --mark 12,4=a=b");
    expect(textsOf(svg)).toEqual(["start", "B", "a=b"]);
  });

  test("are mathematics only with --tex, and a legend then spells them", async () => {
    const line = "bifurcation octagon --from -2,0 --to i --to -i --label $z_1$ --label $\\overline{w}$";
    const plain = await drawn(line);
    expect([textsOf(plain.svg), plain.stderr]).toEqual([
      expect.arrayContaining(["$z_1$"]),
      expect.stringMatching(/--tex/),
    ]);
    const { svg } = await drawn(`${line} --tex`);
    expect(textsOf(svg).join("|")).toMatch(/^[^$]*z₁ to point 2, [^$]*z₁ to C, [^$]*$/);
  });

  test.each([
    ["--label a --label b --label c", /--label is given 3 times, but the figure has 2 points/],
    ["--window 0,0,8,8 --mark 12,4=P", /--mark 12,4 lies outside/],
  ])("%s gets a warning", async (options, warning) => {
    expect((await drawn(`geodesic hole ${options}`)).stderr).toMatch(warning);
  });
});

test.each([
  ["--no-axes", /--axes applies only to a figure/],
  ["--ball 1", /--ball applies only to a figure/],
  ["--tex -o @", /--tex applies only to the names/],
  ["--tex --label $z_{1$ -o @", /--label .* cannot be set/],
  ["--mark P -o @", /--mark /],
  ["--metric euclidean,hyperbolc", /Did you mean hyperbolic/],
])("%s is refused before the domain is read", async (options, message) => {
  const { code, stderr } = await hypath(`geodesic absent.json ${options.replace("@", scratch()("a.pdf"))}`);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});
