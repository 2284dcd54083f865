import { BoundaryIndex } from "@hypath/core-as/internal";
import type { Box, Point } from "../../point.js";
import { boxHolds, boxOf, joinBoxes } from "../box.js";
import { cross, depthInCircle } from "../predicates.js";
import type { Region, Step, Walk } from "../region.js";
import { boxOfSides, type Sides } from "../rings.js";
import type { Cycle } from "./half-edge.js";

function walkOf({ halfEdges }: Cycle): Walk {
  const walk: Step[] = [];
  for (const halfEdge of halfEdges) halfEdge.addSteps(walk);
  return walk;
}

/** The winding number of the loop made of an arc of a disk and its chord. Ties go as in `BoundaryIndex.winding`. */
function bulgeWinding({ from, to, circle }: Step, point: Point): number {
  if (!circle || depthInCircle(circle.center, circle.radius, point) <= 0) return 0;
  const sign = circle.clockwise ? -1 : 1;
  const side = cross(from, to, point) || from[1] - to[1] || to[0] - from[0];
  return sign * side <= 0 ? sign : 0;
}

/** A connected part of a domain. Its steps and its index are made when they are first needed. */
export class Face {
  readonly inner: Cycle[] = [];
  private readonly outer: Cycle;
  private outerWalk?: Walk;
  private outline?: { readonly box: Box; readonly arcs: Walk };
  private chords?: BoundaryIndex;
  private madeRegion?: Region;

  constructor(outer: Cycle) {
    this.outer = outer;
  }

  get region(): Region {
    this.madeRegion ??= { walks: [this.walk(), ...this.inner.map(walkOf)] };
    return this.madeRegion;
  }

  get component(): number {
    return this.outer.component;
  }

  /** A point of the outer walk. */
  get corner(): Point {
    return this.outer.halfEdges[0].point(0);
  }

  /** True if the outer walk goes around the point. */
  surrounds(point: Point): boolean {
    const { box, arcs } = this.measure();
    if (!boxHolds(box, point)) return false;
    this.chords ??= new BoundaryIndex([{ kind: "ring", ...this.sides(), radius: 0, gain: 1 }]);
    return arcs.reduce((sum, arc) => sum + bulgeWinding(arc, point), this.chords.winding(point[0], point[1])) !== 0;
  }

  private walk(): Walk {
    this.outerWalk ??= walkOf(this.outer);
    return this.outerWalk;
  }

  /** The outer walk, with chords for the arcs of disks. */
  private sides(): Sides {
    const walk = this.walk();
    return { points: walk.map((step) => step.from), bulges: walk.map((step) => step.bulge ?? 0) };
  }

  private measure(): { readonly box: Box; readonly arcs: Walk } {
    if (!this.outline) {
      const arcs = this.walk().filter((step) => step.circle && step.bulge === undefined);
      let box = boxOfSides(this.sides());
      for (const { circle } of arcs) if (circle) box = joinBoxes(box, boxOf([circle.center], circle.radius));
      this.outline = { box, arcs };
    }
    return this.outline;
  }
}
