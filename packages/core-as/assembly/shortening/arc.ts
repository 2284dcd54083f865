// Each edge stands for the cubic over it that has the polyline's curvatures at its ends. The vertices are off by h², so
// this curve is too long by h⁴ only, where the polyline itself is too long by h².
import { lastVertex, NO_SITE, spare, Vertex, vertexAt } from "./chain";
import { locate, rememberSite } from "./contact";
import { weightAt } from "./weight";

let start: Vertex = spare;
let startSlope: f64 = 0;
let endSlope: f64 = 0;
/** The angle by which the present arc had to be flattened. */
export let flattening: f64 = 0;

function isCorner(edge: Vertex, bend: f64, otherBend: f64): bool {
  return abs(bend) > 20 * abs(otherBend) && abs(bend) * edge.length > 0.01;
}

/** Makes the edge that leaves a vertex the present one: its cubic, or else the straight edge. */
export function selectArc(vertex: Vertex, curved: bool): void {
  const end = vertex.next;
  let startBend = vertex === vertexAt(0) ? end.bend : vertex.bend;
  let endBend = end === lastVertex() ? vertex.bend : end.bend;
  // At a jump of the weight the curve has a true corner, which a cubic would ripple round.
  if (vertex.slides && end.slides && isCorner(vertex, startBend, endBend)) startBend = endBend;
  else if (vertex.slides && end.slides && isCorner(vertex, endBend, startBend)) endBend = startBend;
  // The limit keeps the cubic inside the domain beside a wall.
  const limit = curved ? min(0.5, (0.5 * max(vertex.clearance, end.clearance)) / vertex.length) : 0;
  const wantedStart = (-vertex.length * (2 * startBend + endBend)) / 6;
  const wantedEnd = (vertex.length * (startBend + 2 * endBend)) / 6;
  start = vertex;
  startSlope = max(-limit, min(limit, wantedStart));
  endSlope = max(-limit, min(limit, wantedEnd));
  flattening = max(abs(wantedStart - startSlope), abs(wantedEnd - endSlope));
  spare.copyFrom(vertex);
  for (let slot = 1; slot >= 0; slot--) {
    if (end.site(slot) !== NO_SITE) rememberSite(spare, end.site(slot));
    if (vertex.site(slot) !== NO_SITE) rememberSite(spare, vertex.site(slot));
  }
}

/** Puts `spare` at the parameter u in [0, 1] of the present arc. It has the sites of both ends. */
export function moveSpareTo(u: f64): void {
  const along = start.length * u;
  const aside = along * (1 - u) * (startSlope * (1 - u) - endSlope * u);
  spare.x = start.x;
  spare.y = start.y;
  spare.xLow = start.xLow;
  spare.yLow = start.yLow;
  spare.shift(along * start.edgeX - aside * start.edgeY, along * start.edgeY + aside * start.edgeX);
}

/** Puts `spare` at u, and returns the weight along the present arc there, times the arc's speed relative to its edge. */
export function arcIntegrand(u: f64): f64 {
  moveSpareTo(u);
  locate(spare);
  const slope = arcSlope(u);
  const speed = sqrt(1 + slope * slope);
  const ux = (start.edgeX - slope * start.edgeY) / speed;
  const uy = (start.edgeY + slope * start.edgeX) / speed;
  return weightAt(spare.x, spare.y, spare.clearance, ux, uy) * speed;
}

/** The most by which a part of the present arc, of this share of it, is off the tangent at its middle. */
export function arcBulge(share: f64): f64 {
  return 0.75 * share * share * start.length * (abs(startSlope) + abs(endSlope));
}

/** The tangent of the present arc's angle to its edge. */
export function arcSlope(u: f64): f64 {
  return startSlope * (1 - u) * (1 - 3 * u) + endSlope * u * (3 * u - 2);
}
