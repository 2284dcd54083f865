import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { toSvg, toTikz } from "@hypath/viewer/figure";
import { toPdf } from "@hypath/viewer/pdf";
import { tex } from "@hypath/viewer/tex";
import { build } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { fullFigure, pond } from "./samples.js";

const hasLatex = spawnSync("kpsewhich", ["tikz.sty"]).status === 0;
const hasPoppler = spawnSync("pdftoppm", ["-v"]).status === 0;

const textsOf = (svg) => [...svg.matchAll(/<text.*?>(.*?)<\/text>/g)].map((match) => match[1]);
const coloursOf = (svg) => [...new Set(svg.match(/#[\da-f]{6}/g))].sort();
const named = (label) => ({ domain: pond, layers: [{ type: "points", points: [{ at: [8, 2], label }] }] });

/** Returns the function that runs a program in a new folder, which holds the files. */
function folderWith(files) {
  const cwd = mkdtempSync(join(tmpdir(), "hypath-print-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const run = (program, ...args) => {
    const { status, stdout } = spawnSync(program, args, { cwd, encoding: "utf8" });
    expect(status, stdout).toBe(0);
    return stdout;
  };
  return { run, read: (name) => readFileSync(join(cwd, name)) };
}

describe("the print theme", () => {
  const figure = { ...fullFigure("words"), margin: 0.4 };

  test("is black and white, with no text but the labels of points, rings and contours", () => {
    const svg = toSvg(figure, { theme: "print" });
    expect(coloursOf(svg)).toEqual(["#000000", "#ffffff"]);
    expect(svg).not.toContain("opacity");
    expect(textsOf(svg).filter((text) => Number.isNaN(Number(text)))).toEqual(["words"]);
    expect(textsOf(toSvg({ domain: pond }, { theme: "print" }))).toEqual([]);
  });

  test.each([
    ["title", "a title"],
    ["legend", "puncture"],
    ["axes", "10"],
  ])("has its %s when asked", (part, text) => {
    const texts = textsOf(toSvg({ title: "a title", domain: pond }, { theme: "print", [part]: true }));
    expect(["a title", "puncture", "10"].filter((each) => texts.includes(each))).toEqual([text]);
  });

  test("sets a lone letter in italics, with its index lowered", () => {
    const svg = toSvg(named("z₁₂"), { theme: "print" });
    expect(svg).toMatch(/font-style="italic">z<.*\n.*font-size="9".*>12</);
    expect(toSvg(named("start"), { theme: "print" })).not.toContain("italic");
  });

  test("tints in greys", () => {
    const colours = coloursOf(toSvg(figure, { theme: "print", tint: true }));
    expect(colours.length).toBeGreaterThan(10);
    expect(colours.filter((colour) => !/^#(..)\1\1$/.test(colour))).toEqual([]);
  });
});

describe("TeX", () => {
  test("sets formulas to the widths of Computer Modern", () => {
    // From cmmi10 and cmr10: x is 0.572 em wide, and a digit 0.5.
    expect(tex("x").width).toBeCloseTo(0.572, 2);
    expect(tex("10").width).toBeCloseTo(1, 2);
  });

  test("is read only when asked for, and only in the labels of points", () => {
    const figure = { ...named("gap $z_1$ 5\\$"), title: "$t$" };
    expect(textsOf(toSvg(figure))).toContain("gap $z_1$ 5\\$");
    expect(toTikz(figure)).not.toContain("$z_1$");
    expect(textsOf(toSvg(figure, { tex }))).toEqual(expect.arrayContaining(["$t$", "gap", "5$"]));
    expect(toSvg(figure, { tex }).match(/<path transform/g)).toHaveLength(2);
    expect(toTikz(figure, { tex })).toContain("{gap $z_1$ 5\\ensuremath{\\$}}");
    expect(toTikz(figure, { tex })).not.toContain("$t$");
  });

  test.each([
    ["$z_1", /not closed/],
    ["$$", /empty formula/],
    ["$z_{1$", /cannot be set/],
    ["$5%$", /comment/],
  ])("refuses the label %s", (label, message) => {
    for (const write of [toSvg, toTikz]) expect(() => write(named(label), { tex })).toThrow(message);
  });

  test("leaves the user's own macros to LaTeX", () => {
    expect(toTikz(named("$\\own_1$"), { tex })).toContain("{$\\own_1$}");
    expect(() => toSvg(named("$\\own_1$"), { tex })).toThrow(/Undefined control sequence/);
  });
});

describe("PDF", () => {
  test("has the same bytes each time, its fonts inside, and no image", async () => {
    const [first, second] = [await toPdf(fullFigure("pond")), await toPdf(fullFigure("pond"))].map(Buffer.from);
    expect(first.equals(second)).toBe(true);
    expect(first.toString("latin1").match(/\/FontFile2|\/Subtype \/Image/g)).toEqual(["/FontFile2", "/FontFile2"]);
  });

  test.skipIf(!hasPoppler)("keeps its text as text, and loses no character", async () => {
    const { run } = folderWith({ "a.pdf": await toPdf(named("Näsijärvi (ρ) z₁ 湖"), { theme: "print" }) });
    expect(run("pdftotext", "a.pdf", "-").trim()).toBe("Näsijärvi (ρ) z₁ [U+6E56]");
  });

  test.skipIf(!hasLatex || !hasPoppler)("fits an article, and prints as TikZ does there", async () => {
    const figure = { ...fullFigure("$\\overline{z}_1$"), margin: 0.4 };
    const options = { theme: "print", tex };
    const { run, read } = folderWith({
      "a.pdf": await toPdf(figure, options),
      "a.tikz": toTikz(figure, options),
      "paper.tex": `\\documentclass{article}\\usepackage{graphicx,tikz}\\pagestyle{empty}\\begin{document}
        \\noindent\\includegraphics{a.pdf}\\newpage\\noindent\\input{a.tikz}\\end{document}`,
    });
    expect(run("pdflatex", "-interaction=nonstopmode", "paper.tex")).not.toContain("Overfull");
    run("pdftoppm", "-gray", "-r", "150", "paper.pdf", "page");
    const [pdf, tikz] = [read("page-1.pgm"), read("page-2.pgm")];
    const ink = pdf.filter((grey) => grey < 128).length;
    const differing = pdf.filter((grey, i) => Math.abs(grey - tikz[i]) > 192).length;
    expect(ink).toBeGreaterThan(5000);
    expect(differing / ink).toBeLessThan(0.05);
  });
});

test("a bundle of the figure entry holds no font, no MathJax and no pdfkit", async () => {
  const entryPoints = [fileURLToPath(new URL("../src/figure.ts", import.meta.url))];
  const tsconfig = fileURLToPath(new URL("../../../tsconfig.json", import.meta.url));
  const { metafile } = await build({ entryPoints, tsconfig, bundle: true, write: false, metafile: true });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs.some((input) => input.endsWith("formats/svg.ts"))).toBe(true);
  expect(inputs.filter((input) => /font-|mathjax|pdfkit/.test(input))).toEqual([]);
});
