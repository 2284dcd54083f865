// Seeded generators that the property tests share. Domains are about 2 across, around the origin.
import { createDomain } from "../../src/domain/domain.js";
import { signedArea } from "../../src/domain/predicates.js";
import type { ClosedShape, Disk, DomainSpec, Ring } from "../../src/domain/spec.js";
import type { Point } from "../../src/point.js";

export type Random = () => number;
type Domain = ReturnType<typeof createDomain>;

/** Uniform in [0, 1): a Weyl sequence, scrambled by the finaliser of MurmurHash3. */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d) ^ 0x5bd1e995;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function between(random: Random, low: number, high: number): number {
  return low + (high - low) * random();
}

/** From `low` to `high`, both included. */
export function randomInteger(random: Random, low: number, high: number): number {
  return low + Math.floor((high - low + 1) * random());
}

function polar([x, y]: Point, radius: number, angle: number): Point {
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

/** A simple polygon with n vertices, counterclockwise, star-shaped about the origin, and within the unit disk. */
export function randomPolygon(random: Random, n: number): Point[] {
  const start = between(random, 0, 2 * Math.PI);
  // Neighbours stay less than half a turn apart.
  const jitter = n > 4 ? 0.8 : 0.4;
  return Array.from({ length: n }, (_, i) =>
    polar([0, 0], between(random, 0.4, 1), start + (2 * Math.PI * (i + jitter * random())) / n),
  );
}

/** A point at least `margin` times the domain's size from the boundary. An unbounded domain is sampled in [−2, 2]². */
export function randomPointIn(domain: Domain, random: Random, margin = 1e-3): Point {
  const [x0, y0, x1, y1] = domain.box ?? [-2, -2, 2, 2];
  for (let tries = 0; tries < 1e6; tries++) {
    const point: Point = [between(random, x0, x1), between(random, y0, y1)];
    if (domain.contains(point) && domain.clearance(point) > margin * Math.max(x1 - x0, y1 - y0)) return point;
  }
  throw new Error("found no point in the domain");
}

/** A slit from a point of the wall, which it meets only to rounding, to somewhere short of other boundary. */
function slitFromWall(outer: Ring, domain: Domain, random: Random): Point[] | undefined {
  const side = randomInteger(random, 0, outer.length - 1);
  const [a, b] = [outer[side], outer[(side + 1) % outer.length]];
  const t = random() < 0.2 ? 0 : between(random, 0.1, 0.9);
  const root: Point = [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
  const inwards = Math.atan2(b[1] - a[1], b[0] - a[0]) + Math.sign(signedArea(outer)) * between(random, 0.5, 2.6);
  const length = between(random, 0.05, 0.4);
  const tip = polar(root, length, inwards);
  const isFree = domain.sees(polar(root, 1e-9, inwards), tip) && domain.clearance(tip) > 0.02;
  return isFree ? [root, tip] : undefined;
}

/** The most of each kind. Each count is drawn from 0 up to it. */
export interface RandomDomainOptions {
  readonly vertices?: number;
  readonly holes?: number;
  readonly slits?: number;
  readonly punctures?: number;
  /** Makes about half of the holes disks. */
  readonly disks?: boolean;
}

/** A connected polygonal domain with holes, slits (free and from the wall) and punctures. */
export function randomDomain(random: Random, options: RandomDomainOptions = {}): DomainSpec {
  const { vertices = 14, holes = 3, slits = 3, punctures = 3, disks = false } = options;
  const outer = randomPolygon(random, randomInteger(random, Math.min(4, vertices), vertices));
  if (random() < 0.5) outer.reverse();
  const spec = { outer, holes: [] as (Ring | Disk)[], slits: [] as Point[][], punctures: [] as Point[] };
  const freeDisk = (): { center: Point; radius: number } => {
    const domain = createDomain(spec);
    const center = randomPointIn(domain, random, 0.01);
    return { center, radius: domain.clearance(center) * between(random, 0.3, 0.9) };
  };
  for (let count = randomInteger(random, 0, holes); count > 0; count--) {
    const { center, radius } = freeDisk();
    const ring = randomPolygon(random, randomInteger(random, 3, 6));
    const placed = ring.map(([x, y]): Point => [center[0] + radius * x, center[1] + radius * y]);
    spec.holes.push(disks && random() < 0.5 ? { type: "disk", center, radius } : placed);
  }
  for (let count = randomInteger(random, 0, slits); count > 0; count--) {
    const rooted = random() < 0.5 ? slitFromWall(outer, createDomain(spec), random) : undefined;
    const { center, radius } = freeDisk();
    const angle = between(random, 0, 2 * Math.PI);
    const bend = random() < 0.5 ? [center] : [];
    spec.slits.push(
      rooted ?? [polar(center, radius, angle), ...bend, polar(center, radius, angle + between(random, 1, 5))],
    );
  }
  for (let count = randomInteger(random, 0, punctures); count > 0; count--) spec.punctures.push(freeDisk().center);
  return spec;
}

/** z ↦ scale · e^(i angle) · z + shift, after a reflection in the real axis if `mirror` is set. */
export interface Similarity {
  readonly scale?: number;
  readonly angle?: number;
  readonly shift?: Point;
  readonly mirror?: boolean;
}

export function similarPoint(point: Point, { scale = 1, angle = 0, shift = [0, 0], mirror }: Similarity): Point {
  const [x, y] = [point[0], mirror ? -point[1] : point[1]];
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  return [cos * x - sin * y + shift[0], sin * x + cos * y + shift[1]];
}

/** The image of a spec. A half-plane, strip or sector has a fixed place, and is refused. */
export function similar(spec: DomainSpec, similarity: Similarity): DomainSpec {
  const move = (point: Point): Point => similarPoint(point, similarity);
  const moveShape = (shape: NonNullable<DomainSpec["outer"]>): ClosedShape => {
    if (!("type" in shape)) return shape.map(move);
    if (shape.type === "arcs") {
      const bulges = shape.bulges.map((bulge) => (similarity.mirror ? -bulge : bulge));
      return { type: "arcs", vertices: shape.vertices.map(move), bulges };
    }
    if (shape.type !== "disk") throw new Error(`a ${shape.type} cannot be moved`);
    return { type: "disk", center: move(shape.center), radius: shape.radius * (similarity.scale ?? 1) };
  };
  return {
    ...(spec.outer && { outer: moveShape(spec.outer) }),
    ...(spec.holes && { holes: spec.holes.map(moveShape) }),
    ...(spec.slits && { slits: spec.slits.map((slit) => slit.map(move)) }),
    ...(spec.punctures && { punctures: spec.punctures.map(move) }),
  };
}
