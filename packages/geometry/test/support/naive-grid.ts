// Algorithm 1 as it is written, sharing no code with the library: every side is scanned, and there is no heap.
const gap = (a, b) => Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2);
const turn = (a, b, p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);

function toSegment(p, a, b) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const t = Math.max(0, Math.min(1, ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy) || 0));
  return gap(p, [a[0] + t * dx, a[1] + t * dy]);
}

const sidesOf = (ring) => ring.map((a, k) => [a, ring[(k + 1) % ring.length]]);

function surrounds(shape, p) {
  if (shape.type === "disk") return gap(p, shape.center) < shape.radius;
  const crossed = sidesOf(shape).filter(([a, b]) => a[1] > p[1] !== b[1] > p[1] && turn(a, b, p) * (b[1] - a[1]) > 0);
  return crossed.length % 2 === 1;
}

/** For a polygon or disk, with holes of either kind, slits and punctures. */
export function naiveDomain({ outer, holes = [], slits = [], punctures = [] }) {
  const shapes = [outer, ...holes];
  const circles = shapes.filter((shape) => shape.type === "disk");
  const segments = [
    ...shapes.filter(Array.isArray).flatMap(sidesOf),
    ...slits.flatMap((slit) => sidesOf(slit).slice(0, -1)),
    ...punctures.map((p) => [p, p]),
  ];
  const blocks = ([a, b], p, q, margin) =>
    Math.min(toSegment(a, p, q), toSegment(b, p, q)) <= margin ||
    (turn(p, q, a) * turn(p, q, b) < -1e-24 && turn(a, b, p) * turn(a, b, q) < 0);
  return {
    contains: (p) => surrounds(outer, p) && !holes.some((hole) => surrounds(hole, p)),
    clearance(p) {
      let least = Infinity;
      for (const [a, b] of segments) least = Math.min(least, toSegment(p, a, b));
      for (const { center, radius } of circles) least = Math.min(least, Math.abs(gap(p, center) - radius));
      return least;
    },
    isClear: (p, q, margin) =>
      !segments.some((segment) => blocks(segment, p, q, margin)) &&
      !circles.some((circle) => circle !== outer && toSegment(circle.center, p, q) <= circle.radius + margin),
  };
}

export const minRule = (a, b) => gap(a.point, b.point) / Math.min(a.clearance, b.clearance);

/** The distance in the graph, which is infinite if there is no path, and a function that weighs any path in it. */
export function naiveGrid({ spec, from, to, grid, margin = 0, weigh = minRule }) {
  const { h, m, box, endpoints } = grid;
  const domain = naiveDomain(spec);
  const size = Math.max(box[2] - box[0], box[3] - box[1]);
  const nodeAt = (point) => ({ point, clearance: domain.clearance(point) - margin, distance: Infinity });
  const nodes = [];
  for (let k = 0; k <= Math.floor((box[3] - box[1]) / h + 1e-9); k++) {
    for (let j = 0; j <= Math.floor((box[2] - box[0]) / h + 1e-9); j++) {
      const node = nodeAt([box[0] + j * h, box[1] + k * h]);
      if (domain.contains(node.point) && node.clearance > 1e-9 * size) nodes.push(node);
    }
  }
  const isEdge = (a, b) => {
    const length = gap(a.point, b.point);
    if (length < m * h - 1e-8 * size || length > Math.SQRT2 * m * h + 1e-8 * size) return false;
    return domain.isClear(a.point, b.point, margin + 1e-9 * size);
  };
  const snap = (end) =>
    nodes
      .toSorted((a, b) => gap(a.point, end) - gap(b.point, end))
      .find((node) => domain.isClear(end, node.point, margin));
  const [source, target] = [from, to].map(endpoints === "insert" ? nodeAt : snap);
  const weightOf = (path) =>
    path
      .map(nodeAt)
      .reduce((sum, b, k, all) => (k ? sum + (isEdge(all[k - 1], b) ? weigh(all[k - 1], b) : NaN) : 0), 0);
  if (!source || !target) return { distance: Infinity, weightOf };

  const open = new Set([...nodes, source, target]);
  source.distance = 0;
  for (let next = source; next && next !== target; ) {
    const node = next;
    open.delete(node);
    next = undefined;
    for (const other of open) {
      if (isEdge(node, other)) other.distance = Math.min(other.distance, node.distance + weigh(node, other));
      if (other.distance < (next?.distance ?? Infinity)) next = other;
    }
  }
  return { distance: target.distance, ends: [source.point, target.point], weightOf };
}
