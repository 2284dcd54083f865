// The bends of a site are found when a sweep first meets it.
import { bytesOf, make } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { depthInCircle, norm } from "../boundary/accurate";
import { curvatureOf, normalOfArc, offsetFromArc, tangentOf } from "../boundary/arc";
import { ARC, CIRCLE, headerOf, LINE, POINT, RAY, SIDE, Site, siteOf } from "../boundary/image";
import { distanceTo, offsetFrom } from "../boundary/site";
import { sitesWithin } from "../boundary/within";
import { angleOf, centered, FULL_TURN, HALF_PI, makeOpenAngles, OpenAngles, positive, slantOf } from "./angles";
import { Bend, PLAY, pointBend } from "./bend";
import { isConvexArc, isIgnored, LENIENT, NO_BENDS, Scene, slackOf } from "./scene";

/** The normals of a corner's sides bound its bend only to save time, so they are moved out by this much. */
const CONE_WIDENING: f64 = 1e-3;
/** More than the rounding of an angle. */
const CUT: f64 = 1e-14;

function angleOfLanes(vector: v128): f64 {
  return angleOf(f64x2.extract_lane(vector, 0), f64x2.extract_lane(vector, 1));
}

function headingOf(site: Site, atEnd: bool): f64 {
  return angleOfLanes(site.kind === ARC ? tangentOf(site, atEnd) : f64x2(site.bx - site.ax, site.by - site.ay));
}

function curvatureOfSite(site: Site): f64 {
  return site.kind === ARC ? curvatureOf(site) : site.kind === CIRCLE ? 1 / site.length : 0;
}

@unmanaged
export class BendFinder {
  scene: Scene;
  /** The arc that is being cut into bends. */
  whole: Bend;
  open: OpenAngles;
  neighbors: List<i32>;
  /** The positions at which the arc may enter or leave one neighbour, in ascending order. */
  crossings: List<f64>;
  found: Bend | null;

  bendsOf(index: i32): Bend | null {
    const bends = this.scene.bends;
    if (bends.at(index) === 0) {
      this.found = null;
      this.addBendsOf(index);
      bends.set(index, max(NO_BENDS, changetype<usize>(this.found)));
    }
    return this.scene.knownBendsOf(index);
  }

  /** A side or an arc has the bends of the corner at its end, and those at its start if a slit starts there. */
  private addBendsOf(index: i32): void {
    const scene = this.scene;
    const site = siteOf(scene.image, index);
    if (site.kind === LINE || isIgnored(scene, site)) return;
    const slack = slackOf(scene, site);
    if (site.kind === POINT || site.kind === CIRCLE) {
      if (site.kind === POINT || site.gain < 0) this.addArc(site.ax, site.ay, site.length, slack, 0, FULL_TURN, false);
      return;
    }
    if (site.kind === RAY || (site.gain === 0 && !this.adjoin(index - 1, index))) {
      this.addCone(site.ax, site.ay, slack, headingOf(site, false) + HALF_PI, Math.PI, CONE_WIDENING);
    }
    if (site.kind === RAY) return;
    const next = index + site.cornerB - site.cornerA;
    if (this.adjoin(index, next)) this.addCorner(site, siteOf(scene.image, next));
    else this.addCone(site.bx, site.by, slack, headingOf(site, true) - HALF_PI, Math.PI, CONE_WIDENING);
    if (isConvexArc(site)) this.addConvexArc(site, slack);
  }

  private adjoin(first: i32, second: i32): bool {
    const image = this.scene.image;
    if (first < 0 || second >= headerOf(image).siteCount) return false;
    return siteOf(image, first).cornerB === siteOf(image, second).cornerA;
  }

  private addCorner(before: Site, after: Site): void {
    const curvature = max(abs(curvatureOfSite(before)), abs(curvatureOfSite(after)));
    // Beside an arc the corner stands out, so that a tangent leads from the one to the other.
    const slack = (curvature > 0 ? 2 : 1) * max(slackOf(this.scene, before), slackOf(this.scene, after));
    const widening = CONE_WIDENING + (2 * slack) / min(before.length, after.length) + 2 * sqrt(slack * curvature);
    const arriving = headingOf(before, true);
    const leaving = headingOf(after, false);
    let turn = centered(leaving - arriving);
    for (let side = -1; side <= 1; side += 2) {
      if (before.gain === -side) continue;
      // Rounding decides which way a cusp turns.
      if (side * turn > Math.PI - CONE_WIDENING) turn -= side * FULL_TURN;
      const start = side > 0 ? leaving + HALF_PI : arriving - HALF_PI;
      this.addCone(before.bx, before.by, slack, start, -side * turn, widening);
    }
  }

  private addCone(x: f64, y: f64, slack: f64, start: f64, span: f64, widening: f64): void {
    const wider = min(widening, 1);
    if (span + 2 * wider > 0) this.addArc(x, y, 0, slack, start - wider, span + 2 * wider, false);
  }

  private addConvexArc(arc: Site, slack: f64): void {
    const curvature = curvatureOf(arc);
    const toCenter = f64x2.div(normalOfArc(arc, arc.ax, arc.ay), f64x2.splat(curvature));
    const x = arc.ax + f64x2.extract_lane(toCenter, 0);
    const y = arc.ay + f64x2.extract_lane(toCenter, 1);
    const start = curvature > 0 ? headingOf(arc, false) - HALF_PI : headingOf(arc, true) + HALF_PI;
    const span = min(4 * angleOf(1, abs(arc.bulge)) + 2 * PLAY, FULL_TURN - PLAY);
    this.addArc(x, y, 1 / abs(curvature), slack, start - PLAY, span, true);
  }

  /** Adds the parts of an arc round an obstacle that no other obstacle covers. */
  private addArc(x: f64, y: f64, radius: f64, slack: f64, start: f64, span: f64, isRounded: bool): void {
    const whole = this.whole;
    whole.x = x;
    whole.y = y;
    whole.radius = radius + this.scene.margin;
    whole.slack = slack;
    whole.start = start;
    whole.span = span;
    whole.isRounded = isRounded;
    this.open.reset(0, span);
    const count = this.findNeighbors();
    for (let i = 0; i < count && !this.open.isEmpty; i++) this.closeBy(siteOf(this.scene.image, this.neighbors.at(i)));
    const ends = this.open.ends;
    const wraps = ends.length > 2 && ends.at(0) === 0 && ends.last === FULL_TURN;
    if (wraps) ends.set(ends.length - 1, FULL_TURN + ends.at(1));
    for (let i = wraps ? 2 : 0; i < ends.length; i += 2) {
      const bend = changetype<Bend>(this.scene.pool.allocate(bytesOf<Bend>()));
      memory.copy(changetype<usize>(bend), changetype<usize>(whole), bytesOf<Bend>());
      bend.start = start + ends.at(i);
      bend.span = ends.at(i + 1) - ends.at(i);
      bend.next = this.found;
      this.found = bend;
    }
  }

  private findNeighbors(): i32 {
    const whole = this.whole;
    const isShort = whole.span < 2;
    const x = isShort ? whole.xAt(whole.span / 2) : whole.x;
    const y = isShort ? whole.yAt(whole.span / 2) : whole.y;
    const radius = whole.offset(1) * (isShort ? whole.span / 2 : 1) + this.scene.reach;
    while (true) {
      const count = sitesWithin(this.scene.image, x, y, radius, this.neighbors.items, this.neighbors.capacity);
      if (count <= this.neighbors.capacity) return count;
      this.neighbors = listFor<i32>(2 * count);
    }
  }

  /** Between two crossings, the arc is all within the thickened site or all outside it. */
  private closeBy(site: Site): void {
    const whole = this.whole;
    if (isIgnored(this.scene, site)) return;
    const thickness = this.scene.margin + LENIENT * slackOf(this.scene, site);
    const crossings = this.crossings;
    crossings.length = 0;
    crossings.push(0);
    if (site.kind !== POINT) this.crossFlanks(site, thickness);
    if (site.kind !== CIRCLE && site.kind !== LINE) this.crossCap(site.ax, site.ay, thickness);
    if (site.kind === SIDE || site.kind === ARC) this.crossCap(site.bx, site.by, thickness);
    crossings.push(whole.span);
    for (let i = 1; i < crossings.length; i++) {
      const low = crossings.at(i - 1);
      const width = crossings.at(i) - low;
      if (this.distanceAt(low + width / 2, site) < thickness) this.open.close(low, width);
    }
  }

  private distanceAt(position: f64, site: Site): f64 {
    return distanceTo(site, this.whole.xAt(position), this.whole.yAt(position));
  }

  private crossCap(x: f64, y: f64, thickness: f64): void {
    const whole = this.whole;
    const radius = whole.offset(1);
    const apart = norm(x - whole.x, y - whole.y);
    const cosine = (apart * apart + (radius - thickness) * (radius + thickness)) / (2 * apart * radius);
    this.addCrossings(angleOf(x - whole.x, y - whole.y), cosine, null);
  }

  /**
   * Let the centre lie h to the left of a curve of curvature κ. The circle of radius R about it lies ℓ to the left at
   * an angle from the normal whose cosine is (κ R² + (ℓ − h)(2 − κ (ℓ + h))) / (2 R (1 − κ h)).
   */
  private crossFlanks(site: Site, thickness: f64): void {
    const x = this.whole.x;
    const y = this.whole.y;
    const radius = this.whole.offset(1);
    const curvature = curvatureOfSite(site);
    let height = offsetFrom(site, x, y);
    let normal = f64x2(site.ay - site.by, site.bx - site.ax);
    if (site.kind === ARC) {
      height = offsetFromArc(site, x, y);
      normal = normalOfArc(site, x, y);
    } else if (site.kind === CIRCLE) {
      height = depthInCircle(site.ax, site.ay, site.length, x, y);
      normal = f64x2(site.ax - x, site.ay - y);
    }
    for (let side = -1; side <= 1; side++) {
      const level = side * thickness;
      const power = curvature * radius * radius + (level - height) * (2 - curvature * (level + height));
      this.addCrossings(angleOfLanes(normal), power / (2 * radius * (1 - curvature * height)), side ? null : site);
    }
  }

  /** A large circle is cut where it crosses a site, even if that is too thin to cover any angle of it. */
  private addCrossings(normal: f64, cosine: f64, crossed: Site | null): void {
    if (!(abs(cosine) < 1)) return;
    const whole = this.whole;
    const crossings = this.crossings;
    for (let side = -1; side <= 1; side += 2) {
      const position = positive(normal - whole.start + side * (HALF_PI - slantOf(cosine, 1)));
      if (position > whole.span) continue;
      if (crossed && this.distanceAt(position, crossed) < LENIENT * whole.slack)
        this.open.close(position - CUT, 2 * CUT);
      let place = crossings.length;
      crossings.push(position);
      for (; place > 1 && crossings.at(place - 1) > position; place--) crossings.set(place, crossings.at(place - 1));
      crossings.set(place, position);
    }
  }
}

export function makeBendFinder(scene: Scene): BendFinder {
  const finder = make<BendFinder>();
  finder.scene = scene;
  finder.whole = pointBend(changetype<usize>(make<Bend>()), 0, 0);
  finder.open = makeOpenAngles();
  finder.neighbors = listFor<i32>(32);
  finder.crossings = listFor<f64>(12);
  return finder;
}
