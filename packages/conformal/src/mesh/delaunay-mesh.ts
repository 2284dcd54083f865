import type { Point } from "@hypath/geometry";
import { abs, dot } from "../numeric/complex.js";
import { between, type PreciseVector, precise, preciseCross, rounded } from "../numeric/double-double.js";
import { clipEars } from "./ear-clipping.js";

/** A vertex of the polygon, or a point added on one of its sides. Added points lie on their side to 32 digits. */
export interface MeshNode {
  readonly position: PreciseVector;
  /** The side that starts at it or passes through it. */
  readonly side: number;
  /** The boundary edge that leaves it. */
  wall?: HalfEdge;
}

/** An edge of the triangle on its left. A wall has no twin. */
export class HalfEdge {
  origin: MeshNode;
  next: HalfEdge = this;
  twin?: HalfEdge;

  constructor(origin: MeshNode) {
    this.origin = origin;
  }

  get previous(): HalfEdge {
    return this.next.next;
  }

  get end(): MeshNode {
    return this.next.origin;
  }

  get apex(): MeshNode {
    return this.previous.origin;
  }
}

/** Nearly cocircular points are left as they are, or rounding would flip them for ever. */
const FLIP_MARGIN = 1e-12;

/** The constrained Delaunay triangulation of a polygon, as its nodes. */
export function delaunayMesh(vertices: readonly Point[]): MeshNode[] {
  const nodes = vertices.map((vertex, side): MeshNode => ({ position: precise(vertex), side }));
  const corners = clipEars(vertices);
  const edges = corners.map((corner) => new HalfEdge(nodes[corner]));
  for (let i = 0; i < edges.length; i += 3) formTriangle(edges[i], edges[i + 1], edges[i + 2]);

  const key = (from: MeshNode, to: MeshNode): number => from.side * nodes.length + to.side;
  const byEnds = new Map(edges.map((edge) => [key(edge.origin, edge.end), edge]));
  for (const edge of edges) {
    edge.twin = byEnds.get(key(edge.end, edge.origin));
    if (!edge.twin) edge.origin.wall = edge;
  }
  restoreDelaunay(edges);
  return nodes;
}

/** Adds a node on a wall, and returns it. */
export function splitWall(wall: HalfEdge, position: PreciseVector): MeshNode {
  const { next, previous, apex } = wall;
  const node: MeshNode = { position, side: wall.origin.side };
  const [rest, up, down] = [new HalfEdge(node), new HalfEdge(node), new HalfEdge(apex)];
  [node.wall, up.twin, down.twin] = [rest, down, up];
  formTriangle(wall, up, previous);
  formTriangle(rest, next, down);
  restoreDelaunay([next, previous]);
  return node;
}

/** The cosine and sine of the angle that faces an edge. */
export function facingAngle({ origin, end, apex }: HalfEdge): Point {
  const [a, b] = [between(apex.position, origin.position), between(apex.position, end.position)];
  const size = abs(rounded(a)) * abs(rounded(b));
  return [dot(rounded(a), rounded(b)) / size, preciseCross(a, b) / size];
}

function formTriangle(a: HalfEdge, b: HalfEdge, c: HalfEdge): void {
  [a.next, b.next, c.next] = [b, c, a];
}

/** Lawson's flips: a diagonal is turned if the two angles that face it add up to more than π. */
function restoreDelaunay(suspects: HalfEdge[]): void {
  for (let edge = suspects.pop(); edge; edge = suspects.pop()) {
    const { twin } = edge;
    if (!twin) continue;
    const [[cosA, sinA], [cosB, sinB]] = [facingAngle(edge), facingAngle(twin)];
    if (!(sinA * cosB + cosA * sinB < -FLIP_MARGIN * (Math.abs(sinA) + Math.abs(sinB)))) continue;
    const [a, b, c, d] = [edge.next, edge.previous, twin.next, twin.previous];
    [edge.origin, twin.origin] = [d.origin, b.origin];
    formTriangle(edge, b, c);
    formTriangle(twin, d, a);
    suspects.push(a, b, c, d);
  }
}
