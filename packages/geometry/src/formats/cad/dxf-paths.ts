// The path that each kind of entity draws, in its own plane.
import type { Point } from "../../point.js";
import { bulgedArc, type Curve, circlePath, lineTo, type Subpath } from "../curves/curves.js";
import type { Entity } from "./parse-dxf.js";

interface Vertex {
  readonly at: Point;
  readonly bulge: number;
}

const CLOSED = 1;
const MESH = 16 | 64;
const CONTROL_POINT = 16;
const HIGHEST_DEGREE = 11;
const BEND_SAMPLES = 16;

function polyline(vertices: readonly Vertex[], isClosed: boolean): Subpath {
  const ends = isClosed ? [...vertices, ...vertices.slice(0, 1)] : vertices;
  return {
    curves: ends.map(({ at }, i) => (i ? bulgedArc(ends[i - 1].at, at, ends[i - 1].bulge) : lineTo(at))),
    isClosed,
  };
}

/** A bulge follows the vertex that it belongs to. */
function lightVertices(entity: Entity): Vertex[] {
  const vertices = entity.points(10).map((at) => ({ at, bulge: 0 }));
  let place = -1;
  for (const [code, value] of entity.groups) {
    if (code === 10) place++;
    else if (code === 42 && place >= 0) vertices[place].bulge = entity.parsed(value);
  }
  if (entity.number(90, vertices.length) !== vertices.length)
    entity.fail("has another number of vertices than it says");
  return vertices;
}

/** The positive angle from one direction to another, which is a full turn if they are the same. */
function sweep(from: number, to: number, turn: number): number {
  const angle = (((to - from) % turn) + turn) % turn;
  return angle > 1e-9 ? angle : turn;
}

function arc(entity: Entity): Subpath {
  const [[x, y], radius, from] = [entity.point(10), entity.number(40), entity.number(50)];
  const angle = sweep(from, entity.number(51), 360);
  if (angle > 360 - 1e-9) return circlePath([x, y], radius);
  const ends = [from, from + angle].map((degrees): Vertex => {
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
    const exact = (value: number): number => (degrees % 90 ? value : Math.round(value));
    return { at: [x + radius * exact(cos), y + radius * exact(sin)], bulge: Math.tan((angle * Math.PI) / 720) };
  });
  return polyline(ends, false);
}

function ellipse(entity: Entity): Subpath {
  const [[x, y], [u, v], from] = [entity.point(10), entity.point(11), entity.number(41)];
  const ratio = entity.number(40, 1) * Math.sign(entity.number(230, 1));
  const angle = sweep(from, entity.number(42), 2 * Math.PI);
  const at = (t: number): Point => {
    const [cos, sin] = [Math.cos(from + t * angle), ratio * Math.sin(from + t * angle)];
    return [x + cos * u - sin * v, y + cos * v + sin * u];
  };
  const isClosed = angle > 2 * Math.PI - 1e-9;
  const bend = Math.hypot(u, v) * Math.max(1, Math.abs(ratio)) * angle * angle;
  return { curves: [lineTo(at(0)), { at, end: at(isClosed ? 0 : 1), bend }], isClosed };
}

/** A NURBS curve by de Boor's algorithm, with a piece for each span of its knots. */
function spline(entity: Entity): Subpath | undefined {
  const [controls, knots, weights, degree] = [
    entity.points(10),
    entity.numbers(40),
    entity.numbers(41),
    entity.number(71, 3),
  ];
  if (controls.length === 0) return undefined;
  const fits = Number.isInteger(degree) && degree > 0 && degree <= HIGHEST_DEGREE && degree < controls.length;
  if (!fits || knots.length !== controls.length + degree + 1)
    entity.fail("has a degree or knots that do not fit its points");
  if (knots.some((knot, i) => knot < knots[i - 1]) || weights.some((weight) => weight <= 0)) {
    entity.fail("has knots out of order, or a weight that is not positive");
  }
  const curves: Curve[] = [];
  for (let span = degree; span < controls.length; span++) {
    if (knots[span] === knots[span + 1]) continue;
    const at = (t: number): Point => {
      const s = knots[span] + t * (knots[span + 1] - knots[span]);
      const first = span - degree;
      const points = controls
        .slice(first, span + 1)
        .map(([x, y], j) => [x, y, 1].map((c) => c * (weights[first + j] ?? 1)));
      for (let level = 1; level <= degree; level++) {
        for (let j = degree; j >= level; j--) {
          const share = (s - knots[first + j]) / (knots[span + j + 1 - level] - knots[first + j]);
          points[j] = points[j].map((c, k) => (1 - share) * points[j - 1][k] + share * c);
        }
      }
      const [x, y, weight] = points[degree];
      return [x / weight, y / weight];
    };
    const samples = Array.from({ length: BEND_SAMPLES + 1 }, (_, i) => at(i / BEND_SAMPLES));
    const kinks = samples
      .slice(2)
      .map((p, i) => Math.hypot(...[0, 1].map((k) => p[k] - 2 * samples[i + 1][k] + samples[i][k])));
    if (curves.length === 0) curves.push(lineTo(samples[0]));
    // The second derivative is only sampled, so half as much again is allowed for.
    curves.push({ at, end: samples[BEND_SAMPLES], bend: 1.5 * BEND_SAMPLES ** 2 * Math.max(...kinks) });
  }
  return { curves, isClosed: Boolean(entity.number(70) & CLOSED) };
}

/** Undefined for an entity that is not read. */
export function pathOf(entity: Entity): Subpath | undefined {
  const through = (codes: number[], isClosed: boolean): Subpath => ({
    curves: codes.map((code) => lineTo(entity.point(code))),
    isClosed,
  });
  switch (entity.type) {
    case "POINT":
      return through([10], false);
    case "LINE":
      return through([10, 11], false);
    case "SOLID":
      return through([10, 11, ...(entity.text(13) ? [13] : []), 12], true);
    case "LWPOLYLINE":
      return polyline(lightVertices(entity), Boolean(entity.number(70) & CLOSED));
    case "POLYLINE": {
      const drawn = entity.members.filter((vertex) => !(vertex.number(70) & CONTROL_POINT));
      const vertices = drawn.map((vertex) => ({ at: vertex.point(10), bulge: vertex.number(42) }));
      return entity.number(70) & MESH ? undefined : polyline(vertices, Boolean(entity.number(70) & CLOSED));
    }
    case "ARC":
      return arc(entity);
    case "ELLIPSE":
      return ellipse(entity);
    case "SPLINE":
      return spline(entity);
    default:
      return undefined;
  }
}
