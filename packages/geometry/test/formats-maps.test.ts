import { createDomain, distance } from "@hypath/geometry";
import { decoders } from "@hypath/geometry/decoders";
import { projectionOf, readDomain } from "@hypath/geometry/formats";
import { encode } from "fast-png";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { areaWithin, asRing, distinctSides } from "../src/domain/rings.js";
import { thrownBy } from "./support/errors.js";
import { DXF, dxf, shapefile } from "./support/map-files.js";
import { randomInteger, seededRandom } from "./support/random-domains.js";

const points = (text) => text.split(" ").map((point) => point.split(",").map(Number));
const box = (x0, y0, x1, y1) => points(`${x0},${y0} ${x1},${y0} ${x1},${y1} ${x0},${y1}`);
const polygons = (...coordinates) => ({ type: "MultiPolygon", coordinates });
const sizeOf = (shape) => Math.abs(areaWithin(distinctSides(asRing(shape))));
const areaOf = ({ outer, holes = [] }) => holes.reduce((area, hole) => area - sizeOf(hole), sizeOf(outer));

function read(input, options = {}) {
  const notices = [];
  const spec = readDomain(input, { decoders, ...options, onNotice: (notice) => notices.push(notice) });
  return { spec, domain: createDomain(spec), notices: notices.join("\n") };
}

describe("untidy geometry", () => {
  const rings = [
    points("0,0 10,0 10,6 5,6 5.001,6.001 5.001,5.999 0,6 0,3 1,3 0,3"),
    box(3, 1, 7, 5),
    box(3, 1, 7, 5),
    box(4, 2, 5, 3),
    box(20, 0, 21, 1),
    points("8,1 9,1 8,1"),
  ];

  test("is mended with one notice, and a wall of no width stays", () => {
    const { spec, notices } = read(rings);
    expect(areaOf(spec)).toBeCloseTo(44, 2);
    expect(spec.slits.map((slit) => slit.map(String).sort())).toEqual([["0,3", "1,3"]]);
    expect(notices).toMatch(
      /^Mended 1 small loop \(at 5.*\), 1 ring of no area \(at 8,1\), 1 hole within other holes \(at 4,2\), 1 hole outside the outer ring \(at 20,0\)\.$/,
    );
  });

  test("stays as it is in native JSON, unless a repair is asked for", () => {
    const native = { outer: rings[0], holes: rings.slice(1) };
    expect(thrownBy(() => read(native)).code).toBe("invalid-domain");
    expect(areaOf(read(native, { repair: true }).spec)).toBeCloseTo(44, 2);
  });
});

describe("obstacles", () => {
  test.each([0, 1, 2, 3, 4, 5, 6, 7])("on a lattice take just what they cover, with seed %d", (seed) => {
    const random = seededRandom(seed);
    const boxes = Array.from({ length: 25 }, () => {
      const [x, y, width, height] = [12, 12, 3, 3].map((most) => randomInteger(random, 1, most));
      return [x, y, x + width, y + height];
    });
    const shapes = [...boxes, ...(seed % 2 ? [[0, 0, 14, 14]] : [])].map((each) => [box(...each)]);
    const { domain } = read(polygons(...shapes), { obstacles: true, containing: [[0.5, 0.5]] });
    const isFree = ([x, y]) =>
      x >= 0 && y >= 0 && x < 14 && y < 14 && !boxes.some((b) => x > b[0] && x < b[2] && y > b[1] && y < b[3]);
    const reached = new Set(["0.5,0.5"]);
    for (const key of reached) {
      const [[x, y]] = points(key);
      for (const [dx, dy] of points("1,0 -1,0 0,1 0,-1"))
        if (isFree([x + dx, y + dy])) reached.add(`${x + dx},${y + dy}`);
    }
    for (let cell = 0; cell < 14 * 14; cell++) {
      const point = [(cell % 14) + 0.5, Math.floor(cell / 14) + 0.5];
      if (reached.has(`${point}`) || !isFree(point)) expect(domain.contains(point), `${point}`).toBe(isFree(point));
    }
    expect(domain.box === null).toBe(seed % 2 === 0);
  });

  test("keep their circles, lines and points, but not those outside, nor the background", () => {
    const svg = `<svg><rect x="-9" y="-9" width="99" height="99"/><rect width="9" height="9"/><circle cx="4" cy="4" r="1"/>
      <circle cx="4" cy="4" r=".5"/><circle cx="40" r="1"/><path d="M0 7H5M20 20h1" fill="none" stroke="red"/></svg>`;
    expect(read(svg, { obstacles: true, containing: [[1, 1]] }).spec).toMatchObject({
      holes: [{ type: "disk", center: [4, 4], radius: 1 }],
      slits: [points("0,7 5,7")],
      yAxis: "down",
    });
  });

  test("may have a courtyard, which is a domain of its own", () => {
    const obstaclesFrom = [{ input: [box(1, 1, 8, 8), box(3, 3, 5, 5)] }];
    const disk = { outer: { type: "disk", center: [0, 0], radius: 20 } };
    expect(areaOf(read(disk, { obstaclesFrom, containing: [[4, 4]] }).spec)).toBe(4);
    expect(areaOf(read(disk, { obstaclesFrom }).spec)).toBeCloseTo(400 * Math.PI - 49, 9);
    expect(thrownBy(() => read(disk, { obstaclesFrom, containing: points("4,4 0,0") })).code).toBe("no-path");
  });
});

test("polygons that adjoin are united, also where their vertices differ", () => {
  const feature = (name, ring) => ({ type: "Feature", properties: { name }, geometry: polygons([ring]) });
  const seas = [feature("West", box(0, 0, 4, 4)), feature("East", box(4, 1, 8, 3)), feature("Gulf", box(8, 0, 9, 2))];
  const containing = points("1,2 7,2");
  expect(thrownBy(() => read(seas, { containing })).message).toContain("--unite");
  expect(areaOf(read(seas, { containing, unite: true }).spec)).toBe(26);
  expect(areaOf(read(seas, { containing, unite: true, select: ["west", "East"] }).spec)).toBe(24);
  expect(thrownBy(() => read(seas, { select: ["North"] })).message).toContain('"West", "East"');
});

describe("longitude and latitude", () => {
  const geographic = true;
  const between = (input, ends, options) => {
    const { spec, domain } = read(input, { geographic, containing: points(ends), ...options });
    return distance(domain, ...points(ends).map((end) => projectionOf(spec).toPlane(end)));
  };

  test.each(points("28,62 180,0 -70,-89 0,90"))("about %d,%d the projection keeps angles, and goes back", (x, y) => {
    const { toPlane, toDegrees, scaleAt } = projectionOf({ projection: { type: "stereographic", center: [x, y] } });
    expect(scaleAt([0, 0])).toBeCloseTo(1, 12);
    for (const [u, v] of points("31,60 -150,-20 100,5")) {
      expect(toDegrees(toPlane([u, v]))).toEqual([expect.closeTo(u, 10), expect.closeTo(v, 10)]);
      const [e2, step, sin] = [0.00669437999014, 1e-3, Math.sin((v * Math.PI) / 180)];
      const normal = 6378137 / Math.sqrt(1 - e2 * sin * sin);
      const radii = [normal * Math.sqrt(1 - sin * sin), (normal * (1 - e2)) / (1 - e2 * sin * sin)];
      points(`${step},0 0,${step}`).forEach(([du, dv], k) => {
        const [a, b] = [toPlane([u - du, v - dv]), toPlane([u + du, v + dv])];
        const scale = Math.hypot(b[0] - a[0], b[1] - a[1]) / ((2 * step * Math.PI * radii[k]) / 180);
        expect(scale / scaleAt(toPlane([u, v]))).toBeCloseTo(1, 6);
      });
    }
  });

  test("a shape gives the same distance at any longitude, however it is cut at 180°", () => {
    const expected = between([box(-10, 40, 10, 50)], "-5,42 5,47");
    const cuts = [
      [box(170, 40, -170, 50)],
      [box(170, 40, 190, 50)],
      polygons([box(170, 40, 180, 50)], [points("-180,40 -170,40 -170,50 -180,50 -179.99999,43")]),
    ];
    for (const cut of cuts) expect(between(cut, "175,42 -175,47") / expected).toBeCloseTo(1, 4);
  });

  test.each([
    ["closed through the pole", [points("-180,-80 -90,-80 0,-80 90,-80 180,-80 180,-90 -180,-90")]],
    ["as a box", [box(-180, -90, 180, -80)]],
    ["as a ring round it", [points("10,-80 130,-80 -110,-80")]],
  ])("a polar cap %s is a disk", (_, cap) => {
    const radius = (latitude) => Math.tan(((90 - latitude) * Math.PI) / 360);
    expect(between(cap, "0,-85 180,-85")).toBeCloseTo(-2 * Math.log(1 - radius(85) / radius(80)), 2);
  });

  test.each([true, false])("shapes that cross 180° are united with no gap, where geographic is %s", (geographic) => {
    const north = points("-171.3,9.1 -175.7,3.3 178.1,1.7 171.9,3.1 150.3,2.2 150.3,9.7 179.2,11.4");
    const south = points(
      "150.3,2.2 171.9,3.1 178.1,1.7 -175.7,3.3 -172.7,1 -171.1,-3 -174.4,-5 -177,-9 179.5,-3 155,-6",
    );
    const { spec } = read(polygons([north], [south]), { geographic, unite: true, containing: points("160,6 160,-1") });
    expect([spec.holes, spec.slits]).toEqual([undefined, undefined]);
  });

  test("a sea that covers the antipode has no outer boundary", () => {
    const { spec } = read([box(-180, -90, 180, 90), box(100, 0, 110, 10)], { geographic, containing: [[90, 0]] });
    expect([spec.outer, spec.holes.length, spec.slits]).toEqual([undefined, 1, undefined]);
  });

  test("a wall that ends on a parallel still seals it", () => {
    const lake = "POLYGON((20 60,22 60,22 61,20 61,20 60)) LINESTRING(20.7 60,20.7 61)";
    expect(thrownBy(() => between(lake, "20.2,60.5 21.5,60.5", { obstacles: true })).code).toBe("no-path");
  });

  test("gets a notice without the flag, and swapped points a hint", () => {
    const { notices } = read([box(27.21, 61.13, 29.9, 63.7)], { containing: [[62, 28]] });
    expect(notices).toMatch(/--geographic.*\n.*swapped/);
    expect(read([box(0, 0, 4, 4)]).notices).toBe("");
    expect(thrownBy(() => read([box(0, 0, 500, 500)], { geographic })).message).toContain("no longitude and latitude");
  });

  test("a flat map cuts a ring that jumps across it", () => {
    expect(areaOf(read([points("160,0 175,0 -175,5 -175,10 175,1 160,10")]).spec)).toBeCloseTo(82.5 + 10, 9);
  });
});

describe("grids and images", () => {
  test.each([0, 1, 2, 3, 4, 5])("noise with seed %d is traced cell for cell", (seed) => {
    const [random, size] = [seededRandom(seed), 20];
    const rows = Array.from({ length: size }, () => Array.from({ length: size }, () => (random() < 0.35 ? "@" : ".")));
    rows[9][9] = ".";
    const reached = new Set();
    const flood = (x, y) => {
      if (rows[y]?.[x] !== "." || reached.has(`${x},${y}`)) return;
      reached.add(`${x},${y}`);
      for (const [dx, dy] of points("1,0 -1,0 0,1 0,-1")) flood(x + dx, y + dy);
    };
    flood(9, 9);
    const text = `type octile\nheight ${size}\nwidth ${size}\nmap\n${rows.map((row) => row.join("")).join("\n")}`;
    const { spec, domain } = read(text, { containing: [[9.5, 9.5]] });
    expect(areaOf(spec)).toBe(reached.size);
    for (const [x, y] of points([...reached].join(" "))) expect(domain.contains([x + 0.5, y + 0.5])).toBe(true);
  });

  const png = (channels, data, more = {}) => encode({ width: 3, height: 2, channels, data, ...more });
  const bits = [1, 1, 0, 1, 0, 0];
  const grey = Uint8Array.from(bits, (bit) => 100 + 100 * bit);

  test.each([
    ["PGM", Buffer.concat([Buffer.from("P5\n# a\n3 2\n255\n"), grey])],
    ["PGM of 16 bits", Buffer.concat([Buffer.from("P5 3 2 65535\n"), Buffer.from([...grey].flatMap((v) => [v, 0]))])],
    ["PGM as text", "P2\n3 2 9\n9 5 4\n6 0 0"],
    ["PBM", Buffer.from("P4\n3 2\n\x20\x60", "latin1")],
    ["grey PNG", png(1, grey)],
    ["PNG of one bit", png(1, Uint8Array.of(0xc0, 0x80), { depth: 1 })],
    ["PNG with a palette", png(1, Uint8Array.from(bits), { palette: points("200,0,0 0,255,255") })],
    ["black on a clear PNG", png(4, Uint8Array.from(bits.flatMap((bit) => [0, 0, 0, 255 * (1 - bit)])))],
  ])("%s has its light cells free", (_, image) => {
    const { spec } = read(image);
    expect(spec.outer.map(String).sort().join(" ")).toBe("0,0 0,2 1,1 1,2 2,0 2,1");
    expect(spec.yAxis).toBe("down");
  });

  test.each([
    ["origin: [1, 2, 0]", [254, 254, 205, 254, 0, 0], "1.5,2.9", 0.75],
    ["origin: [1, 2, 0]\nfree_thresh: 0.25", [254, 254, 205, 254, 0, 0], "1.5,2.9", 0.75],
    ["origin: [0, 0, 1.5707963267948966]\nnegate: 1", [0, 0, 0, 0, 99, 255], "-0.75,1.25", 1],
  ])("a ROS map with %j is put in its place", (fields, cells, inside, area) => {
    const companion = (name) => (name === "a b.png" ? png(1, Uint8Array.from(cells)) : undefined);
    const { spec, domain } = read(`image: "a b.png" # map\nresolution: 0.5\n${fields}`, { companion });
    expect(areaOf(spec)).toBeCloseTo(area, 12);
    expect(domain.contains(points(inside)[0])).toBe(true);
  });
});

test.each([
  ["a bulge", DXF.bulge, Math.PI / 2],
  ["loose lines and an arc, with a wall across", DXF.loose, 4 + Math.PI / 2],
  [
    "an old polyline",
    "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 -1 0 VERTEX 10 0 20 2 0 VERTEX 10 2 20 2 0 VERTEX 10 2 20 0 0 SEQEND",
    4 + Math.PI / 2,
  ],
  ["an ellipse", "0 ELLIPSE 10 1 20 1 11 0 21 3 40 0.5 41 0 42 6.283185307179586", 4.5 * Math.PI],
  ["a rational spline", DXF.spline, Math.PI / 4],
  ["a block", "0 INSERT 2 half 10 5 20 5 41 2 42 3 50 30", 3 * Math.PI],
])("DXF with %s has its area", (_, entities, area) => {
  const { spec } = read(dxf(entities, `0 BLOCK 2 HALF 10 1 20 0 ${DXF.bulge} 0 ENDBLK`), { curveTolerance: 1e-6 });
  expect(areaOf(spec) / area).toBeCloseTo(1, 4);
});

test("a DXF bulge is on the right of its side, and a mirrored entity on the left of the axis", () => {
  expect(read(dxf(DXF.bulge)).domain.contains([0, 0.9])).toBe(true);
  expect(read(dxf("0 CIRCLE 10 3 20 1 40 2 230 -1")).spec.outer).toEqual({ type: "disk", center: [-3, 1], radius: 2 });
});

test("a shapefile gives each hole to its ring, also in an archive", () => {
  const rings = [box(0, 0, 2, 2).reverse(), box(6, 1, 7, 2), box(5, 0, 9, 4).reverse()];
  const archive = zipSync({ "a/Lake.SHP": shapefile(rings), "a/Lake.prj": Buffer.from('GEOGCS["WGS 84"]') });
  expect(areaOf(read(shapefile(rings)).spec)).toBe(15);
  expect(read(archive, { containing: [[1, 1]] })).toMatchObject({
    spec: { outer: rings[0] },
    notices: expect.stringContaining("--geographic"),
  });
});

test("what a table or a DXF file seems to mean, but is not read as, gets a notice", () => {
  const table = (ids) =>
    ["id,x,y", ...points("0,0 9,0 9,9 0,9 2,5 2,4 1,4").map((point, i) => [ids[i], point])].join("\n");
  expect(read(table("1111222")).notices).toContain("Column 1 seems to start another ring at line 6");
  expect(["1234567", "1111111", "1111122"].map((ids) => read(table(ids)).notices)).toEqual(["", "", ""]);
  expect(read(dxf(`${DXF.bulge} 43 0.2`)).notices).toContain("lines of no width");
  expect(read(dxf(`${DXF.bulge} 43 0`)).notices).toBe("");
});

test.each([
  ["%PDF-1.7", "PDF"],
  [Uint8Array.of(1, 3, 0, 0, 0, 1), "WKB"],
  [Uint8Array.of(3, 126, 12, 24, 2, 0), "table of a shapefile"],
  ['Version 300\nCharset "Neutral"', "MapInfo"],
  ["# cube\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3", "OBJ"],
  [Buffer.from("SQLite format 3\0"), "GeoPackage"],
  [Buffer.from("AC1032\0\0"), "DWG"],
  [Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), "JPEG"],
  ['<?xml version="1.0"?><gpx/>', "GPX"],
  ['{"spatialReference": {}, "rings": []}', "Esri JSON"],
  [zipSync({ "xl/workbook.xml": new Uint8Array(1) }), "spreadsheet"],
])("%j is named as %s", (input, name) => {
  expect(thrownBy(() => read(input))).toMatchObject({ code: "invalid-file", message: expect.stringContaining(name) });
});

test.each([
  [
    "entities",
    `<!DOCTYPE svg [${Array.from({ length: 30 }, (_, i) => `<!ENTITY e${i} "&e${i + 1};&e${i + 1};">`).join("")}]><svg id="&e0;"/>`,
  ],
  ["pixels", Buffer.from(encode({ width: 500, height: 500, data: new Uint8Array(1e6) })).fill(0, 18, 19)],
  ["an image", "P2 100000 100000 1 0"],
  ["blocks", dxf("0 INSERT 2 A 70 1e9 71 1e9", "0 BLOCK 2 A 0 ENDBLK")],
  [
    "arcs",
    {
      type: "Topology",
      arcs: [Array(5000).fill([0, 0])],
      objects: { a: { type: "LineString", arcs: Array(5000).fill(0) } },
    },
  ],
])("too much of %s is refused", (_, input) => {
  expect(thrownBy(() => read(input)).code).toBe("limit-exceeded");
});
