import { LinearBisector } from "../medial/bisectors.js";
import { SideSite } from "../medial/sites.js";
import { gapX, gapY, Spot } from "../medial/spot.js";
import { clamp, norm } from "../numerics/scalars.js";
import { advance, type Link } from "./link.js";

/** A chord of this length is longer than its arc by at most 1e-4, and the weight changes along it by 5%. */
const PATH_SPACING = 0.05;

/** The point at a length along a link, facing along it. */
export function spotOnLink(link: Link, length: number): Spot {
  const { edge, site } = link;
  if (edge) {
    const fromStart = length <= link.length / 2;
    const t = fromStart ? advance(edge, link.low, length) : advance(edge, link.high, length - link.length);
    return edge.at(clamp(t, link.low, link.high));
  }
  return site instanceof SideSite ? spotOnArc(link, site, length) : spotOnSpiral(link, site.center, length);
}

/** On the hyperboloid a geodesic is a combination of its ends with sinh weights; 1/y and x/y are linear there. */
function spotOnArc(link: Link, site: SideSite, length: number): Spot {
  const { from, to } = link;
  const { normalX, normalY } = site;
  const whole = Math.sinh(link.length);
  const first = Math.sinh(link.length - length) / (whole * from.h);
  const second = Math.sinh(length) / (whole * to.h);
  const h = 1 / (first + second);
  const width = site.along(from, to);
  const [base, along] = second < first ? [from, width * second * h] : [to, -width * first * h];
  const rise = h - base.h;
  const x = base.offsetX + along * normalY + rise * normalX;
  const y = base.offsetY - along * normalX + rise * normalY;
  // The tangent's part along the side is h over the radius, and its other part is dh/ds over h.
  const sideways = (width * h) / (whole * from.h * to.h);
  const upwards =
    link.length < 1e-4
      ? (1 - length / link.length) * (link.startX * normalX + link.startY * normalY) +
        (length / link.length) * (link.endX * normalX + link.endY * normalY)
      : (h * (Math.cosh(link.length - length) / from.h - Math.cosh(length) / to.h)) / whole;
  const speed = norm(sideways, upwards);
  const dirX = sideways * normalY + upwards * normalX;
  const dirY = upwards * normalY - sideways * normalX;
  return new Spot(base.anchor, x, y, h, dirX / speed, dirY / speed);
}

/** The rates per unit length at which a spiral link grows and turns about its centre. */
export function spiralRates(link: Link, center: Spot): [growth: number, turn: number] {
  const x = gapX(center, link.from);
  const y = gapY(center, link.from);
  const radius = norm(x, y);
  return [(x * link.startX + y * link.startY) / radius, (x * link.startY - y * link.startX) / radius];
}

function spotOnSpiral(link: Link, center: Spot, length: number): Spot {
  const [growth, turn] = spiralRates(link, center);
  const x = gapX(center, link.from);
  const y = gapY(center, link.from);
  const cos = Math.cos(turn * length);
  const sin = Math.sin(turn * length);
  const scale = Math.exp(growth * length);
  const dirX = link.startX * cos - link.startY * sin;
  const dirY = link.startX * sin + link.startY * cos;
  return new Spot(
    center.anchor,
    scale * (x * cos - y * sin),
    scale * (x * sin + y * cos),
    scale * link.from.h,
    dirX,
    dirY,
  );
}

/** Into how many chords a link is cut for the path. A straight stretch needs them only as its clearance changes. */
export function chordCount({ edge, length }: Link): number {
  const variation = edge?.bisector instanceof LinearBisector ? Math.abs(edge.bisector.slope) : 1;
  return Math.max(1, Math.ceil((length * variation) / PATH_SPACING));
}
