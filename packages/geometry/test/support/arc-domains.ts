// Seeded domains whose rings have arcs.
import { createDomain } from "../../src/domain/domain.js";
import { between, randomInteger, randomPolygon } from "./random-domains.js";

/** The bulge of a quarter turn. */
export const QUARTER = Math.SQRT2 - 1;

/** A ring from a text such as "-1,0,0 1,0,1": x, y and the bulge of the side that starts there. */
export function arcRing(text) {
  const rows = text.split(" ").map((row) => row.split(",").map(Number));
  return { type: "arcs", vertices: rows.map(([x, y]) => [x, y]), bulges: rows.map(([, , bulge = 0]) => bulge) };
}

function bulging(random, vertices, most) {
  return { type: "arcs", vertices, bulges: vertices.map(() => (random() < 0.3 ? 0 : between(random, -most, most))) };
}

/** A valid domain within about the unit disk: a ring of arcs and sides, with up to three such holes. */
export function randomArcSpec(random) {
  const hole = () => {
    const [x, y, size] = [between(random, -0.5, 0.5), between(random, -0.5, 0.5), between(random, 0.05, 0.2)];
    const vertices = randomPolygon(random, 4).slice(randomInteger(random, 0, 2));
    return bulging(
      random,
      vertices.map(([u, v]) => [x + size * u, y + size * v]),
      1.5,
    );
  };
  for (;;) {
    const outer = bulging(random, randomPolygon(random, randomInteger(random, 3, 9)), 0.7);
    const spec = { outer, holes: Array.from({ length: randomInteger(random, 0, 3) }, hole) };
    try {
      return createDomain(spec).spec;
    } catch (error) {
      if (error.code !== "invalid-domain" || error.message.includes("too closely")) throw error;
    }
  }
}

/** Arcs on a coarse lattice, so that they touch, cross, overlap and are tangent in every way. Some are invalid. */
export function tangledArcSpec(random) {
  const integer = (low, high) => randomInteger(random, low, high);
  const pick = (list) => list[integer(0, list.length - 1)];
  const point = (reach) => [integer(-reach, reach), integer(-reach, reach)];
  const shapes = [
    "-1,0,0 1,0,1",
    "-1,0,1 1,0,1",
    "-1,0,-0.5 1,0,1",
    "-1,0,0.5 1,0,0.5",
    `0,0 1,0,${QUARTER} 0,1`,
    `0,0 0,1,${1 / QUARTER} 1,0`,
    `1,0,${-QUARTER} 0,1,${-QUARTER} -1,0,${-QUARTER} 0,-1,${-QUARTER}`,
    "-1,-1 1,-1,1 1,1 -1,1,1",
    "-2,0,-1 0,0,1 2,0,1",
  ];
  const placed = (scale, [dx, dy]) => {
    const ring = arcRing(pick(shapes));
    const [cos, sin] = pick([
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
      [1, 1],
    ]).map((value) => scale * value);
    return { ...ring, vertices: ring.vertices.map(([x, y]) => [dx + cos * x - sin * y, dy + sin * x + cos * y]) };
  };
  const disk = (center, radius) => ({ type: "disk", center, radius });
  const hole = () => (random() < 0.25 ? disk(point(2), integer(1, 2)) : placed(integer(1, 2), point(2)));
  return {
    outer: pick([placed(4, [0, 0]), placed(3, [0, 0]), disk([0, 0], 4), arcRing("-4,-4 4,-4 4,4 -4,4")]),
    holes: Array.from({ length: integer(1, 4) }, hole),
    slits: Array.from({ length: integer(0, 2) }, () => [point(4), point(4)]),
    punctures: random() < 0.2 ? [point(2)] : [],
  };
}
