import type { Point } from "../point.js";
import type { Host } from "./host.js";
import type { Residence } from "./residence.js";

/** A narrow, as it is crossed into a room. */
export interface PortalShape {
  readonly room: number;
  /** Its two ends, which are the same for both directions. */
  readonly feet: readonly [Point, Point];
}

/** A portal's number, or an end of a path. */
export type PortalName = number | Point;

/** The layout is that of `describePortals` in assembly/search/floor-plan.ts. */
const PORTAL_NUMBERS = 5;

/** The rooms that a region's narrows cut it into under a margin. Each method may throw a `DiagramFault`. */
export class FloorPlan {
  /** The two directions of a narrow have the numbers 2n and 2n + 1. */
  readonly portals: PortalShape[] = [];
  /** A point of the greatest clearance. */
  readonly deepest: Point;

  /** `inside` is any point of the region that is clear of the margin. */
  constructor(
    private readonly residence: Residence,
    private readonly inside: Point,
    private readonly margin: number,
  ) {
    const host = this.enter();
    const numbers = host.output(host.kernel.portals());
    const pointAt = (at: number): Point => [numbers[at], numbers[at + 1]];
    this.deepest = pointAt(0);
    for (let at = 2; at < numbers.length; at += PORTAL_NUMBERS)
      this.portals.push({ room: numbers[at], feet: [pointAt(at + 1), pointAt(at + 3)] });
  }

  /** A portal's room, and lower bounds of the quasihyperbolic distances to its entrances, in the order of their numbers. */
  roomOf(portal: PortalName): { room: number; bounds: Float64Array } {
    const host = this.enter();
    const numbers = host.output(host.kernel.room(...argumentsFor(portal)));
    return { room: numbers[0], bounds: numbers.slice(1) };
  }

  /** The medial axis between two portals of one room, as a polyline that goes round the obstacles as it does. */
  spine(from: PortalName, to: PortalName): Point[] {
    const host = this.enter();
    const numbers = host.output(host.kernel.spine(...argumentsFor(from), ...argumentsFor(to)));
    const points: Point[] = [];
    for (let at = 0; at < numbers.length; at += 2) points.push([numbers[at], numbers[at + 1]]);
    return points;
  }

  private enter(): Host {
    const host = this.residence.enter();
    host.kernel.setSource(this.inside[0], this.inside[1], this.margin);
    return host;
  }
}

function argumentsFor(portal: PortalName): [number, number, number] {
  return typeof portal === "number" ? [portal, 0, 0] : [-1, portal[0], portal[1]];
}
