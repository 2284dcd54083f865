import { gzipSync } from "node:zlib";
import { builtinDomain, hyperbolic } from "@hypath/conformal";
import { createDomain, distance, geodesic } from "@hypath/geometry";
import { toSvg } from "@hypath/viewer/figure";
import { expect, test } from "vitest";
import { generate } from "../scripts/generate.mjs";
import {
  choose,
  describeInChromium,
  drag,
  embed,
  openPage,
  press,
  read,
  save,
  screenOf,
  settled,
  type,
  visit,
} from "./browser.js";
import { MARKUP, rectangle } from "./samples.js";

const room = { domain: { outer: rectangle(0, 0, 10, 6) }, from: [1, 1], to: [9, 1] };

function expectDistance({ domain, from, to, shown, message }) {
  expect(message).toBe("");
  expect(Number(shown.quasihyperbolic) / distance(createDomain(domain), from, to)).toBeCloseTo(1, 7);
}

test("the script is within its budget, and the module loads on a server", async () => {
  expect(gzipSync(await generate(), { level: 9 }).length).toBeLessThanOrEqual(250_000);
  expect((await import("@hypath/viewer")).HypathViewer).toBeTypeOf("function");
});

describeInChromium("<hypath-viewer>", () => {
  test("a file's name in place of its text is explained", async () => {
    const page = await openPage({ domain: "maps/lake.geojson" });
    expect(await page.getByText(/fetches nothing.*text of maps\/lake.geojson/).count()).toBe(1);
  });

  test("the distances follow a dragged point, and agree with the library", async () => {
    const page = await openPage({ domain: "octagon" });
    await page.evaluate(() =>
      addEventListener("hypath-result", ({ detail }) => Object.assign(window, { [detail.layer]: detail })),
    );
    const screen = await screenOf(page);
    await drag(page, screen([0, 1]), screen([3, -2]));
    const state = await read(page);
    expect(state.to).toEqual([expect.closeTo(3, 1), expect.closeTo(-2, 1)]);
    expectDistance(state);
    const rho = distance(createDomain(state.domain), state.from, state.to, { metric: hyperbolic });
    expect(Number(state.shown.hyperbolic)).toBeCloseTo(rho, 7);
    expect(await page.evaluate("hyperbolic")).toMatchObject({ to: state.to, distance: expect.closeTo(rho, 7) });

    await drag(page, screen(state.to), screen([-3, 3]));
    expect(await read(page)).toMatchObject({
      message: expect.stringMatching(/^B lies outside/),
      shown: { hyperbolic: "" },
    });
    await type(page, "Control+z");
    expect(await read(page)).toEqual(state);
  });

  test("holes, slits and punctures are drawn, and an invalid edit shows its cause and can be undone", async () => {
    const page = await openPage(room);
    const screen = await screenOf(page);
    const draw = async (tool, points) => {
      await choose(page, "Draw", tool);
      for (const point of points) await page.mouse.click(...screen(point));
    };
    await draw("Draw a hole", [
      [4, 2],
      [6, 2],
      [5, 4],
      [4, 2],
    ]);
    await draw("Draw a slit", [
      [3, 0],
      [3, 3],
      [3, 3],
    ]);
    await draw("Add a puncture", [[8, 4]]);
    const drawn = await read(page);
    expect(drawn.domain).toEqual({
      outer: [
        [0, 0],
        [3, 0],
        [10, 0],
        [10, 6],
        [0, 6],
      ],
      holes: [
        [
          [4, 2],
          [6, 2],
          [5, 4],
        ],
      ],
      slits: [
        [
          [3, 0],
          [3, 3],
        ],
      ],
      punctures: [[8, 4]],
    });
    expectDistance(drawn);

    await press(page, "Edit vertices");
    await drag(page, screen([10, 6]), screen([8, -0.4]));
    const crossed = await read(page);
    expect(crossed.message).toMatch(/crosses itself/);
    expect(crossed.domain.holes).toEqual(drawn.domain.holes);
    await press(page, "Undo");
    expect(await read(page)).toEqual(drawn);
    await press(page, "Redo");
    expect(await read(page)).toEqual(crossed);

    await draw("Draw a new domain", [
      [1, 1],
      [8, 1],
      [5, 5],
      [1, 1],
    ]);
    expectDistance(await read(page));
    await press(page, "Erase");
    await page.mouse.click(...screen([3, 3]));
    expect((await read(page)).message).toMatch(/boundary/);
  });

  test("the keyboard alone moves points and edits the domain", async () => {
    const page = await openPage(room);
    await page.locator(".pin").first().focus();
    await type(page, "ArrowUp ArrowRight");
    await page.getByRole("button", { name: "Edit vertices" }).focus();
    await type(page, "Enter n Space ArrowDown Space n n Delete");
    const state = await read(page);
    expect(state).toMatchObject({
      from: [1.5, 1.5],
      domain: {
        outer: [
          [0, -0.5],
          [10, 0],
          [0, 6],
        ],
      },
    });
  });

  test("fingers drag and pinch at a phone's width", async () => {
    const page = await openPage(room, { viewport: { width: 340, height: 700 }, hasTouch: true, isMobile: true });
    const session = await page.context().newCDPSession(page);
    const swipe = async (start, end) => {
      for (const [type, points] of [
        ["touchStart", start],
        ["touchMove", end],
        ["touchEnd", []],
      ]) {
        await session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
      }
    };
    const screen = await screenOf(page);
    await swipe([screen([9, 1])], [screen([7, 4])]);
    expect((await read(page)).to).toEqual([expect.closeTo(7, 1), expect.closeTo(4, 1)]);
    await swipe(
      [
        [4, 2],
        [6, 2],
      ].map(screen),
      [
        [3, 2],
        [7, 2],
      ].map(screen),
    );
    const zoomed = await screenOf(page);
    expect((zoomed([1, 0])[0] - zoomed([0, 0])[0]) / (screen([1, 0])[0] - screen([0, 0])[0])).toBeCloseTo(2, 1);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(340);
  });

  test("every layer is computed, and exported with the figure code", async () => {
    const layers = "quasihyperbolic ties pieces third bifurcations medial-axis balls field grid".split(" ");
    const settings = { from: [-2, 0], to: [0, 1], third: [0, -1], layers, radii: [1], gridH: 0.1, gridM: 2 };
    const page = await openPage({ domain: "octagon", ...settings });
    const { spec } = builtinDomain("octagon");
    const onGrid = geodesic(createDomain(spec), [-2, 0], [0, 1], { grid: { h: 0.1, m: 2 } });
    expect(Number((await read(page)).shown.grid)).toBeCloseTo(onGrid.distance, 8);
    const figure = await page.$eval("hypath-viewer", (viewer) => viewer.toFigure());
    expect(figure.layers.map(({ type }) => type).join(" ")).toMatch(/^field medial-axis balls geodesics geodesics/);
    expect(figure.layers.find(({ type }) => type === "bifurcations").points).toEqual([
      [expect.closeTo(-1, 9), expect.closeTo(0, 9)],
    ]);
    const svg = String(await save(page, "SVG figure"));
    expect(svg).toBe(toSvg(figure));
    const png = await save(page, "PNG image");
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 3 * svg.match(/width="(\d+)/)[1]]);
    expect(JSON.parse(await save(page, "Domain as JSON"))).toEqual(spec);
  });

  test("the grid path of an unbounded domain does not depend on the view", async () => {
    const page = await openPage({ domain: "half-plane", layers: ["grid"], gridH: 0.25 });
    const { shown } = await read(page);
    expect(Number(shown.grid)).toBeGreaterThan(0);
    await page.$eval("hypath-viewer", (viewer) => Object.assign(viewer, { window: [50, 50, 51, 51] }).window);
    expect((await read(page)).shown).toEqual(shown);
  });

  test("a link restores an edited domain, the points, the layers and the view", async () => {
    const page = await openPage({ domain: "hole" });
    const screen = await screenOf(page);
    await choose(page, "Draw", "Add a puncture");
    await page.mouse.click(...screen([10, 4]));
    await page.getByText("Study the domain").click();
    await page.getByLabel("Medial axis").check();
    await press(page, "Zoom in");
    const state = await read(page);
    await page.waitForURL(({ hash }) => hash.includes(`window=${state.window}`));
    expect(await read(await visit(page.url()))).toEqual(state);
    expect((await read(await visit(page.url().slice(0, -9)))).message).toMatch(/cut short/);
  });

  test("a domain is picked, pasted or dropped, and a bad file loses nothing", async () => {
    const page = await openPage(room);
    await page.getByLabel("Example domain").selectOption("punctured-chain");
    expect((await read(page)).shown).toMatchObject({
      ties: "16 paths",
      quasihyperbolic: (5 * Math.PI).toPrecision(10),
    });
    const transfer = (kind, text) =>
      page.evaluate(
        ([kind, text]) => {
          const data = new DataTransfer();
          if (kind === "paste") data.setData("text/plain", text);
          else data.items.add(new File([text], "lake.txt"));
          const init = { clipboardData: data, dataTransfer: data, bubbles: true, composed: true };
          const stage = document.querySelector("hypath-viewer").shadowRoot.querySelector(".stage");
          stage.focus();
          stage.dispatchEvent(kind === "paste" ? new ClipboardEvent(kind, init) : new DragEvent(kind, init));
        },
        [kind, text],
      );
    await transfer("paste", "[0; 4; 4+3i]");
    expect((await read(page)).domain.outer).toEqual([
      [0, 0],
      [4, 0],
      [4, 3],
    ]);
    await transfer("drop", "POLYGON ((500000 6700000, 500900 6700000, 500000 6700300, 500000 6700000))");
    const dropped = await read(page);
    expect(dropped.from[0]).toBeGreaterThan(500_000);
    expectDistance(dropped);
    await transfer("drop", '{"outer": [[0, 0], [1]]}');
    expect(await read(page)).toEqual({ ...dropped, message: expect.stringMatching(/^lake\.txt.*point 2/) });
  });

  test("two viewers on a page keep apart, and a removed one frees its Workers", async () => {
    const page = await embed(`
      <hypath-viewer domain="half-plane" from="0,1" to="0,4" layers="quasihyperbolic"></hypath-viewer>
      <hypath-viewer layers="quasihyperbolic" controls="distances"></hypath-viewer>
      <script>
        const [first, second] = document.querySelectorAll("hypath-viewer");
        Object.assign(second, { from: [1, 0], to: [0, 1], domain: { punctures: [[0, 0]] } });
      </script>`);
    await page.evaluate("first.to = [0, 8]");
    expect(Number((await read(page, 0)).shown.quasihyperbolic)).toBeCloseTo(Math.log(8), 8);
    expect(Number((await read(page, 1)).shown.quasihyperbolic)).toBeCloseTo(Math.PI / 2, 8);
    await expect(page.evaluate("first.to = [0, NaN]")).rejects.toThrow(/to must be a point/);
    await page.evaluate("first.remove(); second.remove()");
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
    await page.evaluate("document.body.append(first)");
    expect(Number((await read(page)).shown.quasihyperbolic)).toBeCloseTo(Math.log(8), 8);
  });

  // Pages like this one have been published. It must keep its meaning, so never edit it.
  test("the attributes, properties, methods and events of the first release work", async () => {
    const page = await embed(`
      <hypath-viewer domain="half-plane" from="0,1" to="0,4" third="0,2" layers="hyperbolic third balls grid"
        metric="hyperbolic" radii="0.5 1" grid-h="0.25" grid-m="2" window="-3,0,3,5" theme="dark" controls="none">
      </hypath-viewer>
      <script>
        const heard = {};
        for (const type of ["hypath-result", "hypath-error", "hypath-change"])
          addEventListener(type, ({ detail }) => (heard[type + " " + (detail?.layer ?? "")] = detail));
      </script>`);
    const properties = await page.$eval("hypath-viewer", async (viewer) => {
      const { from, to, third, layers, metric, radii, gridH, gridM, window, shadowRoot } = viewer;
      const { colorScheme } = shadowRoot.querySelector("[part=frame]").style;
      const formats = [viewer.toSvg({ width: 300 }).slice(0, 4), (await viewer.toPng()).type];
      return [from, to, third, layers, metric, radii, gridH, gridM, window, colorScheme, formats].join(" ");
    });
    expect(properties).toBe(
      "0,1 0,4 0,2 hyperbolic,third,balls,grid hyperbolic 0.5,1 0.25 2 -3,0,3,5 dark <svg,image/png",
    );
    expect(await page.locator(".toolbar").isVisible()).toBe(false);
    expect(await page.evaluate("heard")).toMatchObject({
      "hypath-change ": null,
      "hypath-result hyperbolic": {
        distance: expect.closeTo(Math.log(4), 9),
        geodesics: [{ path: expect.any(Array) }],
        truncated: false,
        toThird: { distance: expect.closeTo(Math.log(2), 9) },
        bifurcations: [],
      },
      "hypath-result balls": { balls: [{ radius: 0.5 }, { radius: 1 }] },
      "hypath-result grid": { from: [0, 1], to: [0, 4] },
    });
    await page.$eval("hypath-viewer", (viewer) => viewer.setAttribute("to", "0,-1"));
    await settled(page);
    expect(await page.evaluate("heard['hypath-error hyperbolic']")).toMatchObject({
      code: "point-outside",
      argument: "to",
    });
    await page.$eval("hypath-viewer", (viewer) => viewer.setAttribute("src", "data:,[[0,-2],[9,-2],[0,9],[-9,0]]"));
    expect((await read(page)).domain.outer).toHaveLength(4);
  });

  test("a security policy that forbids Workers is explained", async () => {
    const page = await embed(`
      <meta http-equiv="Content-Security-Policy" content="worker-src 'none'"><hypath-viewer></hypath-viewer>`);
    expect((await read(page)).message).toMatch(/must allow blob: workers/);
  });

  test("a long computation holds up neither the geodesic nor the request that replaces it", async () => {
    const page = await openPage({ ...room, layers: ["quasihyperbolic"] });
    const order = await page.$eval("hypath-viewer", async (viewer) => {
      const layers = [];
      viewer.addEventListener("hypath-result", ({ detail }) => layers.push(detail.layer));
      // Ten million nodes.
      Object.assign(viewer, { gridH: 0.0025, gridM: 8, to: [9, 5], layers: ["quasihyperbolic", "grid"] });
      await new Promise((resolve) => viewer.addEventListener("hypath-result", resolve));
      viewer.gridH = 0.1;
      await viewer.settled();
      return layers;
    });
    expect(order).toEqual(["quasihyperbolic", "grid"]);
  });

  test("markup in a domain's name stays text", async () => {
    const page = await openPage({ ...room, domain: { ...room.domain, name: MARKUP } });
    expect((await read(page)).domain.name).toBe(MARKUP);
    expect(await page.title()).toContain(MARKUP);
    expect(await page.locator("option:checked").first().textContent()).toBe(MARKUP);
    const exported = await page.$eval("hypath-viewer", (viewer) => {
      const svg = new DOMParser().parseFromString(viewer.toSvg(), "image/svg+xml");
      return [svg.querySelector("title").textContent, svg.querySelectorAll("img, parsererror").length];
    });
    expect(exported).toEqual([MARKUP, 0]);
    expect([await page.locator("img").count(), await page.evaluate("window.ran")]).toEqual([0, undefined]);
  });

  test("the picture is painted in the reader's colour scheme", async () => {
    const page = await openPage(room);
    const brightness = () =>
      page.$eval(".stage canvas", (canvas) => canvas.getContext("2d").getImageData(380, 270, 1, 1).data[1]);
    expect(await brightness()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: "dark" });
    await settled(page);
    await expect.poll(brightness, { timeout: 30_000 }).toSatisfy((green) => green > 0 && green < 80);
  });
});
