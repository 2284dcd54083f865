import { make } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { expm1 } from "../medial/elementary";
import { norm } from "../medial/scalars";
import { clairautStiffness } from "./clairaut";
import { curvatureOf } from "./edge-curvature";
import { lengthAlong } from "./edge-length";
import { Gate } from "./gate";
import { Link } from "./link";
import { Sleeve } from "./sleeve";
import { Row } from "./spring-chain";

/** A gate's row, with the sine and cosine of the path's angle to the gate's edge, arriving and leaving. */
@unmanaged
export class Crossing extends Row {
  sineIn: f64;
  cosineIn: f64;
  sineOut: f64;
  cosineOut: f64;
  /** 1 − cos of the kink. */
  kink: f64;
}

@unmanaged
class Direction {
  x: f64;
  y: f64;
}

/** A path at a smaller angle to an edge lies along it. */
const GRAZING: f64 = 1e-15;

/** A leg of no length grows in the direction that halves the kink, and is this stiff against any other. */
const RIGID: f64 = 1e14;

/** Stands for the two gates that do not move. Its angles are all 0, and what is added to its row is never read. */
const FIXED = changetype<Crossing>(memory.data(offsetof<Crossing>(), 8));

/**
 * The quadratic model of the length as the gates from `first` up to `end` slide along their edges, each by a
 * length in the metric. A free leg of length ℓ resists sideways moves ν₁, ν₂ of its ends with the second variation
 * (ν₁ − ν₂)² / sinh ℓ + (ν₁² + ν₂²) tanh(ℓ/2), or (ν₁ − ν₂)² / ℓ about a point.
 */
export function lengthModel(sleeve: Sleeve, first: i32, end: i32): List<Row> {
  const gates = sleeve.gates;
  const rows = listFor<Row>(end - first);
  let previous = FIXED;
  for (let low = first; low < end; ) {
    let high = low + 1;
    while (high < end && gates.at(high).legLength < sleeve.blur) high++;
    const before = sleeve.arrivingAt(low);
    const after = sleeve.leavingFrom(high - 1);
    const onwards = after ? direction(after.startX, after.startY) : null;
    const arriving = before ? direction(before.endX, before.endY) : onwards ? onwards : direction(0, 0);
    const leaving = onwards ? onwards : arriving;
    const between = high - low > 1 ? halving(arriving, leaving) : leaving;
    for (let index = low; index < high; index++) {
      const gate = gates.at(index);
      const crossing = crossingAt(gate, index === low ? arriving : between, index === high - 1 ? leaving : between);
      fillRow(crossing, gate, gates.at(index + 1).legLength, sleeve.margin);
      addLeg(gate, previous, crossing, sleeve.blur);
      rows.push(crossing);
      previous = crossing;
    }
    low = high;
  }
  addLeg(gates.at(end), previous, FIXED, sleeve.blur);
  return rows;
}

function direction(x: f64, y: f64): Direction {
  const result = make<Direction>();
  result.x = x;
  result.y = y;
  return result;
}

function halving(a: Direction, b: Direction): Direction {
  const sum = norm(a.x + b.x, a.y + b.y) || 1;
  return direction((a.x + b.x) / sum, (a.y + b.y) / sum);
}

function crossingAt(gate: Gate, arriving: Direction, leaving: Direction): Crossing {
  const turnX = leaving.x - arriving.x;
  const turnY = leaving.y - arriving.y;
  const crossing = make<Crossing>();
  crossing.sineIn = sineAt(gate, arriving);
  crossing.cosineIn = gate.dirX * arriving.x + gate.dirY * arriving.y;
  crossing.sineOut = sineAt(gate, leaving);
  crossing.cosineOut = gate.dirX * leaving.x + gate.dirY * leaving.y;
  crossing.kink = (turnX * turnX + turnY * turnY) / 2;
  return crossing;
}

function sineAt(gate: Gate, way: Direction): f64 {
  const sine = gate.dirX * way.y - gate.dirY * way.x;
  return sine > GRAZING ? sine : 0;
}

function fillRow(row: Crossing, gate: Gate, nextLength: f64, margin: f64): void {
  const edge = gate.edge;
  const t = gate.t;
  const sines = row.sineOut + row.sineIn;
  const cosines = row.cosineIn + row.cosineOut;
  // At a grazing angle the cosines cancel and the sines do not.
  const slope = abs(cosines) > 1 ? ((row.sineOut - row.sineIn) * sines) / cosines : row.cosineIn - row.cosineOut;
  // With the mean sine in place of each side's own, a grazing gate reaches its tangent point in one step.
  const bendIn = curvatureOf(edge, t, margin);
  const bendOut = curvatureOf(edge.twin, -t, margin);
  const bend =
    (row.sineIn > 0 || min(bendIn, bendOut) < 0 ? bendIn : 0) +
    (row.sineOut > 0 || min(bendIn, bendOut) < 0 ? bendOut : 0);
  const reach = 3 + min(gate.legLength, nextLength);
  row.slope = row.kink < 1e-29 ? 0 : slope;
  row.stiffness = (max(0, bend) * sines) / 2 + 1e-60;
  row.least = -min(reach, lengthAlong(edge.twin, -t, -edge.low, margin, reach));
  row.most = min(reach, lengthAlong(edge, t, edge.high, margin, reach));
}

/** Adds the springs of the leg that arrives at a gate. */
function addLeg(gate: Gate, start: Crossing, end: Crossing, blur: f64): void {
  const leg = gate.leg;
  const length = gate.legLength;
  const p = start.sineOut;
  const c = start.cosineOut;
  const q = end.sineIn;
  const d = end.cosineIn;
  let sideways: f64 = 0;
  // Next to a kink the leg's direction is not to be trusted, so it also resists a change of its length.
  const kink = max(start.kink, end.kink);
  let lengthways = kink > min(0.01, 8 * length * length) ? (kink * (1 + 1.5 * kink)) / (4 * length) : 0;
  if (length < blur) {
    sideways = RIGID;
    lengthways = 0;
  } else if (gate.hasFreeLeg && leg.at(0).isBesideCircle) {
    sideways = 1 / leg.at(0).spread;
    start.stiffness += clairautStiffness(leg.at(0), 1) * p * p;
    end.stiffness += clairautStiffness(leg.at(0), -1) * q * q;
  } else if (gate.hasFreeLeg || length * length < 2 * kink) {
    // A contact that is shorter than the kink beside it will not outlast the step, so it counts as free.
    const hyperbolic = leg.at(0).site.isSide;
    const shrunk = hyperbolic ? -expm1(-length) : 0;
    const own = shrunk / (2 - shrunk);
    sideways = hyperbolic ? (2 - 2 * shrunk) / (shrunk * (2 - shrunk)) : 1 / length;
    start.stiffness += own * p * p;
    end.stiffness += own * q * q;
  } else {
    start.stiffness += wavefrontCurvature(leg.at(0), 1, start.kink) * p * p;
    end.stiffness += wavefrontCurvature(leg.last, -1, end.kink) * q * q;
  }
  end.springBefore = sideways * p * p + lengthways * c * c;
  end.springHere = sideways * q * q + lengthways * d * d;
  end.coupling = sideways * p * q + lengthways * c * d;
  const skew = p * d - q * c;
  end.determinant = sideways * lengthways * (skew * skew);
  if (end === FIXED) start.stiffness += end.springBefore;
  if (start === FIXED) end.stiffness += end.springHere;
}

/** A string that lies on the outline right up to a gate peels off it, over a length about as large as the kink. */
function wavefrontCurvature(link: Link, end: f64, kink: f64): f64 {
  if (link.edge) return 1 / (sqrt(2 * kink) + 1e-9);
  return link.isBesideCircle ? 1 / link.spread + clairautStiffness(link, end) : 1 / link.reach;
}
