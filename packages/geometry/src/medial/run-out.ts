import { angleBetween, norm } from "../numerics/scalars.js";
import type { Bisector } from "./bisectors.js";
import type { Feature } from "./features.js";
import type { Contact } from "./first-contact.js";
import { type BoundarySite, RoundSite, SideSite } from "./sites.js";
import { pastSpoke, roundingAt, Spot } from "./spot.js";

/** An edge of the diagram that is being followed from `ball`, between two features of the boundary cycle. */
export interface Front {
  readonly right: number;
  readonly left: number;
  readonly bisector: Bisector;
  readonly t: number;
  readonly ball: Spot;
}

/** Where the first of an edge's two features comes to its end, and the next feature takes over. */
export function runOut(cycle: readonly Feature[], front: Front, diameter: number): Contact {
  const right = cycle[front.right];
  const left = cycle[front.left];
  // The first edge stands on the joint that closes the cycle. If that is a spoke, it stays over one foot.
  const standsStill = front.left - front.right === cycle.length - 1 && left.joint === "spoke";
  const rightEnd = standsStill ? undefined : ballOver(front, endOf(cycle, front.right, 1), left.site);
  const leftEnd = standsStill ? undefined : ballOver(front, endOf(cycle, front.left, -1), right.site);
  const first = rightEnd && (!leftEnd || rightEnd.t <= leftEnd.t) ? rightEnd : leftEnd;
  const beyond = Math.max(front.t, front.bisector.parameterBeyond(diameter, front.t));
  // Where a conic comes down to the boundary, rounding may put that point just before the end of the feature.
  const runsOut = first && (first.t <= beyond || front.bisector.at(beyond).h < diameter / 2);
  const limit = runsOut ? first : { t: beyond, ball: front.bisector.at(beyond), feature: -1 };
  if (limit.ball.h > 4 * roundingAt(limit.ball)) return limit;
  // The two sites meet, so the features between them reach that point. It takes a ball of some size to find them.
  const t = limit.t - (limit.t - front.t) * (limit.t === 0 ? 1e-25 : 1e-5);
  return { t, ball: front.bisector.at(t), feature: -1 };
}

interface End {
  readonly site: BoundarySite;
  readonly foot: Spot;
  /** 1 if the edge moves along the site in walking order, and −1 if against it. */
  readonly sense: number;
  readonly next: number;
  /** Of the angle between the site's normal and the direction in which the foot faces. */
  readonly cosine: number;
}

/** Past a corner this flat the next side enters the ball too slowly for a root to tell where. */
const SHALLOW_TURN = 1e-3;

function endOf(cycle: readonly Feature[], index: number, sense: number): End {
  const { site, start, end } = cycle[index];
  const next = index + sense;
  const foot = sense > 0 ? end : start;
  const neighbour = cycle[next].site;
  const plain = { site, foot, sense, next, cosine: 1 };
  if (cycle[Math.min(index, next)].joint === "cut") return plain;
  if (site instanceof RoundSite) {
    // At a cusp the next feature doubles back along the tangent, and only enters the balls before the last.
    const { dirX, dirY } = sense > 0 ? neighbour.start : neighbour.end;
    if (site.radius <= 0 || norm(dirX + foot.dirX, dirY + foot.dirY) > SHALLOW_TURN) return plain;
    const cos = Math.cos(SHALLOW_TURN);
    const sin = sense * Math.sin(SHALLOW_TURN);
    return { ...plain, foot: site.footFacing(cos * foot.dirX - sin * foot.dirY, sin * foot.dirX + cos * foot.dirY) };
  }
  if (neighbour instanceof RoundSite) return plain;
  if (norm(site.normalX - neighbour.normalX, site.normalY - neighbour.normalY) > SHALLOW_TURN) return plain;
  const x = site.normalX + neighbour.normalX;
  const y = site.normalY + neighbour.normalY;
  const sum = norm(x, y);
  return { ...plain, foot: foot.facing(x / sum, y / sum), cosine: sum / 2 };
}

function ballOver(front: Front, end: End, other: BoundarySite): Contact | undefined {
  const { foot, cosine } = end;
  let rise = other.riseToTouch(foot);
  let ball = foot.raised(rise);
  // On a slanted bisector the radius lags behind the rise, by a part that is small enough to iterate away.
  for (let step = 0; cosine < 1 && step < 3; step++) {
    ball = new Spot(
      foot.anchor,
      foot.offsetX + rise * foot.dirX,
      foot.offsetY + rise * foot.dirY,
      rise * cosine,
      foot.dirX,
      foot.dirY,
    );
    rise += other.riseToTouch(ball);
  }
  const settled = cosine === 1 || Math.abs(other.heightOf(ball) - ball.h) <= roundingAt(ball);
  if (!settled) return ballOver(front, { ...end, foot: end.site.above(foot), cosine: 1 }, other);
  if (ball.h >= 0 && ball.h < Number.POSITIVE_INFINITY) {
    const t = front.bisector.parameterOf(ball);
    if (t > front.t) return { t, ball, feature: end.next };
  }
  return isReached(end, front.ball) ? { t: front.t, ball: front.ball, feature: end.next } : undefined;
}

/** A foot that the edge does not come to is either under its first ball already, or never under any. */
function isReached({ site, foot, sense }: End, ball: Spot): boolean {
  if (site instanceof SideSite) return sense * pastSpoke(foot, ball) > -1e-8 * ball.h;
  const { dirX, dirY } = site.above(ball);
  const left = (site.radius < 0 ? sense : -sense) * angleBetween(dirX, dirY, foot.dirX, foot.dirY);
  return left < 1e-8 && left > -1;
}
