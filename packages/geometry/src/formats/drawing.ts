import type { Disk, Ring } from "../domain/spec.js";

export type Notify = (notice: string) => void;

/** One polygon of a file, not yet checked: a fault in it matters only if it is the one chosen. */
export interface Polygon {
  readonly name?: string;
  readonly outer: Ring | Disk;
  readonly holes: readonly (Ring | Disk)[];
}

/** The geometry of a GeoJSON or WKT file, whose positions may have a height. */
export class Drawing {
  private readonly areas: Polygon[] = [];
  private readonly loops: Polygon[] = [];
  private otherCount = 0;
  private hasHeights = false;

  /** Adds a geometry by its type in lower case. False if there is no such type. */
  add(type: string, coordinates: unknown, name?: string): boolean {
    if (!/^(multi)?(polygon|linestring|point)$/.test(type)) return false;
    const parts = type.startsWith("multi") && Array.isArray(coordinates) ? coordinates : [coordinates];
    for (const part of parts) {
      const list: unknown[] = Array.isArray(part) ? part : [part];
      if (list.length === 0) continue;
      if (type.endsWith("polygon")) this.areas.push(this.polygon(list, name));
      else if (type.endsWith("string") && list.length > 3 && isSame(list[0], list.at(-1))) {
        this.loops.push(this.polygon([list], name));
      } else this.otherCount++;
    }
    return true;
  }

  /** The polygons, or else the closed lines. */
  polygons(notify: Notify): Polygon[] {
    const skipped = this.otherCount + (this.areas.length ? this.loops.length : 0);
    if (skipped) notify(`Points and lines are left out (${skipped}). Native JSON can give punctures and slits.`);
    if (this.hasHeights) notify("Only the first two coordinates of each position are used.");
    return this.areas.length ? this.areas : this.loops;
  }

  private polygon(rings: readonly unknown[], name?: string): Polygon {
    const flat = (position: unknown): unknown => {
      if (!Array.isArray(position) || position.length < 3 || position.length > 4) return position;
      this.hasHeights = true;
      return position.slice(0, 2);
    };
    const [outer, ...holes] = rings.map((ring) => (Array.isArray(ring) ? ring.map(flat) : [ring])) as Ring[];
    return { name, outer, holes };
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && a[0] === b[0] && a[1] === b[1];
}
