import { ringOf, type Sides } from "../domain/rings.js";
import type { DomainSpec, Ring } from "../domain/spec.js";
import { samePoint } from "../point.js";

export type Notify = (notice: string) => void;

export interface Labels {
  readonly name?: string;
  /** The layer, group or object that it belongs to. */
  readonly layer?: string;
}

/** One area of a file, not yet checked: a fault in it matters only if it is used. */
export interface Polygon extends DomainSpec, Labels {
  /** True if its rings are known not to need mending. */
  readonly isSound?: boolean;
}

/** An open line, or a point. */
export interface Line extends Labels {
  readonly points: Ring;
}

/** A line that may have arcs, while it is not known whether it is part of an outline. */
export interface CurvedLine extends Labels, Sides {}

/** All the shapes of a file, in whatever format. */
export interface Drawing extends Pick<DomainSpec, "yAxis" | "projection"> {
  readonly polygons: readonly Polygon[];
  readonly lines: readonly Line[];
  /** Native JSON is taken as written, and the areas of a grid are all that is free. */
  readonly kind?: "native" | "grid";
  /** Whether the file says that it is in longitude and latitude, or has a format that often is. */
  readonly degrees?: "declared" | "possible";
}

/** Gathers the simple features of a GIS format, whose positions may have a height. */
export class SimpleFeatures {
  private readonly areas: Polygon[] = [];
  private readonly lines: CurvedLine[] = [];
  private hasHeights = false;

  /** Adds a geometry by its type in lower case. False if there is no such type. */
  add(type: string, coordinates: unknown, labels: Labels = {}): boolean {
    if (!/^(multi)?(polygon|linestring|point)$/.test(type)) return false;
    const parts = type.startsWith("multi") && Array.isArray(coordinates) ? coordinates : [coordinates];
    for (const part of parts) {
      const list: unknown[] = Array.isArray(part) ? part : [part];
      if (list.length === 0 || (type.endsWith("point") && part == null)) continue;
      if (type.endsWith("polygon")) {
        const [outer, ...holes] = list.map((ring) => this.flat(ring));
        this.areas.push({ name: labels.name, layer: labels.layer, outer, holes });
      } else {
        // WKT may put the position of a point in brackets of its own.
        const points = this.flat(type.endsWith("point") && !Array.isArray(list[0]) ? [list] : list);
        this.lines.push({ ...labels, points });
      }
    }
    return true;
  }

  addCurvedPolygon([outer, ...holes]: readonly Sides[]): void {
    if (outer) this.areas.push({ outer: ringOf(outer), holes: holes.map(ringOf) });
  }

  addCurvedLine(line: Sides): void {
    if (line.points.length) this.lines.push(line);
  }

  /** Without the heights. */
  flat(ring: unknown): Ring {
    if (!Array.isArray(ring)) return [ring] as Ring;
    if (!ring.some(hasHeight)) return ring;
    this.hasHeights = true;
    return ring.map((position) => (hasHeight(position) ? position.slice(0, 2) : position));
  }

  /** Closed lines stand for the polygons of a file that has none. */
  drawing(notify: Notify, isDeclared?: boolean): Drawing & { readonly lines: readonly CurvedLine[] } {
    if (this.hasHeights) notify("Only the first two coordinates of each position are used.");
    const degrees = isDeclared ? "declared" : isDeclared === undefined ? "possible" : undefined;
    if (this.areas.length) return { polygons: this.areas, lines: this.lines, degrees };
    const polygons = this.lines
      .filter(isClosed)
      .map(({ name, layer, ...sides }) => ({ name, layer, outer: ringOf(sides) }));
    return { polygons, lines: this.lines.filter((line) => !isClosed(line)), degrees };
  }
}

function hasHeight(position: unknown): boolean {
  return Array.isArray(position) && position.length > 2 && position.length <= 4;
}

function isClosed({ points, bulges }: CurvedLine): boolean {
  const ends = [points[0], points[points.length - 1]];
  return points.length > (bulges ? 2 : 3) && ends.every(Array.isArray) && samePoint(ends[0], ends[1]);
}
