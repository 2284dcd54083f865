// The Euclidean distance by brute force: every tangent between every two circles, tested against the whole boundary.
// It shares no code with the product, and wants a domain of about unit size.
const TAU = 2 * Math.PI;
const ROUNDING = 1e-12;
const mod = (angle) => angle - TAU * Math.floor(angle / TAU);
const bearing = (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]);
const apart = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);
const polar = (c, r, angle) => [c[0] + r * Math.cos(angle), c[1] + r * Math.sin(angle)];
const mix = (a, b, t) => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
const shareOf = (a, b, p) => ((p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1])) / apart(a, b) ** 2 || 0;

/** A segment is { a, b }. An arc also has a centre c and a radius r, and runs counterclockwise. */
function elementsOf({ outer, holes = [], slits = [], punctures = [] }) {
  const side = (a, b, bulge) => {
    if (!bulge) return { a, b };
    const lift = (1 / bulge - bulge) / 4;
    const c = [(a[0] + b[0]) / 2 - lift * (b[1] - a[1]), (a[1] + b[1]) / 2 + lift * (b[0] - a[0])];
    return { a, b, c, r: apart(c, a), start: bearing(c, bulge > 0 ? a : b), span: 4 * Math.atan(Math.abs(bulge)) };
  };
  const closed = (shape) => {
    if (shape.type === "disk") {
      const a = polar(shape.center, shape.radius, 0);
      return [{ a, b: a, c: shape.center, r: shape.radius, start: 0, span: TAU }];
    }
    const ring = shape.vertices ?? shape;
    return ring.map((a, i) => side(a, ring[(i + 1) % ring.length], shape.bulges?.[i]));
  };
  return [
    ...[outer ?? [], ...holes].flatMap(closed),
    ...slits.flatMap((slit) => slit.slice(1).map((b, i) => ({ a: slit[i], b }))),
    ...punctures.map((a) => ({ a, b: a })),
  ];
}

function distanceTo(p, { a, b, c, r, start, span }) {
  if (!c) return apart(p, mix(a, b, Math.max(0, Math.min(1, shareOf(a, b, p)))));
  return mod(bearing(c, p) - start) <= span ? Math.abs(apart(c, p) - r) : Math.min(apart(p, a), apart(p, b));
}

function lineMeetsCircle(a, b, c, r) {
  const t = shareOf(a, b, c);
  const half = Math.sqrt(r * r - apart(c, mix(a, b, t)) ** 2) / apart(a, b);
  return [t, t - half, t + half];
}

function segmentDistance(p, q, element) {
  const { a, b, c, r } = element;
  const area = (s) => (b[0] - a[0]) * (s[1] - a[1]) - (b[1] - a[1]) * (s[0] - a[0]);
  const meetings = c ? lineMeetsCircle(p, q, c, r) : [area(p) / (area(p) - area(q))];
  const shares = [0, 1, shareOf(p, q, a), shareOf(p, q, b), ...meetings].filter((t) => t >= 0 && t <= 1);
  return Math.min(...shares.map((t) => distanceTo(mix(p, q, t), element)));
}

function arcDistance({ center, radius }, start, span, element) {
  const { a, b, c, r } = element;
  const normal = c ? bearing(center, c) : bearing(a, b) + Math.PI / 2;
  const d = c && apart(center, c);
  const cosine = c
    ? (d * d + radius * radius - r * r) / (2 * d * radius)
    : ((a[0] - center[0]) * Math.cos(normal) + (a[1] - center[1]) * Math.sin(normal)) / radius;
  const inner = [
    bearing(center, a),
    bearing(center, b),
    ...[0, Math.PI, Math.acos(cosine), -Math.acos(cosine)].map((t) => normal + t),
  ];
  const angles = [start, start + span, ...inner.filter((angle) => mod(angle - start) <= span)];
  return Math.min(...angles.map((angle) => distanceTo(polar(center, radius, angle), element)));
}

/** The least distance from the pieces of a result to the boundary. */
export function clearanceOf(spec, pieces) {
  const between = (piece, element) =>
    piece.kind === "line"
      ? segmentDistance(piece.from, piece.to, element)
      : arcDistance(
          piece,
          bearing(piece.center, piece.turn > 0 ? piece.from : piece.to),
          Math.abs(piece.turn),
          element,
        );
  return Math.min(...pieces.flatMap((piece) => elementsOf(spec).map((element) => between(piece, element))));
}

function distanceAtMargin(elements, from, to, margin) {
  const corners = new Map(elements.flatMap(({ a, b }) => [a, b].map((center) => [`${center}`, center])));
  const circles = [
    ...[from, to].map((center) => ({ center, radius: 0 })),
    ...[...corners.values()].map((center) => ({ center, radius: margin })),
    ...elements.filter(({ c }) => c).map(({ c, r }) => ({ center: c, radius: r + margin })),
  ].map((circle) => ({ ...circle, nodes: [] }));
  const link = (u, v, length) => {
    u.edges.push([v, length]);
    v.edges.push([u, length]);
  };
  const nodeOn = (circle, angle) =>
    circle.nodes[circle.nodes.push({ angle: mod(angle), edges: [], cost: Infinity }) - 1];
  const [first, last] = [nodeOn(circles[0], 0), nodeOn(circles[1], 0)];
  for (const [i, u] of circles.entries()) {
    for (const v of circles.slice(i + 1)) {
      for (const [sign, hand] of [
        [1, 1],
        [1, -1],
        [-1, 1],
        [-1, -1],
      ]) {
        const cosine = (u.radius - sign * v.radius) / apart(u.center, v.center);
        if (!(Math.abs(cosine) <= 1 + ROUNDING)) continue;
        const angle = bearing(u.center, v.center) + hand * Math.acos(Math.max(-1, Math.min(1, cosine)));
        const other = sign > 0 ? angle : angle + Math.PI;
        const [p, q] = [polar(u.center, u.radius, angle), polar(v.center, v.radius, other)];
        if (elements.some((element) => segmentDistance(p, q, element) < margin - ROUNDING)) continue;
        link(nodeOn(u, angle), nodeOn(v, other), apart(p, q));
      }
    }
  }
  for (const circle of circles) {
    circle.nodes.sort((u, v) => u.angle - v.angle);
    for (const [i, u] of circle.nodes.entries()) {
      const v = circle.nodes[(i + 1) % circle.nodes.length];
      const span = mod(v.angle - u.angle);
      if (
        circle.radius > 0 &&
        elements.some((element) => arcDistance(circle, u.angle, span, element) < margin - ROUNDING)
      )
        continue;
      link(u, v, circle.radius * span);
    }
  }
  first.cost = 0;
  for (const open = new Set([first]); open.size > 0; ) {
    const u = [...open].reduce((best, node) => (node.cost < best.cost ? node : best));
    open.delete(u);
    for (const [v, length] of u.edges) {
      if (u.cost + length >= v.cost) continue;
      v.cost = u.cost + length;
      open.add(v);
    }
  }
  return last.cost;
}

/** The limit from above in the margin, to about 1e-10, or Infinity. It closes a gap of exactly twice the margin. */
export function bruteForceDistance(spec, from, to, margin = 0) {
  const [near, far] = [1e-8, 2e-8].map((step) => distanceAtMargin(elementsOf(spec), from, to, margin + step));
  return near === Infinity ? near : 2 * near - far;
}
