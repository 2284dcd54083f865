import { boundaryOf } from "../../domain/boundary.js";
import { InputError, SolveError } from "../../errors.js";
import { clamp } from "../../numerics/scalars.js";
import { formatPoint, separation } from "../../point.js";
import { cornerIndexOf } from "../landmarks.js";
import type { Space } from "../space.js";
import { dot, minus, moved, turnBetween } from "../vectors.js";
import type { Sphere, Station } from "./sphere.js";

/** One closed piece of a sphere, with the ball on its left. */
export interface Ring {
  readonly stations: Station[];
  readonly hasCorner: boolean;
}

/** A chord spans at most this angle, and strays at most this share of the local scale from the sphere. */
const MOST_BEND = 0.06;
const MOST_SAG = 2e-3;
/** Beside a circle, where the second rule would call for millions of chords, this angle will do. */
const LEAST_BEND = 4e-3;
/** A chord must still clear a round hole, so it gets at most this much longer there. */
const HOLE_LEEWAY = 15;
/** On a coast of many sites, both rules are eased where the local scale is a small share of the ball. */
const COAST_SITES = 200;
const DETAIL = 0.02;
const DETAIL_LEEWAY = 3;
/** The strain that steps aim at. */
const EASY_STRAIN = 0.7;
/** As shares of the local scale. */
const FIRST_STEP = 0.02;
const SAFE_STEP = 0.3;
const CORNER_STEP = 1e-7;
const MOST_STATIONS = 200_000;

/** Follows the sphere from a station until it returns there. */
export function traceRing(sphere: Sphere, start: Station): Ring {
  const stations = [start];
  let hasCorner = false;
  let here = start;
  let step = firstStep(start);
  let curvature = 0;
  let growth = 2;
  for (let tries = 0; tries < 4 * MOST_STATIONS && stations.length <= MOST_STATIONS; tries++) {
    // A long step beside a wall must not pass a vertex: an inlet may open there.
    if (step > SAFE_STEP * here.scale) {
      const toCorner = cornerIndexOf(sphere.space.domain).clearance(...here.point) - sphere.space.margin;
      step = Math.min(step, Math.max(SAFE_STEP * here.scale, firstStep(here), 0.9 * toCorner));
    }
    const next = stationAhead(sphere, here, step, curvature);
    const strain = next ? strainOf(sphere, here, next, step) : Infinity;
    if (next && strain <= 1) {
      if (stations.length > 2 && passes(sphere, here, next, start)) return { stations, hasCorner };
      curvature = turnBetween(here.normal, next.normal) / separation(here.point, next.point);
      step *= Math.min(growth, EASY_STRAIN / strain);
      growth = 2;
      here = next;
      stations.push(here);
    } else if (step > Math.max(CORNER_STEP * here.scale, (8 * here.error) / here.density)) {
      step *= clamp(EASY_STRAIN / strain, 0.4, 0.7);
      growth = 1;
    } else {
      // No step is short enough, so another front of the ball cuts in here.
      if (!next) throw sphere.tooFine(here.point);
      const hasTurnedHere = here !== stations[stations.length - 1];
      if (hasTurnedHere) throw lost(sphere, here);
      hasCorner = true;
      here = { ...here, normal: next.normal };
      step = firstStep(here);
      curvature = 0;
    }
  }
  const message = `radius ${sphere.radius} gives a ring of more than ${MOST_STATIONS} points. Ask for a smaller one.`;
  throw new InputError("limit-exceeded", message, { argument: "radius" });
}

/** Very near a level wall, the coordinate along it is coarser than the local scale. */
function firstStep({ point, scale }: Station): number {
  return Math.max(FIRST_STEP * scale, 16 * Number.EPSILON * (Math.abs(point[0]) + Math.abs(point[1])));
}

/**
 * The target lies a step along the osculating circle, and outside it by more than a chord's sag. Another front that
 * overlaps this one between two stations is therefore met by one of their targets.
 */
export function stationAhead(sphere: Sphere, here: Station, step: number, curvature: number): Station | undefined {
  const { point, normal, scale } = here;
  const margin = Math.min(step, SAFE_STEP * scale) ** 2 / (2 * scale);
  const half = clamp(curvature * step, -DETAIL_LEEWAY * MOST_BEND, DETAIL_LEEWAY * MOST_BEND) / 2;
  const outwards = margin * Math.cos(2 * half) - step * Math.sin(half);
  const target = moved(point, normal, outwards, step * Math.cos(half) + margin * Math.sin(2 * half));
  return sphere.space.sees(point, target) ? sphere.stationNear(target, normal) : undefined;
}

/** Above 1 if the chord between two stations does not stand for the sphere. It grows in step with the chord. */
function strainOf({ space, center }: Sphere, a: Station, b: Station, step: number): number {
  const chord = minus(b.point, a.point);
  const length = separation(a.point, b.point);
  if (b.isShort || length > 2 * step || !space.sees(a.point, b.point)) return Infinity;
  const noise = (a.error + b.error) / (a.density * length);
  const slant = ({ normal }: Station): number =>
    Math.max(0, Math.abs(turnBetween(normal, chord) - Math.PI / 2) - noise);
  const turn = turnBetween(a.normal, b.normal);
  const bend = Math.max(slant(a) + slant(b), Math.abs(turn));
  const sag = Math.sqrt((bend * length) / (8 * MOST_SAG * Math.min(a.scale, b.scale)));
  const isDetail = boundaryOf(space.domain).siteCount > COAST_SITES && a.scale < DETAIL * separation(center, a.point);
  const strain = Math.max(bend / MOST_BEND, Math.min(sag, strainAtCircle(space, length / turn, bend, sag)));
  return isDetail ? strain / DETAIL_LEEWAY : strain;
}

/** The eased strain of a chord whose signed radius of curvature is that of a round wall or hole, or else Infinity. */
function strainAtCircle({ domain, margin }: Space, radius: number, bend: number, sag: number): number {
  const { outer, holes = [] } = domain.spec;
  // A margin makes the walls' circles smaller, the holes' larger, and each corner a hole.
  const fits = (given: number): boolean => Math.abs(Math.abs(radius) / (given - Math.sign(radius) * margin) - 1) < 0.1;
  const isHugged =
    fits(0) || (radius > 0 ? [outer] : holes).some((shape) => shape && "radius" in shape && fits(shape.radius));
  return isHugged ? Math.max(bend / LEAST_BEND, radius > 0 ? 0 : sag / HOLE_LEEWAY) : Infinity;
}

function passes({ space }: Sphere, a: Station, b: Station, start: Station): boolean {
  const [chord, offset] = [minus(b.point, a.point), minus(start.point, a.point)];
  const bend = MOST_BEND + Math.abs(turnBetween(a.normal, b.normal));
  const share = dot(offset, chord) / dot(chord, chord);
  const aside = separation(moved(a.point, chord, share), start.point);
  const isBeside = share > -0.01 && share <= 1.01 && aside < bend * separation(a.point, b.point);
  return isBeside && Math.abs(turnBetween(a.normal, start.normal)) < 2 * bend && space.sees(a.point, start.point);
}

function lost({ radius }: Sphere, { point }: Station): SolveError {
  const fault = `the boundary of the ball of radius ${radius} could not be followed past ${formatPoint(point)}`;
  return new SolveError("not-converged", `${fault}. Try a slightly different radius.`);
}
