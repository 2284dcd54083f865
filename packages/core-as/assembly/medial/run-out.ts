import { make } from "../arena/arena";
import { List } from "../arena/list";
import { Bisector, Curve } from "./bisector";
import { Vertex } from "./diagram";
import { Feature, Joint } from "./feature";
import { NO_FEATURE } from "./feature-search";
import { Contact, contactAt } from "./first-contact";
import { chordBetween, Pose, pastSpoke, roundingAt, separation, turnBetween } from "./pose";
import { clamp, EPSILON, norm } from "./scalars";
import { Site } from "./site";
import { cos, sin } from "./trigonometry";

/** An edge of the diagram that is being followed from `ball`, between two features of the boundary cycle. */
@unmanaged
export class Front {
  right: i32;
  left: i32;
  bisector: Bisector;
  ball: Vertex;
  t: f64;
}

/** Where one of a front's features ends. */
@unmanaged
class End {
  site: Site;
  foot: Pose;
  next: i32;
  /** 1 if the edge moves along the site in walking order, and −1 if against it. */
  sense: f64;
  /** Of the angle between the site's normal and the direction in which the foot faces. */
  cosine: f64;
}

/** Vertices this close, relative to their clearance, are one vertex of higher degree. */
export const SAME_VERTEX: f64 = 1e-13;

/** Past a corner this flat the next side enters the ball too slowly for a root to tell where. */
const SHALLOW_TURN: f64 = 1e-3;

/** Where the first of an edge's two features comes to its end, and the next feature takes over. */
export function runOut(cycle: List<Feature>, front: Front, diameter: f64): Contact {
  const bisector = front.bisector;
  const first = firstEnd(cycle, front);
  const center = earlier(centerOf(cycle, front, front.right, 1), centerOf(cycle, front, front.left, -1));
  if (center && earlier(center, first) === center) return center;
  const beyond = max(front.t, bisector.parameterBeyond(diameter, front.t));
  // Where a conic comes down to the boundary, rounding may put that point just before the end of the feature.
  const runsOut = first !== null && (first.t <= beyond || bisector.at(beyond, 1).h < diameter / 2);
  const limit = runsOut ? (first as Contact) : contactAt(bisector.at(beyond, 1), beyond, NO_FEATURE);
  if (limit.h > 4 * (roundingAt(limit) + max(cycle.at(front.right).overlap, cycle.at(front.left).overlap)))
    return limit;
  // The two sites meet, so the features between them reach that point. It takes a ball of some size to find them.
  const t = limit.t - (limit.t - front.t) * (limit.t === 0 && bisector.curve !== Curve.Conic ? 1e-25 : 1e-5);
  return contactAt(bisector.at(t, 1), t, NO_FEATURE);
}

function earlier(a: Contact | null, b: Contact | null): Contact | null {
  return a && (!b || a.t <= b.t) ? a : b;
}

/** The ball at the centre of a hollow arc touches all of it, and so the next feature. Only a ray comes to there. */
function centerOf(cycle: List<Feature>, front: Front, index: i32, sense: i32): Contact | null {
  const feature = cycle.at(index);
  const site = feature.site;
  if (site.radius >= 0 || cycle.at(min(index, index + sense)).joint === Joint.Cut) return null;
  if (separation(site.center, front.ball) <= SAME_VERTEX * -site.radius)
    return contactAt(front.ball, front.t, index + sense);
  const ray = front.bisector;
  if (ray.curve !== Curve.Linear || !(ray.slope > 0)) return null;
  return contactAt(site.above(site.center), max(front.t, ray.parameterOf(site.center)), index + sense);
}

function firstEnd(cycle: List<Feature>, front: Front): Contact | null {
  const left = cycle.at(front.left);
  // The first edge stands on the joint that closes the cycle. If that is a spoke, it stays over one foot.
  if (front.left - front.right === cycle.length - 1 && left.joint === Joint.Spoke) return null;
  const rightEnd = ballOver(front, endOf(cycle, front.right, 1), left.site);
  const leftEnd = ballOver(front, endOf(cycle, front.left, -1), cycle.at(front.right).site);
  return earlier(rightEnd, leftEnd);
}

function endOf(cycle: List<Feature>, index: i32, sense: i32): End {
  const site = cycle.at(index).site;
  const foot = sense > 0 ? cycle.at(index).end : cycle.at(index).start;
  const end = make<End>();
  end.site = site;
  end.foot = foot;
  end.next = index + sense;
  end.sense = sense;
  end.cosine = 1;
  if (cycle.at(min(index, end.next)).joint === Joint.Cut) return end;
  const neighbour = cycle.at(end.next).site;
  const beside = sense > 0 ? neighbour.start : neighbour.end;
  const x = foot.dirX + beside.dirX;
  const y = foot.dirY + beside.dirY;
  const sum = norm(x, y);
  if (site.radius > 0 && sum <= SHALLOW_TURN) {
    // At a cusp the next feature doubles back along the tangent, and only enters the balls before the last.
    const cosine = cos(SHALLOW_TURN);
    const sine = sense * sin(SHALLOW_TURN);
    end.foot = site.footFacing(cosine * foot.dirX - sine * foot.dirY, sine * foot.dirX + cosine * foot.dirY);
  } else if (site.isSide && neighbour.isSide && chordBetween(foot, beside) <= SHALLOW_TURN) {
    end.foot = foot.facing(x / sum, y / sum);
    end.cosine = sum / 2;
  }
  return end;
}

function ballOver(front: Front, end: End, other: Site): Contact | null {
  const foot = end.foot;
  let rise = other.riseToTouch(foot);
  let ball = foot.raised(rise);
  // On a slanted bisector the radius lags behind the rise, by a part that is small enough to iterate away.
  for (let step = 0; end.cosine < 1 && step < 3; step++) {
    ball = foot.raised(rise);
    ball.h = rise * end.cosine;
    rise += other.riseToTouch(ball);
  }
  if (!(end.cosine === 1 || abs(other.heightOf(ball) - ball.h) <= roundingAt(ball))) {
    end.foot = end.site.above(foot);
    end.cosine = 1;
    return ballOver(front, end, other);
  }
  if (ball.h >= 0 && ball.h < min(largestBallAt(end.site), largestBallAt(other))) {
    const t = front.bisector.parameterOf(ball);
    if (t > front.t) return contactAt(ball, t, end.next);
  }
  return isReached(end, front.ball) ? contactAt(front.ball, front.t, end.next) : null;
}

function largestBallAt(site: Site): f64 {
  return site.radius < 0 ? -site.radius * (1 + SAME_VERTEX) : Infinity;
}

/** A foot that the edge does not come to is either under its first ball already, or never under any. */
function isReached(end: End, ball: Pose): bool {
  const site = end.site;
  if (site.isSide) return end.sense * pastSpoke(end.foot, ball) > -1e-8 * ball.h;
  const left = (site.radius < 0 ? end.sense : -end.sense) * turnBetween(site.above(ball), end.foot);
  // A corner between arcs of nearly one circle may itself be narrower than the usual leeway.
  return left < clamp(1e-4 * chordBetween(site.start, site.end), 16 * EPSILON, 1e-8) && left > -1;
}
