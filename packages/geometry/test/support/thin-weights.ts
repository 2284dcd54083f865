// Seeded formulas with one feature of a width from 1e-4 to 1, and Snell's law for those that are plane layers.
import { createDomain, geodesic, SolveError } from "@hypath/geometry";
import { parseWeight } from "@hypath/geometry/formats";
import { between, randomPointIn, seededRandom } from "./random-domains.js";
import { rectangle, times } from "./shapes.js";

export const KINDS = ["ridge", "step", "hill", "channel"];

function profileOf(kind, random) {
  const height = 10 ** between(random, -1, 2.5);
  const depth = between(random, 0.2, 0.9);
  const bump = (size) => ({ text: (u) => `1+${size}*exp(-(${u})^2)`, at: (u) => 1 + size * Math.exp(-u * u) });
  if (kind === "step")
    return { text: (u) => `1+${depth}*tanh(${u})`, at: (u) => 1 + depth * Math.tanh(u), least: 1 - depth };
  return kind === "channel" ? { ...bump(-depth), least: 1 - depth } : { ...bump(height), least: 1 };
}

/** Simpson's rule on panels that crowd round 0 at the scale of `width`. */
function integral(f, from, to, width) {
  const [a, b, count] = [Math.asinh(from / width), Math.asinh(to / width), 4000];
  const g = (i) => {
    const t = a + ((b - a) * i) / count;
    return f(width * Math.sinh(t)) * width * Math.cosh(t) * (i % count ? 2 + 2 * (i % 2) : 1);
  };
  return (times(count + 1, g).reduce((sum, value) => sum + value) * (b - a)) / (3 * count);
}

/**
 * For each p below the least weight, no path is shorter than p X + ∫ √(w² − p²) du, where X is its run along the layers.
 * The ray with Snell's invariant p attains the greatest of these. Undefined if there is no such ray.
 */
function snell({ at, least }, width, [low, high], run, hasFloor) {
  const bound = (p) => p * run + integral((u) => Math.sqrt(Math.max(0, at(u / width) ** 2 - p * p)), low, high, width);
  let [a, b] = [0, least];
  for (let count = 0; count < 50; count++) {
    const third = 0.382 * (b - a);
    if (bound(a + third) < bound(b - third)) a += third;
    else b -= third;
  }
  return hasFloor || b < least ? bound(b) : undefined;
}

function obstacles(random) {
  const cells = times(9, (i) => [1.1 * ((i % 3) - 1), 1.1 * (Math.floor(i / 3) - 1)]).filter(() => random() < 0.4);
  return cells.map(([x, y]) =>
    rectangle(...[x - 0.1, y - 0.1, x + 0.1, y + 0.1].map((v, i) => v + (i < 2 ? -0.35 : 0.35) * random())),
  );
}

/** Half of the cases have obstacles. Of the layers, half are plane, and the others circles or waves. */
export function thinWeightCase(seed) {
  const random = seededRandom(seed);
  const kind = KINDS[seed % 4];
  const width = 10 ** between(random, -4, 0);
  const profile = profileOf(kind, random);
  const holes = seed & 4 ? obstacles(random) : [];
  const inner = createDomain({ outer: rectangle(-2, -2, 2, 2), holes });
  const [from, to] = times(2, () => randomPointIn(inner, random));
  const share = between(random, 0.1, 0.9);
  const [cx, cy] = [0, 1].map(
    (i) => from[i] + share * (to[i] - from[i]) + (kind === "hill" ? 2 * width : 0.5) * between(random, -1, 1),
  );
  const angle = between(random, 0, 2 * Math.PI);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const across = `(${cos}*(x-(${cx}))+${sin}*(y-(${cy})))`;
  const along = `(${cos}*(y-(${cy}))-${sin}*(x-(${cx})))`;
  const radius = between(random, 0.5, 3);
  const curved =
    seed & 16 ? `(${across}-0.4*sin(${radius}*${along}))` : `(hypot(${across}+${radius},${along})-${radius})`;
  const offset = kind === "hill" ? `hypot(${across},${along})` : seed & 8 ? curved : across;
  const spec = { outer: rectangle(-3, -3, 3, 3), holes };
  const question = { kind, width, spec, from, to, formula: profile.text(`${offset}/${width}`) };
  if (offset !== across || holes.length > 0) return question;
  const depths = [from, to].map(([x, y]) => cos * (x - cx) + sin * (y - cy)).sort((a, b) => a - b);
  const run = Math.abs(cos * (to[1] - from[1]) - sin * (to[0] - from[0]));
  return { ...question, truth: snell(profile, width, depths, run, kind === "channel" && depths[0] * depths[1] < 0) };
}

/** "refused" if either direction throws, and "wrong" if the two disagree, or either does with Snell's law. */
export function verdictOn({ spec, from, to, formula, truth }) {
  const [domain, weight] = [createDomain(spec), parseWeight(formula)];
  try {
    const [there, back] = [geodesic(domain, from, to, { weight }), geodesic(domain, to, from, { weight })];
    const isOff = ({ distance, error }) => Math.abs(distance - (truth ?? distance)) > error + 1e-9 * distance;
    const disagree = Math.abs(there.distance - back.distance) > Math.max(there.error, back.error);
    return disagree || isOff(there) || isOff(back) ? "wrong" : "right";
  } catch (error) {
    if (error instanceof SolveError) return "refused";
    throw error;
  }
}
