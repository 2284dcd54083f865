import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { bundle } from "../scripts/bundle.mjs";
import { hypath, json, scratch } from "./support/in-process.js";

const inFixtures = (path) => fileURLToPath(new URL(`../../../fixtures/${path}`, import.meta.url));
/** Third-party maps are read from a folder beside the clone, if there is one. */
const pathOf = (file) => inFixtures(file.startsWith("files/") ? file : `../../shared/${file}`);
const CASES = JSON.parse(readFileSync(inFixtures("files.json"), "utf8")).filter(({ file }) => existsSync(pathOf(file)));
const FLOOR = `geodesic ${pathOf("files/floor.svg")} --from 10,10 --to 90,50`;
/** Twenty degrees square, across 180° on the equator. */
const PACIFIC = '{"type":"Polygon","coordinates":[[[170,-10],[-170,-10],[-170,10],[170,10],[170,-10]]]}';
const METRES_PER_DEGREE = (6378137 * Math.PI) / 180;

test.each(CASES)("$file: $kind", async ({ file, from, to, distance, flags = [], accuracy = 1e-8 }) => {
  const result = await json(["geodesic", pathOf(file), "--from", `${from}`, "--to", `${to}`, ...flags]);
  expect(Math.abs(result.distance / distance - 1)).toBeLessThan(accuracy);
});

test("a path through a wall gets a warning that names the flag", async () => {
  expect((await hypath(FLOOR)).stderr).toMatch(/warning: the path crosses .* near 30,.*--obstacles/);
  expect((await hypath(`${FLOOR} --obstacles`)).stderr).not.toContain("warning");
});

test("the advice to view a domain repeats the options that shaped it", async () => {
  expect((await hypath(`${FLOOR} --obstacles --via 31,9`)).stderr).toMatch(/`hypath view \S+ --obstacles`/);
});

test("a bow tie is refused, and the message offers the flag that mends it", async () => {
  const stdin = "POLYGON((0 0,4 4,4 0,0 4,0 0))";
  const refusal = await hypath("domains -", { stdin });
  expect(refusal).toMatchObject({ code: 2, stderr: expect.stringMatching(/crosses itself at 2,2.*--repair/) });
  const { outer } = await json("domains - --repair --containing 3.5,2", { stdin });
  expect(outer.map(String).sort()).toEqual(["2,2", "4,0", "4,4"]);
});

test("obstacles come from a second file, and a map finds its image", async () => {
  const file = scratch();
  const spec = await json(`domains strip --obstacles-from ${file("posts.wkt", "MULTIPOINT((0 0),(5 5))")}`);
  expect(spec).toMatchObject({ outer: { type: "strip" }, punctures: [[0, 0]] });
  file("room.pgm", "P2 2 1 255 254 205");
  const map = file("room.yaml", "image: /old/place/room.pgm\nresolution: 0.1\norigin: [0.2, 1, 0]");
  expect((await json(`domains ${map}`)).outer.map(String).sort()).toEqual(["0.2,1", "0.2,1.1", "0.3,1", "0.3,1.1"]);
});

test("a figure does not replace the image of its map", async () => {
  const file = scratch();
  const image = file("room.png", "P2 1 1 255 254");
  const map = file("room.yaml", "image: room.png\nresolution: 1\norigin: [0, 0, 0]");
  expect((await hypath(`domains ${map} -o ${image}`)).code).toBe(2);
  expect(readFileSync(image, "utf8")).toBe("P2 1 1 255 254");
});

test("a map takes and gives degrees, and measures in metres", async () => {
  const file = scratch();
  const sea = `${file("sea.geojson", PACIFIC)} --geographic`;
  const route = file("route.gpx");
  const result = await json(
    `geodesic ${sea} --from 175,0 --to -175,0 --thin 500000 -o ${route} -o ${file("out.geojson")}`,
  );
  expect([result.path[0], result.path.at(-1)].join(" ")).toBe("175,0 -175,0");
  expect(result.euclideanLength / METRES_PER_DEGREE).toBeCloseTo(10, 6);
  expect(result.leastClearance / METRES_PER_DEGREE).toBeCloseTo(5, 3);
  expect(result.scale.greatest).toBeCloseTo(1 / Math.cos((2.5 * Math.PI) / 180) ** 2, 4);
  expect(result.waypoints.map(({ heading }) => heading)).toEqual([expect.closeTo(90, 3), expect.closeTo(90, 3)]);
  expect(readFileSync(route, "utf8").match(/lon="[^"]*"/g)).toEqual(['lon="175.000000000"', 'lon="-175.000000000"']);
  const types = JSON.parse(readFileSync(file("out.geojson"), "utf8")).features.map(({ geometry }) => geometry.type);
  expect(types).toEqual(["MultiPolygon", "MultiLineString", "MultiLineString", "Point", "Point"]);
  const again = await json(`geodesic ${file("out.geojson")} --geographic --from 175,0 --to -175,0`);
  expect(again.distance / result.distance).toBeCloseTo(1, 4);
  expect((await hypath(`geodesic ${sea} --from 175,0 --to -165,0`)).stderr).toMatch(/--to -165,0 lies outside.* -170/);
  expect((await hypath(`geodesic ${sea} --from 0,175 --to 0,-175`)).stderr).toContain("longitude first");
  expect((await json(`ball ${sea} --center 180,0 --radius 0.1`)).balls[0].center).toEqual([180, 0]);
});

test("a sea round the globe is written with all its islands, whatever the figure's window", async () => {
  const file = scratch();
  const box = (x0, y0, x1, y1) => `(${x0} ${y0},${x1} ${y0},${x1} ${y1},${x0} ${y1},${x0} ${y0})`;
  const sea = file("sea.wkt", `POLYGON(${box(-180, -90, 180, 90)},${box(-1, -1, 1, 1)},${box(100, -9, 170, 9)})`);
  await json(
    `geodesic ${sea} --geographic --from -3,0 --to 3,0 -o ${file("out.geojson")} -o ${file("out.svg")} --window -5e5,-5e5,5e5,5e5`,
  );
  const { type, coordinates } = JSON.parse(readFileSync(file("out.geojson"), "utf8")).features[0].geometry;
  const areaOf = (ring) =>
    ring.reduce((sum, [x, y], i) => sum + (ring.at(i - 1)[0] * y - ring.at(i - 1)[1] * x) / 2, 0);
  expect(type).toBe("Polygon");
  const areas = coordinates.map((ring) => Math.round(areaOf(ring)));
  expect(areas.sort((a, b) => a - b)).toEqual([-70 * 18, -4, 360 * 180]);
});

test("the cut of a larger shape at 180° is no wall to warn of, but an island is", async () => {
  const halves = "MULTIPOLYGON(((160 -20,180 -20,180 20,160 20)),((-180 -20,-160 -20,-160 20,-180 20)))";
  const sea = `POLYGON((175 -4,-175 -4,-175 4,175 4)) ${halves}`;
  const stderrFor = async (stdin) =>
    (await hypath("geodesic - --geographic --from 177,0 --to -177,0", { stdin })).stderr;
  expect(await stderrFor(sea)).not.toContain("warning");
  expect(await stderrFor(`${sea} POLYGON((-179 -1,-178 -1,-178 1,-179 1))`)).toContain(
    "another shape of the file near -179,",
  );
});

test("a field on a worldwide map covers the near side of the globe", async () => {
  const [near, far] = ["POLYGON((1 -1,2 -1,2 1,1 1))", "POLYGON((170 -5,179 -5,179 5,170 5))"];
  const boxFor = async (stdin) =>
    (await json("field - --geographic --obstacles --from 0,0 --resolution 4", { stdin })).box;
  expect(await boxFor(`${near} ${far}`)).toEqual([-1e7, -1e7, 1e7, 1e7]);
  expect(Math.max(...(await boxFor(near)))).toBeLessThan(2e6);
});

test("a margin that shrinks on the ground, far from the ends, gets a warning", async () => {
  const stdin = "POLYGON((-70 -70,70 -70,70 70,-70 70,-70 -70),(-1 -40,1 -40,1 60,-1 60,-1 -40))";
  const stderrFor = async (ends) =>
    (await hypath(`geodesic - --geographic --metric euclidean --margin 10000 ${ends}`, { stdin })).stderr;
  // At 40° from the centre the scale is about 1 / cos² 20°.
  expect(await stderrFor("--from -5,0 --to 5,0")).toMatch(/keeps only 88\d\d m of the margin of 10000 m/);
  expect(await stderrFor("--from -9,-39 --to 9,-39")).not.toContain("warning");
});

test("an end is moved on request, waypoints are written, and the output tells a cost from a length", async () => {
  const route = scratch()("route.csv");
  const line = `geodesic half-plane --from 0,-1 --to 0,9 --via 0,4 --snap --thin 0.001 --waypoints ${route}`;
  const { stdout, stderr } = await hypath(line);
  expect(stderr).toContain("Moved --from 0,-1 by 1.01 to 0,0.01");
  expect(stdout).toMatch(/^length +8.99\nleast clearance +0.01\n.*\nThe distance is a cost/m);
  const [header, ...rows] = readFileSync(route, "utf8").trim().split("\n");
  expect(header).toBe("x,y,along,heading,clearance");
  const near = (...values) => values.map((value) => expect.closeTo(value, 9));
  expect(rows.map((row) => row.split(",").map(Number))).toEqual([0.01, 4, 9].map((y) => near(0, y, y - 0.01, 90, y)));
  expect((await hypath(`geodesic disk -o ${route}.gpx`)).stderr).toContain("--geographic");
});

test("the medial axis is pruned to a centreline", async () => {
  expect((await json("medial-axis rectangle --centerline")).edges).toHaveLength(1);
});

test("no control character of a name reaches the terminal", async () => {
  const stdin = JSON.stringify({ name: "a\u009b2J\u007f", punctures: [[0, 0]] });
  for (const line of ["domains -", "domains - --json"]) {
    const { stdout } = await hypath(line, { stdin });
    expect(stdout).not.toMatch(/[\x7f-\x9f]/);
    expect(JSON.parse(stdout)).toEqual(JSON.parse(stdin));
  }
});

const canLimit = process.platform === "linux" && process.allowedNodeEnvironmentFlags.has("--disable-wasm-trap-handler");

test.skipIf(!canLimit)("it works in 4 GB of address space", async () => {
  const folder = scratch()("bundle");
  await bundle(folder, { standalone: true });
  const line = `echo '{"type":"module"}' >package.json; ulimit -v 4000000; "$0" hypath.js geodesic octagon --json`;
  const { stdout, stderr } = spawnSync("sh", ["-c", line, process.execPath], { cwd: folder, encoding: "utf8" });
  expect(JSON.parse(stdout || "{}").distance, stderr).toBeCloseTo(1 + Math.PI / 2, 12);
});
