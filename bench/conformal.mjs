// Set-up and evaluation of Schwarz-Christoffel maps, in units of T.
import { builtinDomain, conformalMap, hyperbolic } from "@hypath/conformal";
import { createDomain } from "@hypath/geometry";
import { bestTime, printTable, timeUnit } from "./timing.mjs";

const tolerance = 1e-10;

let state = 1;
function random() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

function randomPolygon(count) {
  const outer = Array.from({ length: count }, (_, i) => {
    const [angle, radius] = [(2 * Math.PI * (i + 0.9 * random())) / count, 0.3 + 0.7 * random()];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  return { outer };
}

function randomPoints(domain, count) {
  const [x0, y0, x1, y1] = domain.box;
  const points = [];
  while (points.length < count) {
    const point = [x0 + (x1 - x0) * random(), y0 + (y1 - y0) * random()];
    if (domain.contains(point)) points.push(point);
  }
  return points;
}

/** Deep in a spike the image is found, and then refused as too near the circle. The work is the same. */
function imageOrNothing(map, point) {
  try {
    return [map.fromDomain(point)];
  } catch (error) {
    if (error.code !== "crowded") throw error;
    return [];
  }
}

const setUp = (spec) => conformalMap(createDomain(spec), { tolerance });

const T = timeUnit();
const rows = [];
const report = (task, ms, target = "") => rows.push([task, ms, ms / T, target]);

const polygon = randomPolygon(60);
// Lets the compiler finish before the shortest tasks are timed.
bestTime(() => setUp(polygon), { seconds: 1 });
const outlines = [
  ["9-asterisk", builtinDomain("asterisk:9").spec, 2],
  ["random 60-gon", polygon, 10],
  ["1000:1 rectangle", builtinDomain("rectangle:1000,1").spec],
  ["regular 1000-gon", builtinDomain("polygon:1000").spec],
];
for (const [name, spec, target] of outlines) {
  const ms = bestTime(() => setUp(spec), { runs: 3, seconds: 0.5 });
  report(`set-up of the ${name} (accuracy ${setUp(spec).accuracy.toExponential(0)})`, ms, target);
}

// The series about each vertex are made on first use, so a fresh map is slower than one that has been used.
const points = randomPoints(createDomain(polygon), 1000);
const maps = Array.from({ length: 5 }, () => setUp(polygon));
const invertAll = (map) => points.flatMap((point) => imageOrNothing(map, point));
const fresh = maps.map((map) => bestTime(() => invertAll(map), { runs: 1, seconds: 0 }));
report("1,000 inverse evaluations on the 60-gon, first use", Math.min(...fresh), 4);

const [map] = maps;
const images = invertAll(map);
const request = { tolerance, limit: 1 };
const repeated = {
  "inverse evaluations": () => invertAll(map),
  "forward evaluations": () => points.map((_, i) => map.toDomain(images[i % images.length])),
  "hyperbolic distances": () => points.map((to, i) => hyperbolic.solve(map.domain, points.at(i - 1), to, request)),
};
for (const [name, work] of Object.entries(repeated)) report(`1,000 ${name} on the 60-gon, later`, bestTime(work));

console.log(`T = ${T.toPrecision(3)} ms; ${points.length - images.length} of the 1,000 images are crowded.\n`);
printTable(["Task", "ms", "In T", "Target in T"], rows);
