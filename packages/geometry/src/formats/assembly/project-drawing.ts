// From shapes in longitude and latitude to shapes in a conformal plane about the one that matters.
import { boxSize } from "../../domain/box.js";
import type { Feature } from "../../domain/features.js";
import { signedDistance } from "../../domain/predicates.js";
import { boxOfShape, flattenArcs, isArcRing, isRing } from "../../domain/rings.js";
import type { Outer, Ring } from "../../domain/spec.js";
import { InputError } from "../../errors.js";
import { type GlobeRing, globeRings, isAlongSeam, type Seam, snapped, unwrapped } from "../../geography/globe-ring.js";
import { isOnGlobe, stereographic, wrapped } from "../../geography/projection.js";
import { isUsable } from "../../overlay/outline.js";
import { joinAll, withoutRepeats } from "../../overlay/plane-graph.js";
import { formatPoint, type Point, samePoint, separation } from "../../point.js";
import type { Line, Polygon } from "../drawing.js";
import { best } from "./choose-polygon.js";

const DEGREE = Math.PI / 180;
const METRES_PER_DEGREE = 111_000;
/** Data that reach further than this many degrees from their middle are projected about the points instead. */
const WIDE = 10;
/** It keeps the antipode, which goes to infinity, off round coordinates such as the seam. */
const NUDGE = 1.37e-4;

interface GlobePolygon {
  readonly source: Polygon;
  /** The outer one first. */
  readonly rings: GlobeRing[];
  readonly slits: Point[][];
  readonly isCut: boolean;
}

function checked(line: Ring, seam: Seam): Ring {
  const points = snapped(line.filter(isUsable), seam);
  const stray = points.find((point) => !isOnGlobe(point));
  if (!stray) return points;
  const advice = isOnGlobe([stray[1], stray[0]]) ? "The longitude must come first." : "Leave --geographic out.";
  throw new InputError("invalid-file", `${formatPoint(stray)} is no longitude and latitude. ${advice}`);
}

/** An arc in longitude and latitude is none once it is projected. */
export function withoutArcs(polygon: Polygon, curveTolerance: number): Polygon {
  const { outer, holes } = polygon;
  if (!isArcRing(outer) && !holes?.some(isArcRing)) return polygon;
  const flat = <Shape extends Outer | undefined>(shape: Shape): Shape | Ring =>
    isArcRing(shape) ? flattenArcs(shape, curveTolerance * boxSize(boxOfShape(shape))) : shape;
  return { ...polygon, outer: flat(outer), holes: holes?.map(flat) };
}

function onGlobe(source: Polygon, seam: Seam): GlobePolygon {
  const shapes = [source.outer ?? [], ...(source.holes ?? [])];
  if (!shapes.every(isRing)) {
    throw new InputError("invalid-file", "only polygons, lines and points can be in degrees. Leave --geographic out.");
  }
  const rings = globeRings(
    shapes.map((ring) => checked(withoutRepeats(ring.filter(isUsable), true), seam)),
    seam,
  );
  const isCut = rings.some(({ path }) => path.some((point, i) => i > 0 && isAlongSeam(path[i - 1], point, seam)));
  return {
    source,
    rings,
    slits: (source.slits ?? []).map((slit) => unwrapped(checked(slit, seam), seam, false)),
    isCut,
  };
}

function holds({ source, rings: [outer, ...holes] }: GlobePolygon, point: Point): boolean {
  return (!source.outer || outer.holds(point)) && !holes.some((hole) => hole.holds(point));
}

/** The middle of some places, and how many degrees the farthest is from it. */
function middleOf(places: readonly Point[]): { center: Point; reach: number } {
  const vectors = places.map(([x, y]) => {
    const cos = Math.cos(y * DEGREE);
    return [cos * Math.cos(x * DEGREE), cos * Math.sin(x * DEGREE), Math.sin(y * DEGREE)];
  });
  const [a, b, c] = [0, 1, 2].map(
    (k) => vectors.reduce((m, v) => Math.min(m, v[k]), 1) + vectors.reduce((m, v) => Math.max(m, v[k]), -1),
  );
  const length = Math.hypot(a, b, c) || 1;
  const cos = vectors.reduce((least, v) => Math.min(least, (a * v[0] + b * v[1] + c * v[2]) / length), 1);
  const center = [Math.atan2(b, a), Math.atan2(c, Math.hypot(a, b))].map((angle) => angle / DEGREE);
  return { center: [center[0], center[1]], reach: Math.acos(Math.max(-1, cos)) / DEGREE };
}

/** Gives lines a vertex wherever another meets them, so that they still meet once they are bent. */
function addJunctions(paths: readonly Point[][]): void {
  const features = paths
    .map((path, number): Feature => {
      return { kind: "polyline", points: withoutRepeats(path, false), radius: 0, gain: 0, role: "loop", number };
    })
    .filter(({ points }) => points.length > 1);
  for (const { feature, points } of features.length ? joinAll(features).strands : []) {
    const path = paths[feature.number];
    path.length = 0;
    for (const point of points) path.push(point);
  }
}

/** Polygons and lines in degrees, all of which go into one plane. */
export class GlobeDrawing {
  readonly center: Point;
  private readonly polygons: GlobePolygon[];
  private readonly lines: Point[][];
  private readonly seam: Seam;
  /** The polygon that holds the points, with the pieces that the seam has cut from it. */
  private readonly main: GlobePolygon[];
  private readonly reach: number;

  /** Only the first `choices` polygons can be the domain. */
  constructor(polygons: readonly Polygon[], lines: readonly Line[], points: readonly Point[], choices: number) {
    const outers = polygons.flatMap(({ outer }) => (isRing(outer) ? [outer] : []));
    const reaches = (test: (x: number) => boolean): boolean => outers.some((ring) => ring.some((p) => test(p?.[0])));
    this.seam = reaches((x) => x > 359) && !reaches((x) => x < -1) ? 0 : 180;
    this.polygons = polygons.map((polygon) => onGlobe(polygon, this.seam));
    this.lines = lines.map((line) => unwrapped(checked(line.points, this.seam), this.seam, false));
    const sizeOf = ({ rings }: GlobePolygon): number => rings[0].outline.size;
    const choosable = this.polygons.slice(0, choices).sort((a, b) => sizeOf(a) - sizeOf(b));
    const count = (polygon: GlobePolygon): number => points.filter((point) => holds(polygon, point)).length;
    const held = choosable.some(count) ? best(choosable, count) : points.length ? undefined : choosable.at(-1);
    const isPiece = ({ isCut, source }: GlobePolygon): boolean => isCut && (!held || source.name === held.source.name);
    this.main = held && !held.isCut ? [held] : choosable.filter(isPiece);
    const paths = held ? this.main.flatMap(({ rings }) => rings.map(({ path }) => path)) : [];
    const all = (): Point[] => [...this.polygons.map(({ rings }) => rings[0].path), ...this.lines].flat();
    const { center, reach } = middleOf(held ? paths.flat() : all());
    const isWide = reach > WIDE;
    const [x, y] = isWide && points.length ? middleOf(points).center : center;
    const shift = isWide ? NUDGE : 0;
    this.center = [Number((wrapped(x) + shift).toFixed(6)), Number((y - (y < 0 ? -shift : shift)).toFixed(6))];
    this.reach = reach;
  }

  get chosen(): Polygon[] {
    return this.main.map(({ source }) => source);
  }

  /** The places in the list of the polygons that are one with each other across the seam. */
  get pieces(): number[] {
    return this.main.filter(({ isCut }) => isCut).map((piece) => this.polygons.indexOf(piece));
  }

  /** With `meet`, all shapes that touch still do so in the plane; without it, the rings of the main polygon. */
  project(curveTolerance: number, meet: boolean): { polygons: Polygon[]; lines: Ring[] } {
    const pathsOf = ({ rings, slits }: GlobePolygon): Point[][] => [...rings.map(({ path }) => path), ...slits];
    const antipode: Point = [this.center[0] + 180, -this.center[1]];
    const turned = this.polygons.map(({ rings }) => rings.map((ring) => ring.holds(antipode)));
    addJunctions(meet ? [...this.polygons.flatMap(pathsOf), ...this.lines] : this.main.flatMap(pathsOf));
    const onSeam = this.polygons.flatMap((polygon) => (polygon.isCut ? pathsOf(polygon).flat() : []));
    const latitudes = new Set(onSeam.filter(([x]) => (x - this.seam) % 360 === 0).map(([, y]) => y));
    const tolerance = 0.1 * curveTolerance * 2 * this.reach * METRES_PER_DEGREE;
    const bend = this.bender(
      Math.max(tolerance, 1e-6),
      [...latitudes].sort((a, b) => a - b),
    );
    const { toPlane } = stereographic(this.center);
    const polygons = this.polygons.map(({ source, rings, slits }, i): Polygon => {
      // A ring around the antipode has its inside outside.
      const isOuter = (k: number): boolean => (k === 0) !== turned[i][k];
      const bent = rings.map(({ path }, k) => ({ ring: bend(path), k })).filter(({ k }) => k > 0 || source.outer);
      const bounding = bent.filter(({ k }) => isOuter(k) || !this.isMapEdge(rings[k].path));
      const outer = bounding.findLast(({ k }) => isOuter(k));
      const holes = bounding.filter(({ k }) => !isOuter(k)).map(({ ring }) => ring);
      const punctures = source.punctures?.map((point) => toPlane(point, "a puncture"));
      return { name: source.name, outer: outer?.ring, holes, slits: slits.map(bend), punctures };
    });
    return { polygons, lines: this.lines.map(bend) };
  }

  /** True for a ring that only runs along the seam and the poles. */
  private isMapEdge(path: Ring): boolean {
    const isAtPole = (a: Point, b: Point): boolean => Math.abs(a[1]) === 90 && a[1] === b[1];
    return path.every((b, i) => i === 0 || isAlongSeam(path[i - 1], b, this.seam) || isAtPole(path[i - 1], b));
  }

  /**
   * Sides are straight in longitude and latitude, and become polylines within `tolerance` metres. Both banks of the
   * seam get the same vertices: those at `latitudes`, and those that halving adds.
   */
  private bender(tolerance: number, latitudes: readonly number[]): (path: Ring) => Point[] {
    const { toPlane } = stereographic(this.center);
    const diameter = 360 * (METRES_PER_DEGREE / Math.PI);
    return (path) => {
      const bent = path.slice(0, 1).map((point) => toPlane(point));
      const add = (a: Point, b: Point, p: Point, q: Point, depth: number): void => {
        const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
        const m = toPlane(middle);
        const radius = Math.min(Math.hypot(...p), Math.hypot(...q), Math.hypot(...m));
        const allowed = Math.min(tolerance * (1 + (radius / diameter) ** 2), tolerance + 0.01 * radius);
        const sag = samePoint(p, q) ? separation(p, m) : Math.abs(signedDistance(p, q, m));
        // An S-shaped side has no sag in its middle, and a side past the antipode turns inside out.
        const isLong = separation(a, b) > 2 || separation(p, m) > separation(p, q);
        if (depth < 24 && (sag > allowed || isLong) && !samePoint(p, m)) {
          add(a, middle, p, m, depth + 1);
          add(middle, b, m, q, depth + 1);
        } else if (!samePoint(p, q)) bent.push(q);
      };
      for (let i = 1; i < path.length; i++) {
        // In the same turn for every shape that has this side, so that they halve it alike.
        const shift = 360 * Math.floor((Math.min(path[i - 1][0], path[i][0]) + 180) / 360);
        const [a, b] = [path[i - 1], path[i]].map(([x, y]): Point => [x - shift, y]);
        const between = isAlongSeam(a, b, this.seam) ? latitudes.filter((y) => (y - a[1]) * (y - b[1]) < 0) : [];
        let from = a;
        for (const to of [...(a[1] < b[1] ? between : between.reverse()).map((y): Point => [a[0], y]), b]) {
          add(from, to, bent[bent.length - 1], toPlane(to), 0);
          from = to;
        }
      }
      // A whole turn of longitude is rounded, so a ring round a pole may miss its start by a hair.
      const [first, last] = [path[0], path[path.length - 1]];
      if (bent.length > 1 && first[1] === last[1] && Math.abs(wrapped(last[0] - first[0])) < 1e-9) {
        bent[bent.length - 1] = bent[0];
      }
      return bent;
    };
  }
}
