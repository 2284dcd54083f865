import { readFileSync } from "node:fs";

export function fixture(name) {
  return JSON.parse(readFileSync(new URL(`../../../fixtures/${name}.json`, import.meta.url), "utf8"));
}

export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const ring = (...values) => Array.from({ length: values.length / 2 }, (_, i) => values.slice(2 * i, 2 * i + 2));

export const rectangle = (width, height = 1) => ring(0, 0, width, 0, width, height, 0, height);

const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];
const between = (random, low, high) => low + Math.floor((high - low + 1) * random());
const tiny = (random, digits) => 10 ** (-digits * random());

export function star(count, random, radius = () => 0.3 + 0.7 * random()) {
  return Array.from({ length: count }, (_, i) => polar(radius(), (2 * Math.PI * (i + 0.45 * random())) / count));
}

/** Random points joined in random order, with crossings undone one by one. */
export function untangled(count, random) {
  const points = Array.from({ length: count }, () => [random(), random()]);
  const side = (a, b, p) => Math.sign((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]));
  for (let crossed = true; crossed; ) {
    crossed = false;
    for (let i = 0; i < count; i++) {
      for (let j = i + 2; j < count - (i === 0 ? 1 : 0); j++) {
        const [a, b, c, d] = [points[i], points[i + 1], points[j], points[(j + 1) % count]];
        if (side(a, b, c) === side(a, b, d) || side(c, d, a) === side(c, d, b)) continue;
        points.splice(i + 1, j - i, ...points.slice(i + 1, j + 1).reverse());
        crossed = true;
      }
    }
  }
  return points;
}

/** Two graphs over the same interval, which come very close in places. */
function necks(random) {
  const spine = Array.from({ length: between(random, 3, 12) }, (_, i) => [i + 0.8 * random(), random()]);
  const upper = spine.map(([x, y]) => [x, y + (random() < 0.5 ? tiny(random, 8) : 1 + random())]);
  return { outer: [...spine, ...upper.reverse()] };
}

function comb(random) {
  const teeth = Array.from({ length: between(random, 2, 8) }, (_, i) => {
    const [right, top] = [i + 0.9 * tiny(random, 5), 1 + 10 * random()];
    const lean = random() < 0.5 ? right : i + (right - i) * (0.01 + random());
    return ring(right, 0, lean, top, i, top, i, 0);
  });
  const depth = -tiny(random, 3);
  return { outer: [[-0.5, depth], [teeth.length, depth], [teeth.length, 0], ...teeth.reverse().flat(), [-0.5, 0]] };
}

/** A box with slits from the floor and the ceiling, which bend, branch and nearly touch. */
function slitBox(random) {
  const count = between(random, 1, 5);
  const slits = Array.from({ length: count }, (_, i) => {
    const [x, y, tip] = [i + 0.5, 0.1 + 0.4 * random(), 1 - 0.4 * tiny(random, 7)];
    const bend = [x + (random() < 0.5 ? 0 : 0.2 * random()), y];
    const second = random() < 0.5 ? [bend, [x - 0.3 * random() - 0.05, y + 0.1]] : ring(x, 1, x, (1 + tip) / 2);
    return [[[x, 0], bend, [x, tip]], second];
  });
  return { outer: rectangle(count), slits: slits.flat() };
}

/** A maze on a square lattice, whose walls are slits. */
function maze(random) {
  const size = between(random, 3, 7);
  const inner = (x, y) => x > 0 && y > 0 && x < size && y < size;
  const joined = new Set();
  const slits = [];
  while (joined.size < (size - 1) ** 2) {
    const [x, y] = [between(random, 1, size - 1), between(random, 1, size - 1)];
    const [u, v] = ring(x + 1, y, x - 1, y, x, y + 1, x, y - 1)[between(random, 0, 3)];
    if (joined.has(`${x},${y}`) || (inner(u, v) && !joined.has(`${u},${v}`))) continue;
    joined.add(`${x},${y}`);
    slits.push(ring(u, v, x, y));
  }
  return { outer: rectangle(size, size), slits };
}

const mapped = (points, change) => ({ outer: points.map(change) });

/** Makers of random simply connected polygons, each hard in its own way. */
export const families = {
  star: (random) => ({ outer: star(between(random, 3, 40), random) }),
  spiky: (random) => ({ outer: star(between(random, 5, 30), random, () => tiny(random, 5)) }),
  untangled: (random) => ({ outer: untangled(between(random, 4, 60), random) }),
  flattened(random) {
    const height = tiny(random, 6);
    return mapped(untangled(between(random, 3, 14), random), ([x, y]) => [x, y * height]);
  },
  surveyed: (random) => mapped(untangled(between(random, 4, 25), random), ([x, y]) => [5e5 + 100 * x, 7e6 + 100 * y]),
  necks,
  comb,
  slitBox,
  maze,
};

/** A point near a random vertex or side, from 1 down to 10^−digits of that side's length away. */
export function pointIn(domain, random, digits = 1) {
  const { outer, slits = [] } = domain.spec;
  const chains = [[...outer, outer[0]], ...slits];
  for (;;) {
    const chain = chains[random() < 0.5 ? 0 : between(random, 0, chains.length - 1)];
    const i = between(random, 0, chain.length - 2);
    const [a, b, t] = [chain[i], chain[i + 1], random() < 0.3 ? 0 : random()];
    const [dx, dy] = polar(gap(a, b) * tiny(random, digits), 2 * Math.PI * random());
    const point = [a[0] + t * (b[0] - a[0]) + dx, a[1] + t * (b[1] - a[1]) + dy];
    if (domain.contains(point) && domain.clearance(point) > 1e-13 * Math.hypot(...point)) return point;
  }
}

/** The mirror image in the diagonal, begun at another vertex. It is exact, and is solved in quite another way. */
export function mirrored({ outer, slits = [] }) {
  const swap = (chain) => chain.map(([x, y]) => [y, x]);
  return { outer: swap([...outer.slice(1), outer[0]]), slits: slits.map(swap) };
}
