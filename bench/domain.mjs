// How the set-up of a domain and its clearance query grow with the number of vertices.
import { createDomain } from "@hypath/geometry";
import { regionsOf } from "@hypath/geometry/internal";
import { bestTime, printTable } from "./timing.mjs";

const list = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const polar = (n, radius) =>
  list(n, (i) => [radius(i) * Math.cos((2 * Math.PI * i) / n), radius(i) * Math.sin((2 * Math.PI * i) / n)]);
const noise = (i) => (Math.sin(12.9898 * i) * 43758.5453 + 1e5) % 1;
const slanted = ([x, y]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
const square = (x, y, size) => list(4, (i) => [x + size * (((i + 1) >> 1) & 1), y + size * (i >> 1)]);

function comb(n) {
  const teeth = list(n, (i) => [Math.floor(i / 2) / n, (i + 1) & 2 ? 1 : 0.01]);
  return [...teeth, [0.5, 0], [0, 0]].map(slanted);
}

/** A corridor that winds 50 times. */
function spiral(n) {
  const wall = (offset) =>
    list(n / 2, (i) => [Math.cos, Math.sin].map((f) => (1 + offset + (100 * i) / n) * f((200 * Math.PI * i) / n)));
  return [...wall(0.5), ...wall(0).reverse()];
}

function scattered(count, make) {
  const side = Math.ceil(Math.sqrt(count));
  return {
    outer: square(-1, -1, side + 2),
    items: list(count, (i) => make((i % side) + noise(i) / 2, Math.floor(i / side) + noise(-i) / 2)),
  };
}

const FAMILIES = {
  "regular polygon": (n) => ({ outer: polar(n, () => 1) }),
  "the same, with a slit across": (n) => ({
    outer: polar(n, () => 1),
    slits: [
      [
        [-2, 0.1],
        [2, 0.3],
      ],
    ],
  }),
  "slanted comb": (n) => ({ outer: comb(n) }),
  "star, radii 0.5 and 1": (n) => ({ outer: polar(n, (i) => (i % 2 ? 0.5 : 1)) }),
  "star, radii 1e-6 and 1": (n) => ({ outer: polar(n, (i) => (i % 2 ? 1e-6 : 1)) }),
  "star, random radii": (n) => ({ outer: polar(n, (i) => 0.01 + noise(i)) }),
  "spiral of 50 turns": (n) => ({ outer: spiral(n) }),
  "n/10 square holes": (n) => {
    const { outer, items } = scattered(n / 10, (x, y) => square(x, y, 0.3));
    return { outer, holes: items };
  },
  "n/10 punctures": (n) => {
    const { outer, items } = scattered(n / 10, (x, y) => [x, y]);
    return { outer, punctures: items };
  },
};

function measure(spec) {
  const setUp = bestTime(() => regionsOf(createDomain(spec)), { runs: 3 });
  const domain = createDomain(spec);
  const [x0, y0, x1, y1] = domain.box;
  const points = list(2000, (i) => [x0 + (x1 - x0) * noise(i), y0 + (y1 - y0) * noise(i + 0.5)]);
  const query = bestTime(() => points.map((point) => domain.clearance(point)));
  return { setUp, query, parse: bestTime(JSON.parse.bind(null, JSON.stringify(spec)), { runs: 3 }) };
}

printTable(
  ["Domain, n = 100,000", "Set-up / JSON.parse of it", "Set-up / that at n = 10,000", "Clearance / that at n = 10,000"],
  Object.entries(FAMILIES).map(([name, make]) => {
    const [small, large] = [1e4, 1e5].map((n) => measure(make(n)));
    return [name, large.setUp / large.parse, large.setUp / small.setUp, large.query / small.query];
  }),
);
