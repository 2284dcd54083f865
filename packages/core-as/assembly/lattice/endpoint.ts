import { norm } from "../boundary/accurate";
import { clearance, lastNearestSite } from "../boundary/nearest";
import { weightAt } from "./host";
import { boundary, densityOf, NONE, stride, xOf, yOf } from "./lattice";
import { MIN_RULE, settings } from "./settings";

/** Inserted ends are not on the lattice, and have these numbers. */
export const FROM = -2;
export const TO = -3;

/** One end of an edge: a node, or an inserted end. */
@unmanaged
export class Endpoint {
  x: f64;
  y: f64;
  density: f64;
  /** How far its edges keep from the boundary, or from the margin. */
  guard: f64;
  private knownClearance: f64;
  private knownSite: i32;
  node: i32;

  moveToNode(node: i32): void {
    this.moveTo(node % stride, node / stride);
  }

  moveTo(column: i32, row: i32): void {
    this.node = row * stride + column;
    this.x = xOf(column);
    this.y = yOf(row);
    this.density = densityOf(this.node);
    this.guard = settings.guard;
    this.knownSite = NONE;
  }

  insertAt(id: i32, x: f64, y: f64): void {
    this.node = id;
    this.x = x;
    this.y = y;
    this.knownSite = NONE;
    const d = this.clearance();
    this.density = settings.hasWeight > 0 && settings.rule === MIN_RULE ? weightAt(x, y, d) : 1 / d;
    this.guard = min(settings.guard, 0.5 * d);
  }

  /** Less the margin. */
  clearance(): f64 {
    this.nearestSite();
    return this.knownClearance;
  }

  nearestSite(): i32 {
    if (this.knownSite === NONE) {
      this.knownClearance = clearance(boundary, this.x, this.y) - settings.margin;
      this.knownSite = lastNearestSite();
    }
    return this.knownSite;
  }

  separation(other: Endpoint): f64 {
    return norm(other.x - this.x, other.y - this.y);
  }
}

export const source = changetype<Endpoint>(memory.data(offsetof<Endpoint>(), 8));
export const target = changetype<Endpoint>(memory.data(offsetof<Endpoint>(), 8));
/** The ends of the edge that is being looked at. */
export const tail = changetype<Endpoint>(memory.data(offsetof<Endpoint>(), 8));
export const head = changetype<Endpoint>(memory.data(offsetof<Endpoint>(), 8));
