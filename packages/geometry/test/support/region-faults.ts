// One checker for all that domain/region.ts promises, by brute force and without the index.
import { orient2d } from "robust-predicates";
import { regionOf, regionsOf } from "../../src/domain/regions.js";
import { between, randomInteger } from "./random-domains.js";

const same = (a, b) => a[0] === b[0] && a[1] === b[1];
const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const turn = (a, b, c) => Math.sign(orient2d(...a, ...b, ...c));

export function distanceToSegment(p, a, b) {
  const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], p[0] - a[0], p[1] - a[1]];
  const t = Math.max(0, Math.min(1, (ux * vx + uy * vy) / (ux * ux + uy * uy) || 0));
  return Math.hypot(vx - t * ux, vy - t * uy);
}

/** The angle that an arc turns through from its start to the direction of a point, in (0, 2π]. */
function sweepTo({ from, circle: { center, clockwise } }, p) {
  const angle = (q) => Math.atan2(q[1] - center[1], q[0] - center[0]);
  const sweep = (clockwise ? -1 : 1) * (angle(p) - angle(from));
  return sweep <= 0 ? sweep + 2 * Math.PI : sweep;
}

function distanceToStep(p, step) {
  const { from, to, circle } = step;
  if (!circle) return distanceToSegment(p, from, to);
  if (sweepTo(step, p) <= sweepTo(step, to)) return Math.abs(apart(p, circle.center) - circle.radius);
  return Math.min(apart(p, from), apart(p, to));
}

/** The angle that a step subtends at a point. From inside its circle, an arc turns one way only. */
function angleAt(p, step) {
  const { from, to, circle } = step;
  const [ux, uy, vx, vy] = [from[0] - p[0], from[1] - p[1], to[0] - p[0], to[1] - p[1]];
  const angle = Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
  if (!circle || apart(p, circle.center) > circle.radius) return angle;
  const sign = circle.clockwise ? -1 : 1;
  return sign * angle > 0 ? angle : angle + sign * 2 * Math.PI;
}

function winding(steps, p) {
  return Math.round(steps.reduce((sum, step) => sum + angleAt(p, step), 0) / (2 * Math.PI));
}

function meetBadly(s, t) {
  const isWithin = (p, { from, to }) =>
    !same(p, from) &&
    !same(p, to) &&
    turn(from, to, p) === 0 &&
    apart(p, from) < apart(from, to) &&
    apart(p, to) < apart(from, to);
  if (isWithin(t.from, s) || isWithin(t.to, s) || (same(s.from, t.from) && same(s.to, t.to))) return true;
  return (
    turn(s.from, s.to, t.from) * turn(s.from, s.to, t.to) < 0 &&
    turn(t.from, t.to, s.from) * turn(t.from, t.to, s.to) < 0
  );
}

function* walkFaults({ walks }) {
  const owners = new Map();
  for (const walk of walks) {
    for (const [i, step] of walk.entries()) {
      if (!same(step.to, walk[(i + 1) % walk.length].from)) yield `a walk breaks at ${step.to}`;
      if (walk.length > 1 && !step.circle && same(step.from, step.to)) yield `a side of no length at ${step.to}`;
      if ((owners.get(`${step.to}`) ?? walk) !== walk) yield `two walks share ${step.to}`;
      owners.set(`${step.to}`, walk);
    }
  }
  const sides = walks.flat().filter((step) => !step.circle);
  for (const s of sides)
    for (const t of sides) if (s !== t && meetBadly(s, t)) yield `sides from ${s.from} and ${t.from} meet`;
}

/** What is wrong with the regions of a domain, as seen from random points in a box. */
export function regionFaults(domain, random, box = domain.box ?? [-6, -6, 6, 6]) {
  const regions = regionsOf(domain, box);
  const faults = regions.flatMap((region) => [...walkFaults(region)]);
  const slack = 1e-12 * Math.max(...box.map(Math.abs));
  const seen = [];
  for (let i = 0; i < 40; i++) {
    const p = [between(random, box[0], box[2]), between(random, box[1], box[3])];
    const holders = regions.filter(({ walks }) => winding(walks.flat(), p) !== 0);
    if (holders.length !== Number(domain.contains(p))) faults.push(`${holders.length} regions hold ${p}`);
    if (holders.length !== 1) continue;
    const [region] = holders;
    if (winding(region.walks[0], p) !== 1) faults.push(`the first walk is not the outer one at ${p}`);
    if (regionOf(domain, p, box) !== region) faults.push(`regionOf gives another region at ${p}`);
    const distances = region.walks.flat().map((step) => (step.far ? Infinity : distanceToStep(p, step)));
    if (Math.abs(Math.min(...distances) - domain.clearance(p)) > slack) faults.push(`the clearance differs at ${p}`);
    if (seen.some(([q, other]) => other !== region && domain.sees(p, q))) faults.push(`${p} sees another region`);
    seen.push([p, region]);
  }
  return faults;
}

/** Features on a coarse lattice, so that they touch, cross, overlap and are tangent in every way. Some are invalid. */
export function tangledSpec(random) {
  const integer = (low, high) => randomInteger(random, low, high);
  const point = (reach = 4) => [integer(-reach, reach), integer(-reach, reach)];
  const some = (most, make) => Array.from({ length: integer(0, most) }, make);
  const ring = (size, [x, y]) => [
    [x - size, y - size],
    [x + size, y - size],
    [x + size, y + size],
    [x - size, y + size],
  ];
  const outers = [
    ring(4, [0, 0]),
    [
      [0, -5],
      [5, 0],
      [0, 5],
      [-5, 0],
    ],
    { type: "disk", center: [0, 0], radius: 5 },
    undefined,
    { type: "half-plane" },
    { type: "strip", halfWidth: 3 },
    { type: "sector", angle: (integer(1, 8) * Math.PI) / 4 },
  ];
  const holes = [
    () => ring(1, point(3)),
    () => [point(), point(), point()],
    () => ({ type: "disk", center: point(3), radius: integer(1, 2) }),
  ];
  return {
    outer: outers[integer(0, 6)],
    holes: some(3, () => holes[integer(0, 2)]()),
    slits: some(5, () => Array.from({ length: integer(2, 4) }, () => point(5))),
    punctures: some(1, () => point(3)),
  };
}
