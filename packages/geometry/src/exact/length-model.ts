import { SideSite } from "../medial/sites.js";
import { norm } from "../numerics/scalars.js";
import { curvatureOf, type Link, lengthAlong } from "./link.js";
import type { Gate, Leg, Sleeve } from "./sleeve.js";
import type { Row } from "./spring-chain.js";

interface Direction {
  readonly x: number;
  readonly y: number;
}

/** How a path meets a gate's edge: the sine and cosine of its angle to the edge, arriving and leaving. */
interface Slants {
  readonly sineIn: number;
  readonly cosineIn: number;
  readonly sineOut: number;
  readonly cosineOut: number;
  /** 1 − cos of the kink. */
  readonly kink: number;
}

/** A path at a smaller angle to an edge lies along it. */
const GRAZING = 1e-15;

/** A leg of no length grows in the direction that halves the kink, and is this stiff against any other. */
const RIGID = 1e14;

/**
 * The quadratic model of the length as the gates from `first` up to `end` slide along their edges, each by a
 * length in the metric. A free leg of length ℓ resists sideways moves ν₁, ν₂ of its ends with the second variation
 * (ν₁ − ν₂)² / sinh ℓ + (ν₁² + ν₂²) tanh(ℓ/2), or (ν₁ − ν₂)² / ℓ about a point.
 */
export function lengthModel(sleeve: Sleeve, first: number, end: number): Row[] {
  const { gates, blur } = sleeve;
  const slants = slantsOf(sleeve, first, end);
  const rows = slants.map((slant, offset) => rowOf(gates[first + offset], gates[first + offset + 1].leg, slant));
  for (let index = first; index <= end; index++) {
    const offset = index - first;
    addLeg(
      gates[index].leg,
      { row: rows[offset - 1], slants: slants[offset - 1] },
      { row: rows[offset], slants: slants[offset] },
      blur,
    );
  }
  return rows;
}

function slantsOf(sleeve: Sleeve, first: number, end: number): Slants[] {
  const { gates, blur } = sleeve;
  const slants: Slants[] = [];
  for (let low = first; low < end; ) {
    let high = low + 1;
    while (high < end && gates[high].leg.length < blur) high++;
    const before = sleeve.arrivingAt(low);
    const after = sleeve.leavingFrom(high - 1);
    const arriving = before ? { x: before.endX, y: before.endY } : { x: after?.startX ?? 0, y: after?.startY ?? 0 };
    const leaving = after ? { x: after.startX, y: after.startY } : arriving;
    const between = high - low > 1 ? halving(arriving, leaving) : leaving;
    for (let index = low; index < high; index++) {
      slants.push(slantsAt(gates[index], index === low ? arriving : between, index === high - 1 ? leaving : between));
    }
    low = high;
  }
  return slants;
}

function halving(a: Direction, b: Direction): Direction {
  const sum = norm(a.x + b.x, a.y + b.y) || 1;
  return { x: (a.x + b.x) / sum, y: (a.y + b.y) / sum };
}

function slantsAt(gate: Gate, arriving: Direction, leaving: Direction): Slants {
  const { dirX, dirY } = gate.exit.spot;
  const turnX = leaving.x - arriving.x;
  const turnY = leaving.y - arriving.y;
  return {
    sineIn: Math.max(0, dirX * arriving.y - dirY * arriving.x),
    cosineIn: dirX * arriving.x + dirY * arriving.y,
    sineOut: Math.max(0, dirX * leaving.y - dirY * leaving.x),
    cosineOut: dirX * leaving.x + dirY * leaving.y,
    kink: (turnX * turnX + turnY * turnY) / 2,
  };
}

function rowOf({ edge, t, leg }: Gate, next: Leg, { sineIn, cosineIn, sineOut, cosineOut, kink }: Slants): Row {
  const cosines = cosineIn + cosineOut;
  // At a grazing angle the cosines cancel and the sines do not.
  const slope = Math.abs(cosines) > 1 ? ((sineOut - sineIn) * (sineOut + sineIn)) / cosines : cosineIn - cosineOut;
  // With the mean sine in place of each side's own, a grazing gate reaches its tangent point in one step.
  const bend = (sineIn > GRAZING ? curvatureOf(edge, t) : 0) + (sineOut > GRAZING ? curvatureOf(edge.twin, -t) : 0);
  const reach = 3 + Math.min(leg.length, next.length);
  return {
    slope: kink < 1e-29 ? 0 : slope,
    stiffness: (bend * (sineIn + sineOut)) / 2 + 1e-60,
    least: -Math.min(reach, lengthAlong(edge, edge.span.low, t)),
    most: Math.min(reach, lengthAlong(edge, t, edge.span.high)),
    springBefore: 0,
    springHere: 0,
    coupling: 0,
    determinant: 0,
  };
}

interface LegEnd {
  readonly row: Row | undefined;
  readonly slants: Slants | undefined;
}

function addLeg({ links, length }: Leg, start: LegEnd, end: LegEnd, blur: number): void {
  const p = start.slants?.sineOut ?? 0;
  const c = start.slants?.cosineOut ?? 0;
  const q = end.slants?.sineIn ?? 0;
  const d = end.slants?.cosineIn ?? 0;
  let sideways = 0;
  // Next to a kink the leg's direction is not to be trusted, so it also resists a change of its length.
  const kink = Math.max(start.slants?.kink ?? 0, end.slants?.kink ?? 0);
  let lengthways = kink > Math.min(0.01, 8 * length * length) ? (kink * (1 + 1.5 * kink)) / (4 * length) : 0;
  // A contact that is shorter than the kink beside it will not outlast the step.
  const free = (links.length === 1 && !links[0].edge) || length * length < 2 * kink;
  if (length < blur) {
    sideways = RIGID;
    lengthways = 0;
  } else if (free) {
    const hyperbolic = links[0].site instanceof SideSite;
    sideways = 1 / (hyperbolic ? Math.sinh(length) : length);
    const own = hyperbolic ? Math.tanh(length / 2) : 0;
    if (start.row) start.row.stiffness += own * p * p;
    if (end.row) end.row.stiffness += own * q * q;
  } else {
    if (start.row) start.row.stiffness += wavefrontCurvature(links[0], start.slants) * p * p;
    if (end.row) end.row.stiffness += wavefrontCurvature(links[links.length - 1], end.slants) * q * q;
  }
  const atStart = sideways * p * p + lengthways * c * c;
  const atEnd = sideways * q * q + lengthways * d * d;
  if (start.row && end.row) {
    end.row.springBefore = atStart;
    end.row.springHere = atEnd;
    end.row.coupling = sideways * p * q + lengthways * c * d;
    end.row.determinant = sideways * lengthways * (p * d - q * c) ** 2;
  } else if (start.row) start.row.stiffness += atStart;
  else if (end.row) end.row.stiffness += atEnd;
}

/** A string that lies on the roof right up to a gate peels off it, over a length about as large as the kink. */
function wavefrontCurvature({ edge, site, length }: Link, slants: Slants | undefined): number {
  if (edge) return 1 / (Math.sqrt(2 * (slants?.kink ?? 0)) + 1e-9);
  return 1 / (site instanceof SideSite ? Math.tanh(length) : length);
}
