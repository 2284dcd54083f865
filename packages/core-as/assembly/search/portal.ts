import { make } from "../arena/arena";
import { Pool } from "../arena/pool";
import { HalfEdge } from "../medial/diagram";
import { exp, logRatio } from "../medial/elementary";
import { Place, placeUnder } from "../medial/locate";
import { Pose, roundingAt } from "../medial/pose";
import { Site } from "../medial/site";
import { Node } from "./forest";

/** A place keeps this many times its rounding from the boundary. */
const ROUNDINGS: f64 = 1e3;

/**
 * A way into a room: a narrow as it is crossed in one direction, or an end of a path. A place on a narrow has the
 * coordinate s = ± log(h / d), which is its distance from the middle. It is the same for both directions.
 */
@unmanaged
export class Portal {
  /** d in the middle, and its logarithm. */
  h: f64;
  logH: f64;
  margin: f64;
  /** The sum of widths from the room's root. */
  width: f64;
  /** The edge over the portal, which leads to `node`, and the parameter there. */
  t: f64;
  edge: HalfEdge;
  node: Node;
  /** The middle of a narrow, facing into the room. */
  middle: Pose;
  /** The nearest points where d is 0, so that s is −∞ and +∞. An end has one twice. */
  lowFoot: Pose;
  highFoot: Pose;
  /** The same narrow crossed the other way. An end is its own twin. */
  twin: Portal;
  /** Set for an end. */
  place: Place | null;
  /** The portal's row in the table of its room, or 0 until that is needed, and where it is kept. */
  row: usize;
  pool: Pool;
  room: i32;
  /** Among the entrances of the room, and among all portals. */
  index: i32;
  number: i32;

  get isEnd(): bool {
    return this.twin === this;
  }

  /** 1 if s grows to the right of a path that enters, and −1 if to its left. */
  get sense(): f64 {
    return this.edge.sense;
  }

  /** The place at s, or one less deep if rounding hides that. */
  placeAt(s: f64): Place {
    const place = this.place;
    if (place) return place;
    const edge = s * this.sense >= 0 ? this.edge : this.edge.twin;
    const foot = s >= 0 ? this.highFoot : this.lowFoot;
    const height = max(this.h * exp(-abs(s)), ROUNDINGS * roundingAt(foot));
    return placeUnder(edge, edge.site.above(height < this.h ? foot.raised(height) : this.middle));
  }

  /** Of a pose on the portal, on the half where s has the sign of `half`. */
  coordinateOf(pose: Pose, half: f64): f64 {
    const d = pose.h - this.margin;
    return this.isEnd ? 0 : half >= 0 ? logRatio(this.h, d) : logRatio(d, this.h);
  }
}

/** The narrow at t on an edge that was cut. It has no room, twin or pool yet. */
export function portalOn(edge: HalfEdge, t: f64, margin: f64): Portal {
  const portal = portalOver(edge, t, edge.at(t), margin);
  const own = edge.sense > 0 ? edge : edge.twin;
  portal.highFoot = footUnder(own.site, portal);
  portal.lowFoot = footUnder(own.twin.site, portal);
  return portal;
}

/** An end that leads along its place's edge, or along the twin. */
export function endAt(place: Place, isForwards: bool, margin: f64): Portal {
  const end = portalOver(isForwards ? place.edge : place.edge.twin, isForwards ? place.t : -place.t, place, margin);
  end.lowFoot = end.highFoot = footUnder(place.edge.site, end);
  end.place = place;
  end.twin = end;
  return end;
}

function portalOver(edge: HalfEdge, t: f64, middle: Pose, margin: f64): Portal {
  const portal = make<Portal>();
  portal.h = middle.h - margin;
  portal.logH = logRatio(portal.h, 1);
  portal.margin = margin;
  portal.t = t;
  portal.edge = edge;
  portal.middle = middle;
  portal.place = null;
  portal.row = 0;
  return portal;
}

function footUnder(site: Site, portal: Portal): Pose {
  const foot = site.footOf(portal.middle);
  return portal.margin > 0 ? foot.raised(portal.margin) : foot;
}
