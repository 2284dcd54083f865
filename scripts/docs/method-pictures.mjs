// Draws the labelled pictures of docs/how-it-works.md. The curves and lengths in them are the library's.
import { writeFileSync } from "node:fs";
import { bootstrap } from "../bootstrap.mjs";
import { Sketch } from "./sketch.mjs";

await bootstrap();
const { createDomain, distance, geodesic, medialAxis } = await import("../../packages/geometry/dist/index.js");

/** Points from their coordinates in turn. */
const points = (...numbers) => Array.from({ length: numbers.length / 2 }, (_, k) => numbers.slice(2 * k, 2 * k + 2));
const steps = (from, to, count) => Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);
const between = (a, b, share) => [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];

function drawDomain(sketch, domain, shaded) {
  const { outer, punctures = [] } = domain.spec;
  sketch.area(outer, "inside");
  if (shaded) sketch.area(shaded, "shaded");
  for (const { path } of medialAxis(domain)) sketch.line(path, "faint");
  sketch.line([...outer, outer[0]], "ink", 1.8);
  for (const puncture of punctures) sketch.dot(puncture, "ink", 4.5);
}

/** The centre of the largest disk of the domain that touches the boundary at a foot. */
function axisAbove(domain, foot, normal) {
  const at = (height) => [foot[0] + height * normal[0], foot[1] + height * normal[1]];
  let height = 0;
  for (let step = 8; step > 1e-6; step /= 2) {
    if (domain.clearance(at(height + step)) > height + step - 1e-9 && domain.contains(at(height + step)))
      height += step;
  }
  return at(height);
}

const CORNER = [3.4, 2.2];
const hall = createDomain({ outer: points(0, 0, 9, 0, 9, 2.2, ...CORNER, 3.4, 4.4, 0, 4.4) });
const spokes = points(0, -1, -1, 0).map((normal) => [CORNER, axisAbove(hall, CORNER, normal)]);
const floorOutline = steps(0, 9, 180).map((x) => axisAbove(hall, [x, 0], [0, 1]));

function cells() {
  const sketch = new Sketch([-0.3, -0.6, 9.3, 4.7]);
  drawDomain(sketch, hall, floorOutline);
  for (const spoke of spokes) sketch.line(spoke, "muted", 1.2, "4 3");
  sketch.line(floorOutline, "blue", 2.4);
  sketch.line(points(0, 0, 9, 0), "orange", 3);
  sketch.dot(CORNER, "orange", 5);
  sketch.dot([7.9, 1.1], "ink");
  sketch.label("site: a side", [4.5, -0.3], "orange");
  sketch.label("site: a reflex corner", [4.7, 3.3], "orange", CORNER);
  sketch.label("the side's cell", [4.5, 0.5]);
  sketch.label("the cell's outline", [6.3, 2.9], "blue", [5.8, 1.1]);
  sketch.label("vertex", [8.1, 2.9], "ink", [7.9, 1.1]);
  sketch.label("spoke", [2.7, 2.8], "muted", [2.6, 2.2]);
  sketch.label("edge", [0.75, 2.6], "muted", [1.7, 2]);
  return sketch;
}

function sleeve() {
  const sketch = new Sketch([-0.3, -0.6, 9.3, 4.7]);
  const besideWall = steps(4.4, 2.2, 44).map((y) => axisAbove(hall, [CORNER[0], y], [-1, 0]));
  drawDomain(sketch, hall, [
    ...besideWall,
    ...floorOutline.slice(0, 36).reverse(),
    [9, 0],
    [7.9, 1.1],
    spokes[0][1],
    CORNER,
  ]);
  for (const spoke of spokes) sketch.line(spoke, "muted", 1, "4 3");
  const { path, pieces } = geodesic(hall, [3.1, 3.3], [7.4, 0.25]);
  const ends = pieces.map((piece) => piece.to);
  const gates = [ends[0], spokes[0][1]];
  sketch.line(path, "blue", 2.4);
  for (const end of [path[0], ...ends]) sketch.dot(end, "blue");
  for (const gate of gates) sketch.dot(gate, "orange", 5.5);
  sketch.label("gate", [1.1, 2.6], "orange", gates[0]);
  sketch.label("gate", [2.9, 0.5], "orange", gates[1]);
  sketch.label("a leg of two links, from the last gate to the end", [6.2, 2.9], "blue", [5.2, 1.1]);
  sketch.label("bifurcation point", [5.5, 0.5], "blue", ends.at(-2));
  sketch.label("the sleeve: three cells", [1.8, -0.3], "ink", [1.8, 0.5]);
  return sketch;
}

const PUNCTURES = points(3.2, 1.5, 6.4, 1.3, 4.9, 3.7);
const yard = createDomain({ outer: points(0, 0, 10, 0, 10, 5, 0, 5), punctures: PUNCTURES });
const [LEFT, RIGHT, TOP] = PUNCTURES;

function rooms() {
  const sketch = new Sketch([-0.3, -0.3, 10.3, 5.3]);
  drawDomain(sketch, yard, PUNCTURES);
  sketch.line([[LEFT[0], 0], LEFT, TOP, [TOP[0], 5]], "green", 2);
  sketch.line([[RIGHT[0], 0], RIGHT, TOP], "green", 2);
  sketch.line([LEFT, RIGHT], "green", 2);
  const end = [9, 3.9];
  sketch.line(geodesic(yard, [0.8, 3.9], end).path, "blue", 1.6);
  const [entry, exit] = [between(LEFT, TOP, 0.72), between(RIGHT, TOP, 0.22)];
  sketch.line(geodesic(yard, entry, exit).path, "orange", 2.4);
  for (const place of [entry, exit]) sketch.dot(place, "orange");
  for (const place of [[0.8, 3.9], end]) sketch.dot(place, "blue");
  sketch.label("s₀", [entry[0] - 0.25, entry[1] + 0.15], "orange");
  sketch.label("s₁", [exit[0] + 0.3, exit[1] + 0.1], "orange");
  sketch.label("room", [4.4, 1.8]);
  sketch.label("a portal, on a narrow", [1.7, 0.35], "green", [3.2, 0.9]);
  sketch.label("a path of one passage", [7.6, 4.6], "orange", between(exit, entry, 0.08));
  sketch.label("a route through two portals", [2.2, 4.6], "blue", [2.2, 3.22]);
  return sketch;
}

/** The lengths of two routes to the portal between two of the punctures. */
function envelope() {
  const place = (s) => between(RIGHT, TOP, s < 0 ? Math.exp(s) / 2 : 1 - Math.exp(-s) / 2);
  const routes = [points(2, 3, 4.8, 2.4), points(3.2, 0.5, 4.8, 0.9, 4.8, 2)];
  const lengths = routes.map((route) => (s) => distance(yard, [2.2, 0.6], place(s), { route }));
  const tangentsOf = (length) =>
    [-1.5, 0, 1.5].map((at) => {
      const [value, slope] = [length(at), (length(at + 1e-4) - length(at - 1e-4)) / 2e-4];
      return (s) => value + slope * (s - at);
    });
  const minorants = lengths.map(tangentsOf).map((lines) => (s) => Math.max(...lines.map((line) => line(s))));
  const graph = (f) => steps(-2.5, 2.5, 100).map((s) => [s, f(s)]);
  const lowest = (s) => Math.min(...minorants.map((minorant) => minorant(s)));
  const floor = Math.min(...graph(lowest).map(([, value]) => value)) - 0.6;
  const sketch = new Sketch([-2.9, floor - 0.6, 2.9, floor + 3.6], 0.7);
  sketch.line(graph(lowest), "shaded", 9);
  for (const [index, colour] of ["blue", "orange"].entries()) {
    sketch.line(graph(lengths[index]), colour, 2);
    sketch.line(graph(minorants[index]), colour, 1.2, "5 3");
  }
  sketch.line(points(-2.5, floor, 2.5, floor), "green", 2);
  sketch.label("the length by one route", [-1.1, floor + 3.2], "blue", [-2, lengths[0](-2)]);
  sketch.label("by another", [1.4, floor + 2.9], "orange", [2, lengths[1](2)]);
  sketch.label("its minorant", [0.1, floor + 1.8], "blue", [-0.22, minorants[0](-0.22)]);
  sketch.label("the lower envelope", [-1.9, floor + 0.6], "ink", [-1.3, lowest(-1.3)]);
  sketch.label("the place s on a portal", [0, floor - 0.3], "green");
  return sketch;
}

function guide() {
  const shore = steps(0, 9, 150).map((x) => [x, 0.55 + 0.4 * Math.sin(1.3 * x) + 0.07 * Math.sin(5 * x)]);
  const domain = createDomain({ outer: [...shore, [9, 4], [0, 4]] });
  const sketch = new Sketch([-0.3, -0.2, 9.3, 4.3]);
  drawDomain(sketch, domain);
  const result = geodesic(domain, [1.2, 1.1], [7.9, 0.45]);
  const vertices = steps(0, result.distance, 7).map((length) => result.pointAt(length));
  for (const { to } of result.pieces) {
    const foot = domain.nearestBoundaryPoint(to);
    if (foot[1] < to[1]) sketch.line([to, foot], "faint", 0.6);
  }
  sketch.line(result.path, "blue", 2);
  sketch.line(vertices, "orange", 1.6);
  for (const vertex of vertices) sketch.dot(vertex, "orange");
  sketch.label("a coarse guide", [4.9, 3.3], "orange", between(vertices[3], vertices[4], 0.6));
  sketch.label("the geodesic", [7.6, 3.4], "blue", result.pointAt(0.64 * result.distance));
  return sketch;
}

for (const draw of [cells, sleeve, rooms, envelope, guide]) {
  writeFileSync(new URL(`../../docs/images/method-${draw.name}.svg`, import.meta.url), draw().toSvg());
}
