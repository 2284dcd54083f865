import { boxHolds, boxOf, boxSize } from "../../domain/box.js";
import { limits } from "../../domain/limits.js";
import { cross, signedArea } from "../../domain/predicates.js";
import type { Step, Walk } from "../../domain/region.js";
import { regionOf } from "../../domain/regions.js";
import { type Box, type Point, separation } from "../../point.js";
import { minus, moved, turnBetween } from "../vectors.js";
import type { Sphere } from "./sphere.js";
import { summitsOf } from "./summits.js";
import { type Ring, traceRing } from "./trace-ring.js";

interface Outline extends Ring {
  readonly points: readonly Point[];
  readonly box: Box;
  readonly isOuter: boolean;
}

/** Each probe towards the boundary is this many times closer than the last. */
const PLUNGE = 4;

/** The rings of a ball. Each parts it from one piece of its complement, and is found from a point of that piece. */
export class Rings {
  /** The outer ring first. */
  readonly found: Outline[] = [];

  constructor(private readonly sphere: Sphere) {
    const { space, center } = sphere;
    const foot = space.footOf(center);
    this.#plunge(foot, minus(center, foot));
    const { walks } = regionOf(space.domain, center);
    for (const walk of walks) this.#surround(walk);
    // Fronts enclose a summit only after they have met, and without a hill of the weight it takes three routes.
    const haveMet = this.found.length > 1 || this.found[0].hasCorner;
    if (haveMet && (walks.length > 2 || !space.isHyperbolicType)) {
      for (const summit of summitsOf(sphere, this.found[0].box, (point) => this.#hold(point))) this.#addAround(summit);
    }
  }

  /** True if no ring so far parts the point from the centre. */
  #hold(point: Point): boolean {
    return this.found.every(
      ({ points, box, isOuter }) => isOuter === (boxHolds(box, point) && encloses(points, point)),
    );
  }

  /** Adds the ring that parts a point from the ball, unless it is known or the point is within `margin` of the ball. */
  #addAround(point: Point, margin = 0): void {
    const { sphere } = this;
    const curve = sphere.curveTo(point);
    // This throws at the first probe that doubles cannot place, which shows how large a radius they can.
    const rough = sphere.stationOn(curve);
    if (curve.distance <= sphere.radius + margin || !this.#hold(point)) return;
    // A far point gives a station with the error of a long curve.
    const overshoot = Math.min(rough.scale * rough.density, curve.distance - sphere.radius) / 2;
    const closer = sphere.curveTo(curve.pointAt(sphere.radius + overshoot));
    const ring = traceRing(sphere, sphere.stationOn(closer));
    const points = ring.stations.map((station) => station.point);
    const isOuter = signedArea(points) > 0;
    this.found.splice(isOuter ? 0 : this.found.length, 0, { ...ring, points, box: boxOf(points), isOuter });
  }

  #surround(walk: Walk): void {
    const { space, center } = this.sphere;
    const step = walk.find(({ far }) => !far);
    if (step) {
      const [foot, inwards] = middleOf(step, center);
      if (space.margin === 0) this.#plunge(foot, inwards);
      else while (this.#hold(foot)) this.#plunge(...this.#marginBefore(foot));
      return;
    }
    const reach = boxSize(boxOf(walk.map(({ from }) => from)));
    for (let far = reach; !this.found[0]?.isOuter; far *= PLUNGE) this.#addAround([center[0] + far, center[1]]);
  }

  /**
   * The margin may cover the place above a boundary point, or cut it off. So this goes there straight from the centre,
   * and gives the foot and normal at which it meets the margin after it has last crossed a ring.
   */
  #marginBefore(target: Point): [foot: Point, inwards: Point] {
    const { space, center } = this.sphere;
    const way = minus(target, center);
    let clear = this.found.reduce((last, { points }) => Math.max(last, lastCrossing(points, center, target)), 0);
    const start = moved(center, way, clear);
    for (let stride = (1 - clear) / 2; clear + stride > clear; stride /= 2)
      if (space.sees(start, moved(center, way, clear + stride))) clear += stride;
    const contact = moved(center, way, clear);
    const foot = space.footOf(contact);
    if (!this.#hold(foot)) throw this.sphere.tooFine(foot);
    return [foot, minus(foot, space.domain.nearestBoundaryPoint(contact))];
  }

  /** Probes along the normal at a boundary point until a ring parts that point from the centre. */
  #plunge(foot: Point, inwards: Point): void {
    const { space, radius } = this.sphere;
    for (let share = 1 / 2; this.#hold(foot); share /= PLUNGE) {
      const probe = moved(foot, inwards, share);
      const height = separation(probe, foot);
      if (height === 0 || (!space.isHyperbolicType && share < 1e-7)) throw this.sphere.tooFine(foot);
      if (height < limits.smallestSize) throw this.sphere.pastLimits();
      const isOverFoot = space.clearance(probe) > 0.99 * height && space.contains(probe);
      if (isOverFoot) this.#addAround(probe, space.isHyperbolicType ? Math.min(radius, 1) / 10 : 0);
    }
  }
}

/** A point inside a step, and a normal there that points into the domain. */
function middleOf({ from, to, circle }: Step, center: Point): [foot: Point, inwards: Point] {
  const chord = minus(to, from);
  if (!circle && separation(from, to) === 0) return [from, minus(center, from)];
  if (!circle) return [moved(from, chord, 0.5), [-chord[1], chord[0]]];
  const spoke = minus(from, circle.center);
  const sense = circle.clockwise ? -1 : 1;
  const turn = sense * turnBetween(spoke, minus(to, circle.center));
  const half = (sense * (turn > 0 ? turn : turn + 2 * Math.PI)) / 2;
  const foot = moved(circle.center, spoke, Math.cos(half), Math.sin(half));
  return [foot, moved([0, 0], minus(circle.center, foot), sense)];
}

/** As a share of the way from one point to another, or 0 if that does not cross the ring. */
function lastCrossing(ring: readonly Point[], from: Point, to: Point): number {
  return ring.reduce((last, a, index) => {
    const b = ring[(index + 1) % ring.length];
    if (cross(from, to, a) > 0 === cross(from, to, b) > 0) return last;
    const share = cross(a, b, from) / (cross(a, b, from) - cross(a, b, to));
    return share <= 1 ? Math.max(last, share) : last;
  }, 0);
}

function encloses(ring: readonly Point[], point: Point): boolean {
  let inside = false;
  let a = ring[ring.length - 1];
  for (const b of ring) {
    if (a[1] > point[1] !== b[1] > point[1] && cross(a, b, point) > 0 === b[1] > a[1]) inside = !inside;
    a = b;
  }
  return inside;
}
