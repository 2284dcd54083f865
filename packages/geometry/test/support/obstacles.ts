// Families of domains with many obstacles, which the tests and the benchmark share.
// obstacleFamilies[name](m, seed) is about m by m of them, crossed corner to corner.
const rectangle = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
const square = (x, y, half) => rectangle(x - half, y - half, x + half, y + half);
const around = (x, y, r, count, turn) =>
  Array.from({ length: count }, (_, k) => [
    x + r * Math.cos(turn + (2 * Math.PI * k) / count),
    y + r * Math.sin(turn + (2 * Math.PI * k) / count),
  ]);

function randomFrom(seed) {
  let state = (seed * 7919 + 12345) % 2147483647;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** `make` gives the obstacle at the lattice point (i, j), or nothing. */
const field =
  (key, make) =>
  (m, seed = 1) => {
    const random = randomFrom(seed);
    const shake = (size) => size * (random() - 0.5);
    const all = Array.from({ length: m * m }, (_, k) =>
      make({ i: 1 + (k % m), j: 1 + Math.floor(k / m), m, random, shake }),
    );
    return {
      domain: { outer: rectangle(0, 0, m + 1, m + 1), [key]: all.filter(Boolean) },
      from: [0.4, 0.4],
      to: [m + 0.6, m + 0.6],
    };
  };

/** A maze with one way between any two cells. */
function maze(m, seed = 1) {
  const random = randomFrom(seed);
  const [seen, doors, stack] = [new Set(["0,0"]), new Set(), [[0, 0]]];
  while (stack.length) {
    const [x, y] = stack.at(-1);
    const free = [
      [x + 1, y],
      [x - 1, y],
      [x, y + 1],
      [x, y - 1],
    ].filter((p) => p.every((v) => v >= 0 && v < m) && !seen.has(`${p}`));
    const next = free[Math.floor(random() * free.length)];
    if (!next) stack.pop();
    else {
      stack.push(next);
      seen.add(`${next}`);
      doors.add(`${x + next[0]},${y + next[1]}`);
    }
  }
  const slits = [];
  for (let x = 0; x < m; x++)
    for (let y = 0; y < m; y++) {
      if (x + 1 < m && !doors.has(`${2 * x + 1},${2 * y}`))
        slits.push([
          [x + 1, y],
          [x + 1, y + 1],
        ]);
      if (y + 1 < m && !doors.has(`${2 * x},${2 * y + 1}`))
        slits.push([
          [x, y + 1],
          [x + 1, y + 1],
        ]);
    }
  return { domain: { outer: rectangle(0, 0, m, m), slits }, from: [0.5, 0.5], to: [m - 0.5, m - 0.5] };
}

export const obstacleFamilies = {
  lattice: field("punctures", ({ i, j }) => [i, j]),
  "nearly-a-lattice": field("punctures", ({ i, j, shake }) => [i + shake(1e-3), j + shake(1e-3)]),
  scattered: field("punctures", ({ m, random }) => [0.7 + random() * (m - 0.4), 0.7 + random() * (m - 0.4)]),
  pillars: field("holes", ({ i, j }) => square(i, j, 0.125)),
  blocks: field("holes", ({ i, j }) => square(i, j, 0.375)),
  rocks: field("holes", ({ i, j, random, shake }) =>
    around(i + shake(0.3), j + shake(0.3), 0.1 + 0.22 * random(), 3 + Math.floor(4 * random()), 7 * random()),
  ),
  bricks: field("slits", ({ i, j }) => [
    [i - 0.625 + (j % 2) / 2, j],
    [i + 0.125 + (j % 2) / 2, j],
  ]),
  pixels: field(
    "holes",
    ({ i, j, m, random }) => random() < 0.1 && i + j > 6 && i + j < 2 * m - 4 && square(i, j, 0.5),
  ),
  forest: field("holes", ({ i, j, random, shake }) => ({
    type: "disk",
    center: [i + shake(0.4), j + shake(0.4)],
    radius: 0.05 + 0.22 * random(),
  })),
  maze,
};
