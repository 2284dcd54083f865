// Where the curve crosses an interface, a move along the normal would take a vertex out of its layer at once. The
// vertices there move along the interface instead. Each keeps its weight, and Newton's method solves Snell's law.
import { lastVertex, Vertex, vertexAt } from "./chain";
import { Interface } from "./interface";
import { levelOf } from "./weight";

const MOST_INTERFACES = 256;
const INTERFACE_BYTES: usize = (offsetof<Interface>() + 7) & ~7;
/** A layer is thin if it is this share of the clearance, or of the curve's length. */
const THIN: f64 = 0.1;
/** The least change across it, as a share of the weight. */
const LEAST_CONTRAST: f64 = 1e-4;
/** Below the angle GRAZING √(width / range) the curve runs with an interface, and its vertices move along their normals. */
const GRAZING: f64 = 0.3;
/** Below this angle, a sliding vertex is slow to mend a kink. */
const STEEP: f64 = 0.3;
const DAMPED_WIDTHS: f64 = 30;

const interfaces = memory.data(<i32>INTERFACE_BYTES * MOST_INTERFACES, 8);
let interfaceCount = 0;
/** True if the curve meets an interface at an angle that is not steep. */
export let isGrazing: bool = false;

function interfaceAt(index: i32): Interface {
  return changetype<Interface>(interfaces + <usize>index * INTERFACE_BYTES);
}

export function interfaceOf(vertex: Vertex): Interface {
  return interfaceAt(vertex.nearestInterface);
}

function riseRate(edge: Vertex): f64 {
  return (levelOf(edge.next) - levelOf(edge)) / edge.length;
}

/** The length of the run of edges on which the weight rises at over half this edge's rate, or ∞ if one rises faster. */
function layerWidth(edge: Vertex, limit: f64): f64 {
  const rate = riseRate(edge);
  let width = edge.length;
  for (let other = edge; other !== vertexAt(0) && width < limit; width += other.length) {
    other = other.previous;
    const share = riseRate(other) / rate;
    if (share >= 1) return Infinity;
    if (share < 0.5) break;
  }
  for (let other = edge.next; other !== lastVertex() && width < limit; other = other.next) {
    const share = riseRate(other) / rate;
    if (share > 1) return Infinity;
    if (share < 0.5) break;
    width += other.length;
  }
  return width;
}

/** The sine of the angle from an edge to the interface's tangent, which is carried round its circle to the edge. */
function crossingAngle(layer: Interface, edge: Vertex): f64 {
  const turn = turnTo(layer, edge) + 0.5 * layer.curvature * edge.length * alongTangent(layer, edge.edgeX, edge.edgeY);
  return edge.edgeX * (layer.tangentY + turn * layer.upY) - edge.edgeY * (layer.tangentX + turn * layer.upX);
}

function alongTangent(layer: Interface, x: f64, y: f64): f64 {
  return x * layer.tangentX + y * layer.tangentY;
}

function turnTo(layer: Interface, vertex: Vertex): f64 {
  return layer.curvature * alongTangent(layer, vertex.x - layer.x, vertex.y - layer.y);
}

/** Claims the vertices on one side of an interface that are nearer to it than to any other. */
function claimSide(index: i32, forwards: bool, steepOnly: bool): void {
  const layer = interfaceAt(index);
  const grazing = GRAZING * sqrt(layer.width / layer.range);
  const stop = forwards ? lastVertex() : vertexAt(0);
  let grain = 2 * layer.width;
  let angleBefore = crossingAngle(layer, layer.edge);
  let slides = true;
  for (let vertex = forwards ? layer.edge.next : layer.edge; grain < vertex.grain; ) {
    vertex.grain = grain;
    vertex.nearestInterface = index;
    vertex.slides = false;
    if (vertex === stop) return;
    const onward = forwards ? vertex : vertex.previous;
    const angle = crossingAngle(layer, onward);
    // A vertex at which the curve turns back must be free to leave its layer. Far off, the curve may graze for other reasons.
    const least = max(grazing, (0.1 * (grain - 8 * layer.width)) / layer.range);
    slides = slides && angleBefore > least && angle > -grazing && grain < layer.range;
    if (slides && min(angle, angleBefore) < STEEP) {
      isGrazing = true;
      slides = !steepOnly;
    }
    vertex.slides = slides;
    angleBefore = angle;
    grain += onward.length;
    vertex = forwards ? vertex.next : vertex.previous;
  }
}

/**
 * Neighbours that slide at a small angle hardly resist each other, and would pass each other. This is the stiffness
 * that is added between them, over the edge's own. It leaves their common slide free.
 */
export function slideDamping(edge: Vertex): f64 {
  if (!edge.slides || !edge.next.slides || edge.grain > DAMPED_WIDTHS * interfaceOf(edge).width) return 0;
  const angle = edge.wayY * edge.edgeX - edge.wayX * edge.edgeY;
  return max(0, 0.25 * STEEP * STEEP - angle * angle);
}

function setWay(vertex: Vertex): void {
  const layer = interfaceOf(vertex);
  const turn = turnTo(layer, vertex);
  const size = sqrt(1 + turn * turn);
  vertex.wayX = (layer.tangentX + turn * layer.upX) / size;
  vertex.wayY = (layer.tangentY + turn * layer.upY) / size;
  vertex.wayBendX = layer.curvature * layer.upX;
  vertex.wayBendY = layer.curvature * layer.upY;
}

/** Sets the way along which each vertex moves, and its `grain`. */
export function chooseWays(seeksInterfaces: bool, steepOnly: bool, totalLength: f64): void {
  const first = vertexAt(0);
  const last = lastVertex();
  interfaceCount = 0;
  isGrazing = false;
  for (let vertex = first; vertex !== last.next; vertex = vertex.next) {
    vertex.wayX = vertex.normalX;
    vertex.wayY = vertex.normalY;
    vertex.wayBendX = vertex.wayBendY = 0;
    vertex.grain = Infinity;
    vertex.slides = false;
  }
  if (!seeksInterfaces) return;
  for (let edge = first; edge !== last && interfaceCount < MOST_INTERFACES; edge = edge.next) {
    const range = min(edge.clearance, totalLength);
    if (edge.length > THIN * range || levelOf(edge) === levelOf(edge.next)) continue;
    const width = layerWidth(edge, THIN * range);
    const rise = abs(riseRate(edge)) * width;
    if (width >= THIN * range || rise < LEAST_CONTRAST * levelOf(edge)) continue;
    const layer = interfaceAt(interfaceCount);
    if (!layer.trace(edge, width, rise, range)) continue;
    claimSide(interfaceCount, false, steepOnly);
    claimSide(interfaceCount++, true, steepOnly);
  }
  if (interfaceCount === 0) return;
  for (let vertex = first; vertex !== last; vertex = vertex.next) if (vertex.slides) setWay(vertex);
}

/** The longest slide, over which the interface turns little. */
export function longestSlide(vertex: Vertex): f64 {
  const layer = interfaceOf(vertex);
  return 0.3 * min(layer.range, 1 / abs(layer.curvature));
}

/**
 * Moves the vertices that follow a sliding one along the curve, less and less with the distance, so that it does not
 * run into them. That changes the curve only to second order.
 */
function carry(leader: Vertex, forwards: bool): void {
  const layer = interfaceOf(leader);
  const stop = forwards ? lastVertex() : vertexAt(0);
  let span: f64 = 0;
  for (let vertex = leader; vertex !== stop && span < layer.range && (vertex === leader || !vertex.slides); ) {
    span += forwards ? vertex.length : vertex.previous.length;
    vertex = forwards ? vertex.next : vertex.previous;
  }
  span = min(span, layer.range);
  const lead = leader.move * (leader.wayX * leader.normalY - leader.wayY * leader.normalX);
  let gone: f64 = forwards ? leader.length : leader.previous.length;
  for (let vertex = forwards ? leader.next : leader.previous; gone < span; ) {
    const limit = 0.3 * vertex.clearance;
    const step = max(-limit, min(limit, lead * (1 - gone / span)));
    // Near the interface the curve's own curvature is that of its approach, which is carried along with it.
    const isNear = vertex.grain * vertex.grain < layer.width * layer.range;
    const up = isNear ? 0.5 * step * step * layer.curvature + layer.correction : 0;
    const aside = isNear ? 0 : 0.5 * step * step * vertex.bend;
    vertex.shiftX += step * vertex.normalY + aside * vertex.normalX + up * layer.upX;
    vertex.shiftY += aside * vertex.normalY - step * vertex.normalX + up * layer.upY;
    gone += forwards ? vertex.length : vertex.previous.length;
    vertex = forwards ? vertex.next : vertex.previous;
  }
}

/** Turns each vertex's move into its shift. Returns false if an interface cannot be followed so far. */
export function planShifts(): bool {
  const last = lastVertex();
  for (let index = 0; index < interfaceCount; index++) {
    const layer = interfaceAt(index);
    const edge = layer.edge;
    if (edge.slides && edge.next.slides && !layer.follow(0.5 * (edge.move + edge.next.move))) return false;
  }
  for (let vertex = vertexAt(1); vertex !== last; vertex = vertex.next) {
    const move = vertex.move;
    vertex.shiftX = move * (vertex.wayX + 0.5 * move * vertex.wayBendX);
    vertex.shiftY = move * (vertex.wayY + 0.5 * move * vertex.wayBendY);
    if (!vertex.slides) continue;
    const layer = interfaceOf(vertex);
    vertex.shiftX += layer.correction * layer.upX;
    vertex.shiftY += layer.correction * layer.upY;
  }
  for (let vertex = vertexAt(1); vertex !== last && interfaceCount > 0; vertex = vertex.next) {
    if (vertex.slides && !vertex.next.slides) carry(vertex, true);
    if (vertex.slides && !vertex.previous.slides) carry(vertex, false);
  }
  return true;
}
