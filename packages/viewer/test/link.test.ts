import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../src/state/link.js";
import { MARKUP, pond } from "./samples.js";

// Links like these have been handed out. They must keep their meaning, so never edit them.
test("links of version 1 open", async () => {
  const settings = "from=0.1,-2&to=3e-9,4&third=5,6&layers=balls,grid&metric=hyperbolic&radii=1,2&grid-h=0.1&grid-m=8";
  expect(await readLink(`#v=1&${settings}&window=0,1,2,3&domain=asterisk:5`)).toEqual({
    domain: "asterisk:5",
    from: [0.1, -2],
    to: [3e-9, 4],
    third: [5, 6],
    layers: ["balls", "grid"],
    metric: "hyperbolic",
    radii: [1, 2],
    gridH: 0.1,
    gridM: 8,
    window: [0, 1, 2, 3],
  });
  expect(await readLink("#v=1&z=eJyrVsovLUktUrKKjjbQMYjViTYBkwY6xrGxOkoFpXnJJaVFqcUgeUMdw9jYWgB1YA8a")).toEqual({
    domain: {
      outer: [
        [0, 0],
        [4, 0],
        [0, 3],
      ],
      punctures: [[1, 1]],
    },
  });
});

test("a link keeps the settings of a route", async () => {
  const via = [
    [1, 2],
    [3, 4],
  ];
  const state = { domain: "hole", via, margin: 0.25, thin: 0.5, metric: "weighted", weight: "max(1, x) + 1/d^2 & y" };
  expect(await readLink(await writeLink(state))).toEqual(state);
});

test("a link keeps every bit, of 10,000 vertices too", async () => {
  const outer = Array.from({ length: 10_000 }, (_, i) => [Math.cos(i), Math.sin(i)]);
  const state = { domain: { ...pond, outer, name: `${MARKUP} 湖` }, from: [1 / 3, 1e21], to: [-1e-300, 0], layers: [] };
  expect(await readLink(new URL(`file:///page.html#${await writeLink(state)}`).hash)).toEqual(state);
});

test("a domain too large for a link says so", async () => {
  const domain = { name: randomBytes(800_000).toString("base64") };
  await expect(writeLink({ domain })).rejects.toThrow(/Export it as JSON/);
});

test("another fragment is left alone, and a bad link names its fault", async () => {
  const link = await writeLink({ domain: pond });
  expect(await readLink("#section-2")).toBeUndefined();
  await expect(readLink(link.slice(0, -8))).rejects.toThrow(/cut short/);
  await expect(readLink("v=2&domain=disk")).rejects.toThrow(/newer version/);
  await expect(readLink("v=1&domain=disk&from=1")).rejects.toThrow('from must be a point x,y, not "1".');
  await expect(readLink("v=1&domain=disk&layers=bals")).rejects.toThrow(/layers must be some of/);
});
