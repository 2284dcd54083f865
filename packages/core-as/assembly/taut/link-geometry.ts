import { exp, sinh } from "../medial/elementary";
import { gap, gapAlong, Pose, separation, xOf, yOf } from "../medial/pose";
import { clamp, norm } from "../medial/scalars";
import { cos, sin } from "../medial/trigonometry";
import { advance } from "./advance";
import { poseOnClairaut } from "./clairaut";
import { Link } from "./link";

/** The point at a length along a link, facing along it. */
export function poseOnLink(link: Link, length: f64): Pose {
  const edge = link.edge;
  if (!edge && link.site.isSide) return poseOnArc(link, length);
  if (!edge) return link.isBesideCircle ? poseOnClairaut(link, length) : poseOnSpiral(link, length);
  const t =
    length <= link.length / 2
      ? advance(edge, link.low, length, link.margin)
      : advance(edge, link.high, length - link.length, link.margin);
  return edge.at(clamp(t, link.low, link.high));
}

/** On the hyperboloid a geodesic is a combination of its ends with sinh weights; 1/y and x/y are linear there. */
function poseOnArc(link: Link, length: f64): Pose {
  const from = link.from;
  const to = link.to;
  const normalX = link.site.normalX;
  const normalY = link.site.normalY;
  const h1 = from.h - link.margin;
  const h2 = to.h - link.margin;
  const whole = sinh(link.length);
  const sinhLeft = sinh(link.length - length);
  const sinhDone = sinh(length);
  const first = sinhLeft / (whole * h1);
  const second = sinhDone / (whole * h2);
  const h = 1 / (first + second);
  const width = link.site.along(from, to);
  const base = second < first ? from : to;
  const along = width * (second < first ? second : -first) * h;
  const rise = h - (base.h - link.margin);
  const x = base.offsetX + along * normalY + rise * normalX;
  const y = base.offsetY - along * normalX + rise * normalY;
  // The tangent's part along the side is h over the radius, and its other part is dh/ds over h.
  const sideways = (width * h) / (whole * h1 * h2);
  const upwards =
    link.length < 1e-4
      ? (1 - length / link.length) * (link.startX * normalX + link.startY * normalY) +
        (length / link.length) * (link.endX * normalX + link.endY * normalY)
      : (h * (coshOf(sinhLeft) / h1 - coshOf(sinhDone) / h2)) / whole;
  const speed = norm(sideways, upwards);
  const dirX = (sideways * normalY + upwards * normalX) / speed;
  const dirY = (upwards * normalY - sideways * normalX) / speed;
  return base.withOffset(x, y, h + link.margin, dirX, dirY);
}

/** From the sinh. */
function coshOf(value: f64): f64 {
  return value > 1e9 ? value : norm(1, value);
}

/** The rate per unit length at which a spiral link grows. */
export function growthRate(link: Link): f64 {
  const center = link.site.center;
  return gapAlong(center, link.from, link.startX, link.startY) / separation(center, link.from);
}

/** The rate per unit length at which a spiral link turns about its centre. */
export function turnRate(link: Link): f64 {
  const center = link.site.center;
  return gapAlong(center, link.from, link.startY, -link.startX) / separation(center, link.from);
}

function poseOnSpiral(link: Link, length: f64): Pose {
  const center = link.site.center;
  const way = gap(center, link.from);
  const x = xOf(way);
  const y = yOf(way);
  const turn = turnRate(link) * length;
  const cosine = cos(turn);
  const sine = sin(turn);
  const scale = exp(growthRate(link) * length);
  const dirX = link.startX * cosine - link.startY * sine;
  const dirY = link.startX * sine + link.startY * cosine;
  return center.withOffset(
    scale * (x * cosine - y * sine),
    scale * (x * sine + y * cosine),
    scale * link.from.h,
    dirX,
    dirY,
  );
}
