import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readDomain } from "@hypath/geometry/formats";
import { toCsv, toGeoJson, toSvg, toTikz } from "@hypath/viewer/figure";
import { expect, test } from "vitest";
import { escapeTex } from "../src/formats/tex-text.js";
import { fullFigure, MARKUP, radialField } from "./samples.js";

const hasLatex = spawnSync("kpsewhich", ["tikz.sty"]).status === 0;

test("SVG keeps text as text", () => {
  const svg = toSvg(fullFigure(`${MARKUP}\u0000\u001b\uffff\ud800`));
  const tags = new Set([...svg.matchAll(/<\/?(\w+)/g)].map((match) => match[1]));
  expect([...tags].sort()).toEqual(["circle", "path", "rect", "svg", "text", "title"]);
  const title = svg.match(/<title>(.*)<\/title>/)[1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  expect(title).toBe(`${MARKUP} \ufffd\ufffd`);
  expect(svg).not.toMatch(/NaN|undefined|Infinity/);
});

test("a figure that has been through JSON draws the same", () => {
  const figure = fullFigure("pond");
  const json = JSON.stringify(figure, (_, value) => (value instanceof Float64Array ? [...value] : value));
  expect(toSvg(JSON.parse(json))).toBe(toSvg(figure));
});

test("TeX gets no command from text", () => {
  expect(escapeTex("\\input{x} 5% ^^41")).toBe(
    "\\ensuremath{\\backslash}input\\ensuremath{\\{}x\\ensuremath{\\}} 5\\% \\textasciicircum{}\\textasciicircum{}41",
  );
  expect(escapeTex("Näsijärvi\n\nρ")).toBe('N\\"{a}sij\\"{a}rvi \\ensuremath{\\rho}');
});

test("TikZ is thinned to what TeX can hold", () => {
  const outer = Array.from({ length: 100_000 }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * i) / 100_000, 1 + 0.002 * (i % 2)];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  const vertices = toTikz({ domain: { outer } }).match(/\(\d[\d.]*,/g).length;
  expect(vertices).toBeGreaterThan(50);
  expect(vertices).toBeLessThan(30_100);
});

test.skipIf(!hasLatex)("TikZ compiles to one page with pdflatex", () => {
  const ascii = String.fromCharCode(...Array.from({ length: 127 }, (_, code) => code));
  const folder = mkdtempSync(join(tmpdir(), "hypath-tikz-"));
  try {
    writeFileSync(join(folder, "figure.tex"), toTikz(fullFigure(`${ascii} åçő ςωΩ 湖 🙂 −≤₂`), { document: true }));
    const run = spawnSync("pdflatex", ["-interaction=nonstopmode", "figure.tex"], { cwd: folder, encoding: "utf8" });
    expect(run.stdout).toContain("Output written on figure.pdf (1 page");
    expect(run.status).toBe(0);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test("CSV has a row for each vertex and each cell, at full precision", () => {
  const layers = [
    {
      type: "geodesics",
      label: 'a, "b"',
      geodesics: [
        {
          path: [
            [0.1, -2],
            [1 / 3, 1e-30],
          ],
          distance: Math.PI,
        },
      ],
    },
    { type: "field", field: { box: [0, 0, 2, 4], columns: 2, rows: 2, values: [Number.NaN, 7, 8, null] } },
  ];
  expect(toCsv({ layers }).split("\n")).toEqual([
    "kind,label,path,x,y,value",
    `geodesic,"a, ""b""",1,0.1,-2,${Math.PI}`,
    `geodesic,"a, ""b""",1,${1 / 3},1e-30,${Math.PI}`,
    "field,,,1.5,1,7",
    "field,,,0.5,3,8",
    "",
  ]);
});

test.each(["=1+1", "+1", "-1", "@A1", " =1"])("a spreadsheet does not run the label %j", (label) => {
  expect(toCsv({ layers: [{ type: "points", points: [{ at: [1, 2], label }] }] })).toContain(`point,'${label},1,1,2,`);
});

test("GeoJSON has every layer, with closed rings wound as RFC 7946 asks", () => {
  const { name, features } = JSON.parse(toGeoJson(fullFigure(MARKUP)));
  expect(name).toBe(MARKUP);
  expect([...new Set(features.map(({ properties }) => properties.kind))].join(" ")).toBe(
    "domain slit puncture contour geodesic piece point bifurcation medial-edge ball line side thinness",
  );
  const area = (ring) => ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] * y - ring[i][1] * x) / 2, 0);
  const rings = features.flatMap(({ geometry }) => (geometry.type === "Polygon" ? geometry.coordinates : []));
  expect(rings.map(area)).toEqual([120, -12, expect.closeTo(-Math.PI, 3), 4, -0.25]);
  for (const ring of rings) expect(ring.at(-1)).toEqual(ring[0]);
});

test("GeoJSON says where it has cut an unbounded domain off", () => {
  const figure = { domain: { outer: { type: "half-plane" } }, layers: [{ type: "field", field: radialField() }] };
  const [{ properties, geometry }] = JSON.parse(toGeoJson(figure)).features;
  expect(properties.clipped).toBe("-1,-1,1,1");
  expect(new Set(geometry.coordinates[0].map(String))).toEqual(new Set(["-1,0", "1,0", "1,1", "-1,1"]));
});

const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));

test("GeoJSON is valid where holes overlap or stick out, and reads back with its slits and punctures", () => {
  const holes = ["8,4 14,4 14,6 8,6", "1,1 3,1 3,3 1,3", "2,2 4,2 4,4 2,4"].map(points);
  const marks = { slits: [points("6,0 6,3")], punctures: [[5, 8]] };
  const layers = [{ type: "balls", balls: [{ radius: 1, rings: [points("6,6 8,7 6,9")] }] }];
  const text = toGeoJson({ domain: { outer: points("0,0 10,0 10,10 0,10"), holes, ...marks }, layers });
  const area = (ring) => ring.slice(1).reduce((sum, [x, y], i) => sum + (ring[i][0] * y - ring[i][1] * x) / 2, 0);
  expect(JSON.parse(text).features[0].geometry.coordinates.map(area)).toEqual([96, -7]);
  expect(readDomain(text, { containing: [[6.5, 7]] })).toMatchObject(marks);
});

test.each([87, 150])("TikZ keeps %d² punctures in sight, within TeX's memory", (count) => {
  const punctures = Array.from({ length: count ** 2 }, (_, i) => [i % count, Math.floor(i / count)]);
  const picture = toTikz({ domain: { punctures } });
  expect(picture.match(/(\([\d.,]+\))--\1/g).length).toBeGreaterThanOrEqual(87 ** 2);
  expect(picture.match(/\(\d[\d.]*,/g).length).toBeLessThan(30_100);
});

test("a drawing whose y axis points down is drawn so", () => {
  const height = (yAxis) => {
    const layers = [{ type: "points", points: [{ at: [1, 1] }] }];
    return Number(toSvg({ domain: { outer: points("0,0 9,0 9,9 0,9"), yAxis }, layers }).match(/cy="(.*?)"/)[1]);
  };
  expect(height("down")).toBeLessThan(height(undefined) / 3);
});
