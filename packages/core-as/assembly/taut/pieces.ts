// A piece is written as its length, its ends x, y, x, y, its kind, a point x, y and two more numbers, and two sites.
// The second site is 0 unless the piece lies on the medial axis.
import { List, listFor } from "../arena/list";
import { Curve } from "../medial/bisector";
import { HalfEdge } from "../medial/diagram";
import { norm } from "../medial/scalars";
import { sameSite } from "../medial/site";
import { lengthOf } from "./certificate";
import { clairautConstant } from "./clairaut";
import { Link } from "./link";
import { growthRate, turnRate } from "./link-geometry";
import { writeAddress, writePoint } from "./output";

enum Kind {
  Line,
  AxisLine,
  /** With its focus. */
  AxisParabola,
  /** With its centre and radius. */
  Arc,
  /** With its centre, growth and turn. */
  Spiral,
  /** With its centre and Clairaut's constant. */
  Clairaut,
  /** An ellipse or a hyperbola, with its two foci. */
  AxisConic,
}

/** A link shorter than this part of the whole, or of 1, is left over from a junction that lies on a vertex. */
const REMNANT: f64 = 1e-10;

/** A circular arc whose radius is this many times its clearance is straight to rounding. */
const STRAIGHT: f64 = 1e13;

/** Links of one curve are joined, and a remnant goes to its neighbour with its length. */
export function describePieces(links: List<Link>): List<f64> {
  const output = listFor<f64>(64);
  const least = REMNANT * min(1, lengthOf(links));
  const group = listFor<Link>(2);
  let lead: Link | null = null;
  for (let index = 0; index < links.length; index++) {
    const link = links.at(index);
    if (link.length >= least) {
      if (lead && !sameCurve(lead, link)) flush(output, group);
      lead = link;
    }
    group.push(link);
  }
  flush(output, group);
  return output;
}

function sameCurve(a: Link, b: Link): bool {
  const edgeA = a.edge;
  const edgeB = b.edge;
  if (!edgeA || !edgeB) return !edgeA && !edgeB && sameSite(a.site, b.site);
  const otherA = edgeA.twin.site;
  const otherB = edgeB.twin.site;
  return (
    (sameSite(a.site, b.site) && sameSite(otherA, otherB)) || (sameSite(a.site, otherB) && sameSite(otherA, b.site))
  );
}

/** Writes the links of a group as one piece, and empties it. */
function flush(output: List<f64>, group: List<Link>): void {
  let main = group.at(0);
  for (let index = 1; index < group.length; index++) if (group.at(index).length > main.length) main = group.at(index);
  const length = lengthOf(group);
  const edge = main.edge;
  output.push(length);
  writePoint(output, group.at(0).from);
  writePoint(output, group.last.to);
  writeShapeOf(output, main, length);
  writeAddress(output, main.site);
  writeAddress(output, edge && !edge.isSpoke ? edge.twin.site : null);
  group.length = 0;
}

function writeShapeOf(output: List<f64>, link: Link, length: f64): void {
  const edge = link.edge;
  const site = link.site;
  if (edge) writeShapeOfEdge(output, edge);
  else if (link.isBesideCircle) {
    const constant = clairautConstant(link);
    const isRadial = STRAIGHT * constant * max(link.from.h, link.to.h) < abs(site.radius + link.margin);
    writeShape(output, isRadial ? Kind.Line : Kind.Clairaut, site.center.x, site.center.y, constant, 0);
  } else if (!site.isSide) {
    writeShape(output, Kind.Spiral, site.center.x, site.center.y, growthRate(link) * length, turnRate(link) * length);
  } else {
    // The centre is on the line where d is 0, as far from one end as from the other.
    const from = link.from;
    const d = from.h - link.margin;
    const width = site.along(from, link.to);
    const shift = (width * width + (link.to.h - from.h) * (link.to.h - link.margin + d)) / (2 * width);
    const x = from.anchorX + (from.offsetX - d * site.normalX + shift * site.normalY);
    const y = from.anchorY + (from.offsetY - d * site.normalY - shift * site.normalX);
    writeShape(output, abs(shift) < STRAIGHT * max(from.h, link.to.h) ? Kind.Arc : Kind.Line, x, y, norm(shift, d), 0);
  }
}

function writeShapeOfEdge(output: List<f64>, edge: HalfEdge): void {
  const right = edge.site;
  const left = edge.twin.site;
  if (edge.isSpoke) writeShape(output, Kind.Line, 0, 0, 0, 0);
  else if (edge.bisector.curve === Curve.Linear || (!right.isSide && !left.isSide && right.radius === left.radius)) {
    writeShape(output, Kind.AxisLine, 0, 0, 0, 0);
  } else if (right.isSide || left.isSide) {
    const focus = right.isSide ? left.center : right.center;
    writeShape(output, Kind.AxisParabola, focus.x, focus.y, 0, 0);
  } else writeShape(output, Kind.AxisConic, right.center.x, right.center.y, left.center.x, left.center.y);
}

function writeShape(output: List<f64>, kind: Kind, x: f64, y: f64, first: f64, second: f64): void {
  output.push(kind);
  output.push(x);
  output.push(y);
  output.push(first);
  output.push(second);
}
