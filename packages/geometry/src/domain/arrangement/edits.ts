import { type Point, samePoint } from "../../point.js";
import { ahead } from "../predicates.js";
import { arcAt } from "../rings.js";
import type { Strand, StrandSite } from "./strand.js";

/** The changes that one round of looking for contacts asks for. */
export class Edits {
  private readonly splits = new Map<number, Point[]>();
  private readonly replacements = new Map<Point, Point>();
  /** New points where circles meet. */
  readonly junctions: Point[] = [];

  /** The place of one of the changes, or undefined if there are none. */
  get firstPlace(): Point | undefined {
    return this.splits.values().next().value?.[0] ?? this.replacements.keys().next().value ?? this.junctions[0];
  }

  split(site: StrandSite, point: Point): void {
    const points = this.splits.get(site.id);
    if (points) points.push(point);
    else this.splits.set(site.id, [point]);
  }

  lastSplitOf(site: StrandSite): Point | undefined {
    return this.splits.get(site.id)?.at(-1);
  }

  merge(kept: Point, dropped: Point): void {
    if (kept === dropped) return;
    const a = this.resolve(kept);
    const b = this.resolve(dropped);
    if (a !== b) this.replacements.set(b, a);
  }

  /** The point that takes this one's place. */
  resolve(point: Point): Point {
    let current = point;
    for (let next = this.replacements.get(current); next; next = this.replacements.get(current)) current = next;
    if (current !== point) this.replacements.set(point, current);
    return current;
  }

  /** The strand after the changes. `firstId` is the number of its first site. */
  apply(strand: Strand, firstId: number): Strand {
    if (strand.kind === "circle") return strand;
    if (!strand.bulges && this.leavesInPlace(strand.points, firstId)) {
      return { ...strand, points: strand.points.map((point) => this.resolve(point)) };
    }
    const points: Point[] = [];
    const origins: number[] = [];
    const add = (point: Point, origin: number): void => {
      const resolved = this.resolve(point);
      if (resolved === points.at(-1)) origins.pop();
      else points.push(resolved);
      origins.push(origin);
    };
    strand.points.forEach((a, i) => {
      const origin = strand.origins?.[i] ?? i;
      add(a, origin);
      const b = strand.points[(i + 1) % strand.points.length];
      const splits = this.splits.get(firstId + i);
      if (!splits) return;
      const arc = arcAt(strand, i);
      const placeOf = (point: Point): number => (arc ? arc.placeOf(point) : ahead(a, b, point));
      for (const point of splits.sort((p, q) => placeOf(p) - placeOf(q))) add(point, origin);
    });
    if (strand.kind === "ring" && points.length > 1 && points[0] === points.at(-1)) points.pop();
    if (points.length === 1) return { ...strand, kind: "point", points, bulges: undefined, origins };
    const bulgeAt = (point: Point, i: number): number =>
      arcAt(strand.feature, origins[i])?.bulgeBetween(point, points[(i + 1) % points.length]) ?? 0;
    return { ...strand, points, bulges: strand.bulges && points.map(bulgeAt), origins };
  }

  /** True if no side is split or vanishes, and each vertex gives way at most to an equal one. */
  private leavesInPlace(points: readonly Point[], firstId: number): boolean {
    return points.every(
      (point, i) =>
        !this.splits.has(firstId + i) &&
        samePoint(point, this.resolve(point)) &&
        !samePoint(point, points[(i + 1) % points.length]),
    );
  }
}
