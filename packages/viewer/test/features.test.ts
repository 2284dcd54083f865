import { builtinDomains, hyperbolic } from "@hypath/conformal";
import { createDomain, distance, weighted } from "@hypath/geometry";
import { decoders } from "@hypath/geometry/decoders";
import { readDomain } from "@hypath/geometry/formats";
import { toCsv, toGeoJson, toTikz } from "@hypath/viewer/figure";
import { expect, test } from "vitest";
import { choose, describeInChromium, drag, openPage, press, read, save, screenOf, settled } from "./browser.js";
import { FLOOR_YAML, floorPng, LAKE } from "./maps.js";
import { rectangle } from "./samples.js";

const room = { domain: { outer: rectangle(0, 0, 10, 6) }, from: [1, 3], to: [9, 3] };

const assign = (page, settings) =>
  page.$eval("hypath-viewer", (viewer, settings) => Object.assign(viewer, settings).settled(), settings);

const noteOf = (page, layer) => page.locator(`[data-layer=${layer}] .note`).textContent();

function openFiles(page, files) {
  const payloads = Object.entries(files).map(([name, bytes]) => ({ name, mimeType: "", buffer: Buffer.from(bytes) }));
  return page.locator("[type=file]").setInputFiles(payloads);
}

describeInChromium("the viewer's features", () => {
  test("a round hole and an arc are drawn, and every metric goes round them, with a margin and a stop", async () => {
    const page = await openPage({ ...room, layers: ["quasihyperbolic", "euclidean"] });
    const screen = await screenOf(page);
    await choose(page, "Draw", "Draw a round hole");
    for (const x of [5, 6]) await page.mouse.click(...screen([x, 3]));
    await press(page, "Bend a side into an arc");
    await drag(page, screen([5, 0]), screen([5, 1]));
    await assign(page, { layers: "hyperbolic euclidean weighted", weight: "1 + x/10" });
    const { domain, shown } = await read(page);
    expect(domain).toMatchObject({
      outer: { type: "arcs", bulges: [-0.2, 0, 0, 0] },
      holes: [{ type: "disk", center: [5, 3], radius: 1 }],
    });
    const round = (radius) => 2 * Math.sqrt(16 - radius ** 2) + 2 * radius * Math.asin(radius / 4);
    const under = (metric) => distance(createDomain(domain), room.from, room.to, { metric });
    expect(Number(shown.euclidean)).toBeCloseTo(round(1), 8);
    expect(Number(shown.hyperbolic)).toBeCloseTo(under(hyperbolic), 5);
    expect(Number(shown.weighted)).toBeCloseTo(under(weighted((x) => 1 + x / 10)), 2);

    await assign(page, { layers: "euclidean" });
    await page.getByText("Plan a route").click();
    await page.getByLabel("Slider for margin").fill("30");
    const margin = await page.$eval("hypath-viewer", (viewer) => viewer.margin);
    expect(margin).toBeGreaterThan(0.1);
    expect(Number((await read(page)).shown.euclidean)).toBeCloseTo(round(1 + margin), 8);
    await press(page, "Add a stop");
    await assign(page, { margin: 0, via: [[5, 5]] });
    expect(Number((await read(page)).shown.euclidean)).toBeCloseTo(2 * Math.hypot(4, 2), 8);
  });

  test("a student finds a hint, readable examples, a radius slider and a conformal grid", async () => {
    const page = await openPage({ domain: "disk", from: [0, 0], layers: ["balls", "conformal-grid"] });
    expect(await page.getByText("Drag A or B").isVisible()).toBe(true);
    const named = await page.locator("optgroup option").evaluateAll((options) => options.map(({ value }) => value));
    expect(named.toSorted()).toEqual(builtinDomains.map(({ name }) => name).toSorted());
    await page.getByLabel("Slider for radii").fill("0");
    await settled(page);
    const { layers } = await page.$eval("hypath-viewer", (viewer) => viewer.toFigure());
    const { balls } = layers.find(({ type }) => type === "balls");
    expect(balls.map(({ radius }) => radius)).toEqual([0.1, 0.2, 0.3]);
    expect(Math.hypot(...balls[2].rings[0][0])).toBeCloseTo(1 - Math.exp(-0.3), 5);
    // About its centre, the disk's grid is of circles and radii.
    const { lines } = layers.find(({ type }) => type === "lines");
    const isCircle = (line) => line.every((point) => Math.abs(Math.hypot(...point) - Math.hypot(...line[0])) < 1e-6);
    const isRadius = (line) => line.every(([x, y]) => Math.abs(x * line.at(-1)[1] - y * line.at(-1)[0]) < 1e-6);
    expect(lines.length).toBeGreaterThan(8);
    expect(lines.filter((line) => !isCircle(line) && !isRadius(line))).toEqual([]);

    await assign(page, { domain: "octagon", from: [-2, 0], to: [0, 1], third: [3, -3], gridH: 0.25, gridM: 1 });
    await assign(page, { layers: "quasihyperbolic third grid" });
    const { domain, shown } = await read(page);
    const [, toB, onGrid, toC] = (await noteOf(page, "grid")).match(/^A to B: (.*?)% .*\nA to C: (.*?), (.*?)% above/);
    const excess = (length, end) => +(100 * (length / distance(createDomain(domain), [-2, 0], end) - 1)).toPrecision(2);
    expect([+toB, +toC]).toEqual([excess(shown.grid, [0, 1]), excess(onGrid, [3, -3])]);

    await page.context().grantPermissions(["clipboard-write"]);
    await press(page, "Copy a link to this view");
    await page.getByText("nobody else can open it").waitFor();
  });

  test("images and maps are opened, and every format is exported", async () => {
    const page = await openPage({ ...room, layers: ["quasihyperbolic", "waypoints"] });
    await openFiles(page, { "floor.png": floorPng(), "floor.yaml": FLOOR_YAML });
    const { outer, holes } = readDomain(FLOOR_YAML, { decoders, companion: floorPng });
    expect((await read(page)).domain).toMatchObject({ outer, holes });
    await openFiles(page, { "lake.geojson": LAKE });
    await press(page, "Geographic");
    expect((await read(page)).domain.projection).toBeDefined();

    const figure = await page.$eval("hypath-viewer", (viewer) => viewer.toFigure());
    expect(String(await save(page, "TikZ picture"))).toBe(toTikz(figure));
    expect(String(await save(page, "Layers as CSV"))).toBe(toCsv(figure));
    const kinds = (text) => JSON.parse(text).features.map(({ properties }) => properties.kind);
    expect(kinds(await save(page, "Layers as GeoJSON"))).toEqual(kinds(toGeoJson(figure)));
    expect(String(await save(page, "Waypoints as GPX"))).toMatch(/<rtept lat="61\.\d+" lon="27\.\d+">/);
  });

  test("an equal value does nothing, and a script can still put back what the reader moved", async () => {
    const page = await openPage({ layers: ["quasihyperbolic"] });
    const countEvents = (settings) =>
      page.$eval(
        "hypath-viewer",
        async (viewer, settings) => {
          let count = 0;
          for (const type of ["change", "result", "error"]) viewer.addEventListener(`hypath-${type}`, () => count++);
          await Object.assign(viewer, settings).settled();
          return count;
        },
        settings,
      );
    const settings = { ...room, layers: ["quasihyperbolic"], radii: [1], window: [0, 0, 10, 6], margin: 0.5 };
    expect(await countEvents(settings)).toBeGreaterThan(0);
    expect(await countEvents(settings)).toBe(0);
    const screen = await screenOf(page);
    await drag(page, screen(room.from), screen([2, 2]));
    expect((await read(page)).from).not.toEqual(room.from);
    await assign(page, settings);
    expect((await read(page)).from).toEqual(room.from);
    const refused = { domain: { outer: [[0, 0], [1]] } };
    expect(await countEvents(refused)).toBeGreaterThan(0);
    expect(await countEvents(refused)).toBe(0);
  });

  test("on a phone every tool has a label, and a notice stands clear of the picture", async () => {
    const phone = { viewport: { width: 340, height: 700 }, hasTouch: true, isMobile: true };
    const page = await openPage({ ...room, to: [12, 1 / 3] }, phone);
    const labels = await page.locator(".toolbar :is(button, summary):visible").allInnerTexts();
    expect(labels.join(" ")).toBe("Open Move Draw Edit Bend Erase Undo Redo Link Export");
    const [stage, notice] = await Promise.all([".stage", ".message"].map((name) => page.locator(name).boundingBox()));
    expect(notice.y).toBeGreaterThanOrEqual(stage.y + stage.height);
    expect((await read(page)).message).toMatch(/^B lies outside.*\(10,\s0\.333\)/);
  });
});
