// Finds the tangents that leave a bend. It walks the tree of boxes outwards, and keeps the set of positions whose rays
// nothing has blocked yet. It misses no clear tangent, but lets some blocked ones through.
import { allocate, bytesOf, make } from "../arena/arena";
import { List, listFor } from "../arena/list";
import { emptyQueue, Queue } from "../arena/queue";
import { norm } from "../boundary/accurate";
import { sagittaOf } from "../boundary/arc";
import { ARC, Child, CIRCLE, childOf, headerOf, LEAF, nodeOf, POINT, SIDE, Site, siteOf } from "../boundary/image";
import { angleOf, centered, FULL_TURN, HALF_PI, makeOpenAngles, OpenAngles, slantOf } from "./angles";
import { Bend, PLAY } from "./bend";
import { isIgnored, Scene } from "./scene";
import { BendFinder, makeBendFinder } from "./site-bends";
import { Tangent } from "./tangent";

/** As a number of steps. */
export const UNLIMITED = -1;
/** The queue holds boxes, and sites that are yet to cast their shadows. Those have this bit set in their address. */
const SHADOW: usize = 1;
/** A long side casts its shadow in stages, each this many times as far out as the last. */
const STAGE: f64 = 4;
const FIRST_STAGE: f64 = 1.0 / 64;

function distanceToBox(box: Child, x: f64, y: f64): f64 {
  const dx = x - box.centerX;
  const dy = y - box.centerY;
  const u = max(0, abs(dx * box.axisX + dy * box.axisY) - box.halfLength);
  const v = max(0, abs(dy * box.axisX - dx * box.axisY) - box.halfWidth);
  return sqrt(u * u + v * v);
}

/** The points whose distances from two foci add up to at most `length`. */
@unmanaged
export class Ellipse {
  x: f64;
  y: f64;
  /** Without it, the ellipse is a disk of radius `length`. */
  otherFocus: Bend | null;
  length: f64;
  /** After a sweep, the least `length` at which it would have gone further. */
  nextLength: f64;
}

@unmanaged
export class Sweep {
  scene: Scene;
  finder: BendFinder;
  open: OpenAngles;
  queue: Queue<usize>;
  /** The first `count` are the result, and the rest are spare. */
  tangents: List<Tangent>;
  count: i32;
  castsShadows: bool;
  /** If set, the sweep keeps to it. */
  ellipse: Ellipse | null;
  private source: Bend;
  private sense: i32;
  /** The heading of the ray from position 0. */
  private heading: f64;

  /** Sweeps the positions from `low` to `low + width`. Returns false if that takes more than a number of steps. */
  run(source: Bend, sense: i32, low: f64, width: f64, mostSteps: i32): bool {
    this.source = source;
    this.sense = sense;
    this.heading = source.start + sense * HALF_PI;
    this.count = 0;
    this.open.reset(0, FULL_TURN);
    if (width < FULL_TURN) this.open.close(low + width, FULL_TURN - width);
    this.queue.entries.clear();
    this.visitSites(0, headerOf(this.scene.image).unboundedCount);
    this.visitNode(0);
    for (let steps = 0; !this.queue.isEmpty && !this.open.isEmpty; steps++) {
      if (steps === mostSteps) return false;
      const distance = this.queue.leastKey;
      const item = this.queue.pop();
      const box = changetype<Child>(item);
      if (item & SHADOW) this.castShadow(changetype<Site>(item - SHADOW), distance);
      else if (!this.mayShow(box, distance) || !this.isInEllipse(box)) continue;
      else if (box.node === LEAF) this.visitSites(box.firstSite, box.endSite);
      else this.visitNode(box.node);
    }
    return true;
  }

  private visitNode(index: i32): void {
    for (let which = 0; which < 2; which++) {
      const box = childOf(nodeOf(this.scene.image, index), which);
      const distance = distanceToBox(box, this.source.x, this.source.y) - this.scene.reach;
      if (box.firstSite < box.endSite) this.queue.push(distance, changetype<usize>(box));
    }
  }

  private isInEllipse(box: Child): bool {
    const ellipse = this.ellipse;
    if (!ellipse) return true;
    const focus = ellipse.otherFocus;
    const onwards = focus ? distanceToBox(box, focus.x, focus.y) : 0;
    const length = distanceToBox(box, ellipse.x, ellipse.y) + onwards - 2 * this.scene.reach;
    if (length > ellipse.length) ellipse.nextLength = min(ellipse.nextLength, length);
    return length <= ellipse.length;
  }

  /** The ray from a circle of signed radius a to a point at (D, φ) from its centre has the heading φ + asin(a / D). */
  private mayShow(box: Child, near: f64): bool {
    const dx = box.centerX - this.source.x;
    const dy = box.centerY - this.source.y;
    const u = abs(dx * box.axisX + dy * box.axisY);
    const v = abs(dy * box.axisX - dx * box.axisY);
    const length = box.halfLength + this.scene.reach;
    const width = box.halfWidth + this.scene.reach;
    const ahead = u * (u - length) + v * (v - width);
    const aside = v * length + u * width;
    if (!(aside < 2 * ahead && near > 0)) return true;
    const halfAngle = aside / ahead + PLAY;
    const radius = this.source.offset(1);
    const most = slantOf(radius, near);
    const least = radius / (u + v + length + width);
    const low = angleOf(dx, dy) - halfAngle + (this.sense > 0 ? min(least, most) : -most);
    return this.open.meets(low - this.heading, 2 * halfAngle + max(0, most - least));
  }

  private visitSites(first: i32, end: i32): void {
    const source = this.source;
    for (let index = first; index < end; index++) {
      for (let bend = this.finder.bendsOf(index); bend; bend = (bend as Bend).next) {
        const bearing = angleOf(bend.x - source.x, bend.y - source.y);
        for (let sense = -1; sense <= 1; sense += 2) {
          if (this.count === this.tangents.length)
            this.tangents.push(changetype<Tangent>(allocate(bytesOf<Tangent>())));
          const tangent = this.tangents.at(this.count);
          if (!tangent.join(source, this.sense, bend, sense, bearing)) continue;
          if (this.open.meets(tangent.departure - PLAY, 2 * PLAY)) this.count++;
        }
      }
      if (this.castsShadows) this.queueShadow(siteOf(this.scene.image, index));
    }
  }

  /** Only a site outside the source's own obstacle casts a shadow. An arc casts that of its chord. */
  private queueShadow(site: Site): void {
    const source = this.source;
    const margin = this.scene.margin;
    const least = source.radius - margin + 2 * source.slack;
    const ax = site.ax - source.x;
    const ay = site.ay - source.y;
    const dx = site.bx - site.ax;
    const dy = site.by - site.ay;
    let distance = sqrt(ax * ax + ay * ay);
    if (site.kind === POINT || site.kind === CIRCLE) {
      if (isIgnored(this.scene, site) || distance - site.length < least) return;
      distance += site.length;
    } else if (site.kind === ARC) {
      const radius = site.length / 2 + sagittaOf(site);
      distance = norm(ax + dx / 2, ay + dy / 2);
      if (distance - radius < least) return;
      distance += radius;
    } else {
      // A side that faces away lies behind others of its ring.
      if (site.kind !== SIDE || site.gain * (dy * ax - dx * ay) < 0) return;
      const share = min(1, max(0, -(ax * dx + ay * dy) / (site.length * site.length)));
      const near = norm(ax + share * dx, ay + share * dy);
      if (near < least) return;
      const far = max(distance, norm(ax + dx, ay + dy));
      distance = min(far, max(STAGE * near, FIRST_STAGE * far));
    }
    this.queue.push(distance + margin, changetype<usize>(site) + SHADOW);
  }

  /** Closes the rays that the site has blocked within a distance of the source's centre. */
  private castShadow(site: Site, distance: f64): void {
    const margin = this.scene.margin;
    const ax = site.ax - this.source.x;
    const ay = site.ay - this.source.y;
    const bx = site.bx - this.source.x;
    const by = site.by - this.source.y;
    const far = max(norm(ax, ay), norm(bx, by));
    if (site.kind !== SIDE || far + margin <= distance) {
      this.closeBehind(ax, ay, bx, by, site.kind === CIRCLE ? margin + site.length : margin);
      return;
    }
    this.queue.push(min(far, STAGE * distance) + margin, changetype<usize>(site) + SHADOW);
    const ux = (bx - ax) / site.length;
    const uy = (by - ay) / site.length;
    const foot = -(ax * ux + ay * uy);
    const height = ax * uy - ay * ux;
    const half = sqrt(max(0, (distance - margin) * (distance - margin) - height * height));
    const low = max(0, foot - half);
    const high = min(site.length, foot + half);
    // The ends of a part are rounded as the whole side's are, which must be by little against its distance.
    const isSharp = abs(height) > 1e-5 * far;
    if (low < high && isSharp) this.closeBehind(ax + low * ux, ay + low * uy, ax + high * ux, ay + high * uy, margin);
  }

  /** Closes the rays that meet a thickened segment, whose ends are given from the source's centre. */
  private closeBehind(ax: f64, ay: f64, bx: f64, by: f64, thickness: f64): void {
    const offset = this.source.offset(this.sense);
    const toA = sqrt(ax * ax + ay * ay);
    const toB = sqrt(bx * bx + by * by);
    const bearingA = angleOf(ax, ay);
    const bearingB = bearingA + centered(angleOf(bx, by) - bearingA);
    const low = min(bearingA - slantOf(thickness - offset, toA), bearingB - slantOf(thickness - offset, toB));
    const high = max(bearingA + slantOf(thickness + offset, toA), bearingB + slantOf(thickness + offset, toB));
    this.open.close(low - this.heading, high - low);
  }
}

export function makeSweep(scene: Scene): Sweep {
  const sweep = make<Sweep>();
  sweep.scene = scene;
  sweep.finder = makeBendFinder(scene);
  sweep.open = makeOpenAngles();
  sweep.queue = emptyQueue<usize>();
  sweep.tangents = listFor<Tangent>(64);
  sweep.castsShadows = true;
  sweep.ellipse = null;
  return sweep;
}
