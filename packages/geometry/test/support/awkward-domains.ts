import { createDomain } from "@hypath/geometry";
import { regionOf } from "@hypath/geometry/internal";
import { randomDomain, randomInteger, randomPointIn, randomPolygon, similar, similarPoint } from "./random-domains.js";

// Each family turns a seeded random source into { spec, from, to }, and aims at one way in which a solver can fail.

function withPoints(spec, random) {
  const domain = createDomain(spec);
  return { spec, from: randomPointIn(domain, random), to: randomPointIn(domain, random) };
}

/** Columns of whole heights and points on quarters: ties and points on the medial axis are the rule. */
function skyline(random, obstacles = 0) {
  const width = randomInteger(random, 2, 9);
  const shore = (sign) =>
    Array.from({ length: width }, (_, x) => [x, sign * randomInteger(random, 1, 3)]).flatMap(([x, y]) => [
      [x, y],
      [x + 1, y],
    ]);
  const outer = [...shore(-1), ...shore(1).reverse()];
  const latticePoint = (domain, parts) => {
    for (;;) {
      const point = [
        randomInteger(random, 0, width * parts) / parts,
        randomInteger(random, -3 * parts, 3 * parts) / parts,
      ];
      if (domain.contains(point)) return point;
    }
  };
  const spec = { outer, punctures: [] };
  for (let count = 0; count < obstacles; count++) spec.punctures.push(latticePoint(createDomain(spec), 2));
  const domain = createDomain(spec);
  return { spec, from: latticePoint(domain, 4), to: latticePoint(domain, 4) };
}

/** Rounding turns every tie into a cluster of vertices a few ulps apart. */
function turned({ spec, from, to }, random) {
  const similarity = { scale: 10 ** (6 * random() - 3), angle: 7 * random(), shift: [9 * random(), 9 * random()] };
  return { spec: similar(spec, similarity), from: similarPoint(from, similarity), to: similarPoint(to, similarity) };
}

function nearlyRegular(random) {
  const count = randomInteger(random, 3, 24);
  const noise = random() < 0.3 ? 0 : 10 ** (-4 - 12 * random());
  const polar = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];
  const outer = Array.from({ length: count }, (_, k) => polar(1 + noise * random(), (2 * Math.PI * k) / count));
  const onAxis = () => polar(0.05 + 0.4 * random(), (Math.PI * randomInteger(random, 0, 2 * count)) / count);
  return { spec: { outer }, from: onAxis(), to: onAxis() };
}

/** Sides cut into parts that are collinear but for rounding, one of them very short. */
function subdivided(random) {
  const corners = randomPolygon(random, randomInteger(random, 3, 9));
  const outer = corners.flatMap(([x, y], index) => {
    const [nextX, nextY] = corners[(index + 1) % corners.length];
    return [0, 10 ** (-2 - 7 * random()), 0.3, 0.7].map((t) => [x + t * (nextX - x), y + t * (nextY - y)]);
  });
  return withPoints({ outer }, random);
}

function nearWalls(random) {
  const { spec, from, to } = withPoints(randomDomain(random), random);
  const domain = createDomain(spec);
  const towardsWall = (point) => {
    const [x, y] = domain.nearestBoundaryPoint(point);
    const part = 10 ** (-9 * random());
    return [x + part * (point[0] - x), y + part * (point[1] - y)];
  };
  return { spec, from: towardsWall(from), to: towardsWall(to) };
}

function narrowNeck(random) {
  const gap = 10 ** (-1 - 7 * random());
  const neck = [
    [2 + gap * 9 * random(), gap * (1 + random())],
    [2, gap],
  ];
  const outer = [[0, 0], [4, 0], [4, 2], [2.6, 2], ...neck, [1.5, 2], [0, 2]];
  return turned(
    { spec: { outer }, from: [0.1 + random(), 0.1 + random()], to: [2.9 + random(), 0.1 + random()] },
    random,
  );
}

/** The cell of a puncture beside a wall is a needle, which a path must cross and not go under. */
function puncturesByWalls(random) {
  const outer = randomPolygon(random, randomInteger(random, 3, 6));
  const punctures = outer.map(([x, y], index) => {
    const [nextX, nextY] = outer[(index + 1) % outer.length];
    const [along, inwards] = [random(), 1 - 10 ** (-2 - 7 * random())];
    return [inwards * (x + along * (nextX - x)), inwards * (y + along * (nextY - y))];
  });
  return withPoints({ outer, punctures }, random);
}

function slitsFromCorners(random) {
  const outer = randomPolygon(random, randomInteger(random, 3, 8));
  const slits = outer
    .filter(() => random() < 0.5)
    .map(([x, y]) => [
      [x, y],
      [0.6 * x, 0.6 * y],
    ]);
  return withPoints({ outer, slits }, random);
}

/** Bent slits that cross: sides are split at rounded points, and an acute bend is a corner on both banks. */
function hooks(random) {
  const point = () => [1.9 * random() - 0.95, 1.9 * random() - 0.95];
  const outer = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  for (;;) {
    const ends = withPoints({ outer, slits: [0, 1].map(() => [point(), point(), point()]) }, random);
    const domain = createDomain(ends.spec);
    if (regionOf(domain, ends.from) === regionOf(domain, ends.to)) return ends;
  }
}

function unbounded(random) {
  const { holes, slits, punctures } = randomDomain(random);
  const features = similar({ holes, slits, punctures: [...punctures, [1.05, 0]] }, { shift: [0, 1.1] });
  return withPoints(random() < 0.5 ? features : { ...features, outer: { type: "half-plane" } }, random);
}

/** A corridor whose walls open on alcoves of all widths and depths, and are in line again after each. */
function alcoves(random) {
  const length = 6 + 20 * random();
  const wall = (side) => {
    const points = [[0, side]];
    for (let x = 1 + 8 * random(); x < length - 3; x += 8 * random()) {
      const [width, depth] = [2 * 10 ** (-3 * random()), 2 * 10 ** (-4 * random() ** 2)];
      const back = side * (1 + depth);
      const notch = random() < 0.3 ? [[x + width * random(), back]] : [x, x + width].map((at) => [at, back]);
      points.push([x, side], ...notch, [x + width, side]);
      x += width;
    }
    return [...points, [length, side]];
  };
  const height = () => (random() < 0.5 ? 0 : 1.9 * random() - 0.95);
  const ends = { from: [0.1 + 2 * random(), height()], to: [length - 0.1 - 2 * random(), height()] };
  const corridor = { spec: { outer: [...wall(-1), ...wall(1).reverse()] }, ...ends };
  return random() < 0.5 ? corridor : turned(corridor, random);
}

/** A hall between two rows of thin walls, with doorways. It may taper. */
function doorways(random) {
  const taper = random() < 0.5 ? 0 : 0.03 * random();
  const slits = [-1, 1].flatMap((side) => {
    const row = [];
    for (let x = 0; x < 20; x += 1.5 * 10 ** (-2.5 * random())) {
      const end = Math.min(20, x + 2 + 9 * random());
      row.push([x, end].map((at) => [at, side * (1 - taper * at)]));
      x = end;
    }
    return row;
  });
  const outer = [
    [0, -2],
    [20, -2],
    [20, 2],
    [0, 2],
  ];
  const inHall = (x) => [x + 4 * random(), random() < 0.5 ? 0 : 0.7 * random() - 0.35];
  return { spec: { outer, slits }, from: inHall(0.5), to: inHall(15.5) };
}

export const families = {
  random: (random) => withPoints(randomDomain(random), random),
  skyline: (random) => skyline(random),
  "turned skyline": (random) => turned(skyline(random), random),
  "punctured skyline": (random) => skyline(random, 3),
  "turned punctured skyline": (random) => turned(skyline(random, 3), random),
  "nearly regular": nearlyRegular,
  subdivided,
  "near walls": nearWalls,
  "narrow neck": narrowNeck,
  "punctures by walls": puncturesByWalls,
  "slits from corners": slitsFromCorners,
  hooks,
  unbounded,
  alcoves,
  doorways,
};
