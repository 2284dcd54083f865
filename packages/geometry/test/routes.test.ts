import { allGeodesics, createDomain, geodesic } from "@hypath/geometry";
import { expect, test } from "vitest";
import { FreeSpace } from "../src/margin/free-space.js";
import { shortenRoute } from "../src/polyline/shorten-route.js";
import { shortestCurves } from "../src/routes/shortest-curves.js";
import { seededRandom } from "./support/random-domains.js";
import { rectangle, times } from "./support/shapes.js";

const POLYLINE = { method: "polyline" };
const PITCH = Math.sqrt(3);

/** Punctures at the given heights, with a gate between each two. At height 0 both sides of each are equally short. */
function chain(heights) {
  const count = heights.length;
  const gates = times(count - 1, (i) =>
    [1, -1].map((side) => [
      [PITCH * (i + 0.5), side / 2],
      [PITCH * (i + 0.5), side],
    ]),
  );
  const domain = createDomain({
    outer: rectangle(-2, -1, PITCH * count + 1, 1),
    punctures: heights.map((height, i) => [PITCH * i, height]),
    slits: gates.flat(),
  });
  const [from, to] = [
    [-PITCH / 2, 0],
    [PITCH * (count - 0.5), 0],
  ];
  const routeBy = (sideOf) => [
    from,
    ...heights.flatMap((_, i) => [
      [PITCH * i, sideOf(i) / 2],
      [PITCH * (i + 0.5), 0],
    ]),
  ];
  return { domain, from, to, routeBy };
}

test("the best of 2^50 near-ties is found with a few solves for each puncture", () => {
  const random = seededRandom(3);
  const heights = times(50, () => (random() < 0.5 ? -1 : 1) * 1e-4 * (1 + random()));
  const { domain, from, to, routeBy } = chain(heights);
  let solves = 0;
  const solveRoute = (route) => {
    solves++;
    return shortenRoute(new FreeSpace(domain), route, { tolerance: 1e-7 });
  };
  const [best] = shortestCurves(new FreeSpace(domain), from, to, { tolerance: 1e-7, limit: 1 }, solveRoute).curves;
  expect(solves).toBeLessThan(8 * heights.length);
  const wider = solveRoute(routeBy((i) => -Math.sign(heights[i])));
  const oneWrong = solveRoute(routeBy((i) => (i === 20 ? 1 : -1) * Math.sign(heights[i])));
  expect(Math.abs(best.distance - wider.distance)).toBeLessThanOrEqual(best.error);
  expect(best.error).toBeLessThan(oneWrong.distance - wider.distance);
});

test("all of 2^6 ties are found, each once, and a lower limit is reported", () => {
  const { domain, from, to } = chain(times(6, () => 0));
  const all = allGeodesics(domain, from, to, { limit: 64 });
  const sides = ({ path }) => times(6, (i) => Math.sign(path.find(([x]) => x >= PITCH * i)[1])).join();
  expect(new Set(all.map(sides)).size).toBe(64);
  expect([all.length, all.truncated]).toEqual([64, false]);
  const some = allGeodesics(domain, from, to, { ...POLYLINE, limit: 5 });
  expect([some.length, some.truncated]).toEqual([5, true]);
});

test("only the punctures that are on the axis give ties", () => {
  const { domain, from, to } = chain([0, 1e-4, 0, -1e-4, 1e-4, 0]);
  expect(allGeodesics(domain, from, to, POLYLINE)).toHaveLength(8);
});

test.each([0, 1e-3])("a lattice shaken by %d agrees with trying every staircase", (shake) => {
  const random = seededRandom(8);
  const punctures = times(49, (i) => [(i % 7) + shake * random(), Math.floor(i / 7) + shake * random()]);
  const domain = createDomain({ outer: rectangle(-1, -1, 7, 7), punctures });
  const staircases = (x, y) => {
    if (x > 4.5 || y > 4.5) return [];
    if (x === 4.5 && y === 4.5) return [[[x, y]]];
    return [...staircases(x + 1, y), ...staircases(x, y + 1)].map((rest) => [[x, y], ...rest]);
  };
  const lengths = staircases(1.5, 0.5).map(
    (route) => shortenRoute(new FreeSpace(domain), route, { tolerance: 1e-7 }).distance,
  );
  const least = Math.min(...lengths);
  const found = allGeodesics(domain, [1.5, 0.5], [4.5, 4.5]);
  expect(found[0].distance / least).toBeCloseTo(1, 6);
  expect(found).toHaveLength(lengths.filter((length) => length < least * (1 + 2e-7)).length);
});

test("a narrow gate is taken only while it is shorter than the way round", () => {
  const passesGate = (half) => {
    const domain = createDomain({
      slits: [
        [
          [0, half],
          [0, 1e4],
        ],
        [
          [0, -half],
          [0, -1e4],
        ],
      ],
    });
    return geodesic(domain, [-1, 0], [1, 0], POLYLINE).path.every(([, y]) => Math.abs(y) < 1);
  };
  expect([passesGate(1e-4), passesGate(1e-8)]).toEqual([true, false]);
});

test("an end in line with a slit's side gets the right bank", () => {
  const spiral = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -0.5],
    [0.5, -0.5],
    [0.5, 0.5],
  ];
  const domain = createDomain({ outer: rectangle(-2, -2, 2, 2), slits: [spiral] });
  const inLine = geodesic(domain, [0, 0], [1.5, -1], POLYLINE);
  expect(inLine.distance).toBeCloseTo(geodesic(domain, [0, 0], [1.5, -1 - 1e-9], POLYLINE).distance, 6);
});

test("a door of 1e-6 in a long corridor's wall is found", () => {
  const slits = [
    [
      [0, 2],
      [50, 2],
    ],
    [
      [50 + 1e-6, 2],
      [199, 2],
    ],
  ];
  const domain = createDomain({ outer: rectangle(0, 0, 200, 4), slits });
  const { path } = geodesic(domain, [1, 1], [1, 3], POLYLINE);
  expect(Math.max(...path.map(([x]) => x))).toBeCloseTo(50, 3);
});

test("dead ends are not explored, however many and sharp", () => {
  const spikes = 5000;
  const outer = times(2 * spikes, (i) => {
    const radius = i % 2 === 0 ? 1 : 1.1;
    return [radius * Math.cos((Math.PI * i) / spikes), radius * Math.sin((Math.PI * i) / spikes)];
  });
  const domain = createDomain({ outer, punctures: [[0, 0.2]] });
  const [from, to] = [
    [1 - 1e-12, 0],
    [-1 + 1e-12, 0],
  ];
  const result = geodesic(domain, from, to, { ...POLYLINE, tolerance: 1e-6 });
  const smooth = geodesic(
    createDomain({ outer: { type: "disk", center: [0, 0], radius: 1 }, punctures: [[0, 0.2]] }),
    from,
    to,
  );
  expect(result.distance).toBeLessThan(smooth.distance);
  expect(result.distance).toBeGreaterThan(smooth.distance - 0.5);
});
