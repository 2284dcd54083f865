// Rings in longitude and latitude, which may cross the seam of the map or go round a pole.
import type { Ring } from "../domain/spec.js";
import { Outline } from "../overlay/outline.js";
import type { Point } from "../point.js";

/** Files put the seam and the poles a little off: by rounding, or so that other programs can project them. */
const NEARLY = 2e-3;

/** A longitude that is a multiple of this takes a whole turn without rounding, so neighbours still adjoin after one. */
const GRAIN = 2 ** -44;

/** The longitude at which a file's map is cut: 180, or 0 if its longitudes run to 360. */
export type Seam = 0 | 180;

function offSeam(longitude: number, seam: Seam): number {
  return longitude - seam - 360 * Math.round((longitude - seam) / 360);
}

export function isAlongSeam(a: Point, b: Point, seam: Seam): boolean {
  return offSeam(a[0], seam) === 0 && a[0] === b[0] && a[1] !== b[1];
}

/** With the sides that are meant to lie on the seam, or at a pole, put there exactly. */
export function snapped(ring: Ring, seam: Seam): Ring {
  return ring.map(([written, y], i) => {
    const x = Math.abs(written) < 64 ? written : Math.round(written / GRAIN) * GRAIN;
    const off = offSeam(x, seam);
    const isPolar = Math.abs(Math.abs(y) - 90) < NEARLY;
    if (Math.abs(off) > NEARLY && !isPolar) return [x, y];
    const neighbours = [ring[(i + 1) % ring.length], ring[(i + ring.length - 1) % ring.length]];
    const runsAlong = ([u, v]: Point): boolean =>
      Math.abs(offSeam(u, seam)) <= NEARLY && Math.abs(v - y) > 10 * (Math.abs(off) + Math.abs(offSeam(u, seam)));
    const isOnSeam = Math.abs(off) < 1e-9 || (Math.abs(off) <= NEARLY && neighbours.some(runsAlong));
    const isAtPole =
      isPolar && (Math.abs(y) > 90 || neighbours.every(([u, v]) => v === y || Math.abs(u - x) <= NEARLY));
    return [isOnSeam ? Math.round(x - off) : x, isAtPole ? 90 * Math.sign(y) : y];
  });
}

/**
 * With whole turns added to the longitudes, so that each side goes the short way round. A side from edge to edge of the
 * map, between two sides along the seam, is a whole parallel.
 */
export function unwrapped(line: Ring, seam: Seam, isClosed: boolean): Point[] {
  const at = (i: number): Point => line[(i + line.length) % line.length];
  const points = isClosed ? [...line, line[0]] : line;
  let sum = 0;
  const turns = points.map((point, i) => {
    const step = i ? point[0] - at(i - 1)[0] : 0;
    const isParallel = (): boolean => isAlongSeam(at(i - 2), at(i - 1), seam) && isAlongSeam(point, at(i + 1), seam);
    const isAtPole = Math.abs(point[1]) === 90 && at(i - 1)[1] === point[1];
    if (Math.abs(step) > 180 && !isAtPole && !isParallel()) sum -= Math.round(step / 360);
    return sum;
  });
  // Most of the vertices stay as they are.
  const usual = Math.round(turns.reduce((total, turn) => total + turn, 0) / turns.length);
  return points.map((point, i) => (turns[i] === usual ? point : [point[0] + 360 * (turns[i] - usual), point[1]]));
}

export class GlobeRing {
  /** Unwrapped, and back to its start: a whole turn further on if it goes round a pole. */
  readonly path: Point[];
  readonly isCap: boolean;
  /** The pole that lies inside a cap: by default the nearer one. */
  pole: number;
  private madeOutline?: Outline;

  constructor(ring: Ring, seam: Seam) {
    this.path = unwrapped(ring, seam, true);
    this.isCap = this.path[0][0] !== this.path[ring.length][0];
    this.pole = this.meanLatitude < 0 ? -90 : 90;
  }

  get meanLatitude(): number {
    return this.path.reduce((sum, point) => sum + point[1], 0) / this.path.length;
  }

  /** A ring of the plane, with a cap closed through its pole. */
  get closed(): Ring {
    const { path, pole } = this;
    return this.isCap ? [...path, [path[path.length - 1][0], pole], [path[0][0], pole]] : path;
  }

  get outline(): Outline {
    this.madeOutline ??= new Outline(this.closed);
    return this.madeOutline;
  }

  holds([x, y]: Point): boolean {
    const latitude = Math.max(-90 + 1e-9, Math.min(y, 90 - 1e-9));
    // A hair to the east, since the seam is no boundary.
    return [0, -360, 360, -720, 720].some((shift) => this.outline.sideOf([x + shift + 1e-11, latitude]) > 0);
  }
}

/** The rings of a polygon, the outer one first. Two rings around the axis bound the band between them. */
export function globeRings(rings: readonly Ring[], seam: Seam): GlobeRing[] {
  const [outer, ...holes] = rings.map((ring) => new GlobeRing(ring.length ? ring : [[0, 0]], seam));
  const band = outer.isCap ? holes.find(({ isCap }) => isCap) : undefined;
  if (band) outer.pole = band.pole = band.meanLatitude < outer.meanLatitude ? -90 : 90;
  return [outer, ...holes];
}
