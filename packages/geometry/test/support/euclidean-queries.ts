// Seeded queries for the Euclidean metric, which the tests and the benchmark's sweep share.
import { createDomain, distance, euclidean } from "../../src/index.js";
import { randomArcSpec, tangledArcSpec } from "./arc-domains.js";
import { randomDomain, randomInteger, randomPointIn, seededRandom } from "./random-domains.js";

const square = ([x, y], side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
];

/** Squares, disks, slits and punctures on a lattice, so that they touch and line up in every way. */
function boardSpec(random) {
  const point = () => [randomInteger(random, 0, 6), randomInteger(random, 0, 6)];
  const some = (least, most, make) => Array.from({ length: randomInteger(random, least, most) }, make);
  const disk = ([x, y]) => ({ type: "disk", center: [x + 0.5, y + 0.5], radius: 0.5 });
  return {
    ...(random() < 0.7 && { outer: square([0, 0], 7) }),
    holes: some(2, 12, () => (random() < 0.25 ? disk(point()) : square(point(), 1))),
    slits: some(0, 3, () => [point(), point()]),
    punctures: some(0, 3, point),
  };
}

/** On a lattice, margins close gaps exactly, and ends line up with corners. */
export const euclideanFamilies = {
  "polygons and disks": { make: (random) => randomDomain(random, { disks: true }) },
  arcs: { make: randomArcSpec },
  "touching arcs": { make: tangledArcSpec, isOnLattice: true },
  "touching squares": { make: boardSpec, isOnLattice: true },
};

const LATTICE_MARGINS = [0, 0.1, 0.25, Math.SQRT1_2 / 2, 0.5];

function validDomain(make, random) {
  for (;;) {
    try {
      return createDomain(make(random));
    } catch (error) {
      if (error.code !== "invalid-domain") throw error;
    }
  }
}

/** Up to three queries for each seed, the first without a margin. Ends that do not see each other are preferred. */
export function euclideanQueries(family, firstSeed, endSeed) {
  const { make, isOnLattice } = euclideanFamilies[family];
  const queries = [];
  for (let seed = firstSeed; seed < endSeed; seed++) {
    const random = seededRandom(seed);
    const domain = validDomain(make, random);
    const box = domain.box ?? [-1, -1, 8, 8];
    const sampler = { box, contains: (p) => domain.contains(p), clearance: (p) => domain.clearance(p) };
    for (let round = 0; round < 3; round++) {
      const drawn = isOnLattice ? LATTICE_MARGINS[randomInteger(random, 0, 4)] : 0.08 * random() ** 2;
      const margin = round === 0 ? 0 : drawn;
      const [from, ...others] = Array.from({ length: 60 }, () => randomPointIn(sampler, random, 0))
        .map((point) => (isOnLattice && round !== 1 ? point.map((value) => Math.round(4 * value) / 4) : point))
        .filter((point) => domain.contains(point) && domain.clearance(point) > margin + 1e-4);
      const to = others.find((other) => !domain.sees(from, other)) ?? others.find((other) => `${other}` !== `${from}`);
      if (to) queries.push({ spec: domain.spec, from, to, margin, label: `${family}, seed ${seed}, query ${round}` });
    }
  }
  return queries;
}

/** Infinity outside the free space, and where there is no path. */
export function distanceOrInfinity(domain, from, to, margin) {
  try {
    return distance(domain, from, to, { metric: euclidean, margin });
  } catch (error) {
    if (!["no-path", "point-outside"].includes(error.code)) throw error;
    return Infinity;
  }
}
