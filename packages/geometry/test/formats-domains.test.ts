import { existsSync, readFileSync } from "node:fs";
import { createDomain, limits } from "@hypath/geometry";
import { readDomain, writeDomain } from "@hypath/geometry/formats";
import { describe, expect, test } from "vitest";
import { regionsOf } from "../src/domain/regions.js";
import { thrownBy } from "./support/errors.js";
import { randomDomain, seededRandom } from "./support/random-domains.js";

const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));
const TRIANGLE = points("-4,1.5 2,0 0,-1");
const RING = JSON.stringify(TRIANGLE);

const TRIANGLES = {
  "native JSON": `{"name": "Étang",\n"outer": ${RING}}`,
  "JSON in capitals, with comments": `// Étang\n{"OUTER": ${RING}, /* none */ "Holes": null,\n}`,
  GeoJSON: `{"type": "Feature", "properties": null,\n"geometry": {"type": "Polygon", "coordinates": [${RING}]}}`,
  "GeoJSON with heights": '{"type": "polygon", "coordinates": [[[-4, 1.5, 9], [2, 0, 9], [0, -1, 9]]]}',
  WKT: "Étang\nSRID=4326;MultiPolygon Z (((-4 1.5 7,\n2 0 7, 0 -1e0 7)), EMPTY)",
  "WKT in a table": 'id,WKT\n1,"POLYGON((-4 1.5,2 0,0 -1))"\n',
  SVG: '<?xml version="1.0"?>\n<svg><title>Étang</title>\n<polygon points="-4,1.5 2,0 0,-1"/></svg>',
  CSV: "-4,1.5\n2,0\n0,-1\n",
  "CSV with a title, a header and blank rows": "Étang, survey 2024\n\nID,Lat,Lon\n1,1.5,-4\n,,\n2,0,2\n3,-1,0",
  "CSV with units and a label over two lines": 'name,x,y\n,m,m\n"A,\nfirst",-4,1.5\n<b>B</b>,2,0\nC,0,-1',
  "semicolons and decimal commas": "sep=;\nX (m);Y (m)\n-4;1,5\n2,0;0\n0;-1\n",
  "quoted decimal commas": '"-4","1,5"\n"2","0"\n"0","-1"',
  "labels that look like the start of another format": "PAR1 -4 1.5\nP2 2 0\nP3 0 -1",
  "labels that look like an image": "P1 -4 1.5\nP2 2 0\nP3 0 -1",
  "tabs and labels": "A\t-4\t1,5\nB\t2\t0\nC\t0\t-1",
  "blanks, as NumPy saves them": "# y x\n 1.5e+00  -4\n 0 2\n-1 0\n",
  "a column of complex numbers": "Table 1\nz =\n  -4.0000 + 1.5000i\n   2\n   0.0000 - 1.0000i\n",
  "a MATLAB column": "% Étang\nz = [-4+1.5i; ...\n 2; -1i];",
  "a MATLAB row": "p = polygon([-4+1.5*i 2 -i]);",
  "a MATLAB matrix": "[-4 1.5\n2 0\n0 -1]",
  "two MATLAB vectors": "y = [1.5 0 -1];\nx = [-4 2 0];",
  "a Python list": "[(-4+1.5j),\n 2, complex(0, -1)]",
  "Python tuples": "pts = [(-4, 1.5), (2, 0),\n (0, -1),]",
  "a NumPy array": "array([-4.+1.5j,  2.+0.j ,\n  0.-1.j ], dtype=complex64)",
  "a printed NumPy array": "[-4. +1.5j  2. +0.j   0. -1.j ]",
  "a line without brackets": "-4+1.5i, 2, -i",
  "a JSON ring": RING,
};

const SAVINGS = {
  text: (text) => text,
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "big-endian UTF-16 with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "a code page": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a Unicode minus": (text) => text.replaceAll("-", "−"),
  "a Markdown fence": (text) => `\`\`\`\n${text}\n\`\`\`\n`,
};

test.each(Object.entries(TRIANGLES))("%s gives the triangle, however it is saved", (_, text) => {
  for (const [how, save] of Object.entries(SAVINGS)) expect(readDomain(save(text)).outer, how).toEqual(TRIANGLE);
});

test.each([
  ["", "is empty"],
  [new Uint8Array([80, 75, 3, 4, 0, 0]), "not a text file"],
  ['{"outer": [[0, 0],\n[1, 0] [0, 1]]}', "line 2: this is not valid JSON"],
  ['{"holes": [],\n"holes": []}', 'line 2: the key "holes" is given twice'],
  ['{"type": "disk"}', '{"outer"'],
  ['{"type": "Point", "coordinates": [0, 0]}', "no polygon"],
  ["POLYGON((0 0,\n1,5 0, 0 1))", "line 2: this is not valid WKT"],
  ["POLYGON((0 0, 4 0 4 4, 0 4))", "comma missing"],
  ["POLYGON((0 0, 4 0, 0 4)), (1 1, 2 1, 1 2))", "brackets"],
  ["0,0\n1,5,2,5\n0,1", "line 2: expected 2 values"],
  ["0,0,1\n1,0,1\n0,1,1", "line 1: rows of 3 numbers"],
  ["0,oops\n1,0\n0,1\n1,1", 'line 1: "oops"'],
  ["0,0\n1\n0,1\n1,1", "line 2"],
  ["0;0,5\n1.234;0\n0;1", 'line 2: "1.234" in column 1 is ambiguous'],
  ["0\t0\n1,234\t0\n0\t1", "line 2"],
  ["n,x,y\nA,0,0\nB,1,0\nC,0,1\nTotal,1,1", "line 5: this row sums up"],
  ["0 0\n9 0\n0 9\n0 0\n\n1 1\n2 1\n1 2\n1 1", "line 4: the ring closes here"],
  ["[0; 1; 1i]'", "conjugates"],
  ["[0; 1;\n1i] * 2", "line 2"],
  ["[0; 1; 1i] + 2", "more than one list"],
  ["[0; 1; pi*1i]", "Formulas"],
  ["<svg>\n<g></svg>", "line 2"],
  ['<svg>\n<path d="M0 0L1"/></svg>', "line 2"],
])("%j is refused with its cause", (input, words) => {
  const error = thrownBy(() => readDomain(input, { filename: "pond.txt" }));
  expect(error).toMatchObject({ code: "invalid-file", message: expect.stringContaining(words) });
  expect(error.message).toMatch(/^pond\.txt: /);
});

test.each([
  ["JSON", `{"outer": ${"[".repeat(1e5)}`],
  ["WKT", `POLYGON${"(".repeat(1e5)}1`],
  ["a list", `${"[".repeat(1e5)}1`],
  ["SVG", `<svg>${"<g>".repeat(1e5)}`],
  ["a row", `0,0\n${"1".repeat(limits.rowLength + 1)}`],
  ["a file", new Uint8Array(limits.fileBytes + 1)],
])("%s past the limits is refused", (_, input) => {
  expect(thrownBy(() => readDomain(input)).code).toBe("limit-exceeded");
});

describe("a file with several polygons", () => {
  const lake = [points("0,0 9,0 9,9 0,9"), points("2,2 7,2 7,7 2,7")];
  const island = [points("3,3 6,3 6,6 3,6")];
  const faulty = [[points("20,0 22,2 22,0 20,2")], [[[30, "x"], null]], 7];
  const file = JSON.stringify({ type: "MultiPolygon", coordinates: [...faulty, island, lake] });

  test("gives the one that contains the points", () => {
    expect(readDomain(file, { containing: points("4,4 5,5") })).toEqual({ outer: island[0] });
    expect(readDomain(file, { containing: points("1,1 8,8") })).toEqual({ outer: lake[0], holes: [lake[1]] });
  });

  test("gives the largest if there are no points, and says so", () => {
    const notices = [];
    expect(readDomain(file, { onNotice: (notice) => notices.push(notice) }).outer).toEqual(lake[0]);
    expect(notices).toEqual(["The file has 5 polygons. Using number 5, the largest."]);
  });

  test("has no path between two of them, and leaves a point in none to the caller", () => {
    expect(thrownBy(() => readDomain(file, { containing: points("1,1 4,4") })).code).toBe("no-path");
    expect(readDomain(file, { containing: points("2.5,2.5") }).outer).toEqual(lake[0]);
  });
});

test("a written domain reads back the same", () => {
  for (let seed = 0; seed < 20; seed++) {
    const spec = { name: 'a, "b": </c>', ...randomDomain(seededRandom(seed), { disks: true }) };
    expect(JSON.parse(writeDomain(spec))).toEqual(spec);
    expect(readDomain(writeDomain(spec))).toEqual(spec);
  }
});

const OUTLINES = new URL("../../../../shared/domains/", import.meta.url);

test.skipIf(!existsSync(OUTLINES)).each([
  ["americas.geojson", 9377, 0],
  ["east-baton-rouge.wkt", 574, 0],
  ["iceland.geojson", 452, 0],
  ["lake-saimaa.geojson", 433, 5],
  ["louisiana.wkt", 1349, 0],
  ["maryland.svg", 218, 0],
  ["north-carolina.svg", 130, 0],
  ["northwest-passages.geojson", 3118, 29],
])("%s has %d sides and %d holes", (name, sides, holes) => {
  const regions = regionsOf(createDomain(readDomain(readFileSync(new URL(name, OUTLINES)))));
  expect(regions.map(({ walks }) => [walks.flat().length, walks.length - 1])).toEqual([[sides, holes]]);
});
