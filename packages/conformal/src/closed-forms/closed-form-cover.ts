import type { Disk, DomainSpec } from "@hypath/geometry";
import { type ClosedShape, samePoint } from "@hypath/geometry/internal";
import type { Cover } from "../cover/cover.js";
import { bandCover } from "./band-cover.js";
import { annulusBand, sectorBand, stripBand } from "./bands.js";
import { diskCover } from "./disk-cover.js";
import { halfPlaneCover } from "./half-plane-cover.js";
import { puncturedDiskCover } from "./punctured-disk-cover.js";

/** The cover of a domain for which it is elementary. */
export function closedFormCover({ outer, holes = [], slits = [], punctures = [] }: DomainSpec): Cover | undefined {
  if (!outer || !("type" in outer) || outer.type === "arcs" || slits.length > 0) return undefined;
  const obstacles = holes.length + punctures.length;
  if (outer.type === "disk") {
    if (obstacles === 0) return diskCover(outer);
    if (obstacles > 1) return undefined;
    if (punctures.length === 1) return puncturedDiskCover(outer, punctures[0]);
    const [hole] = holes;
    return isConcentric(hole, outer) ? bandCover(annulusBand(hole, outer)) : undefined;
  }
  if (obstacles > 0) return undefined;
  if (outer.type === "half-plane") return halfPlaneCover();
  return bandCover(outer.type === "strip" ? stripBand(outer.halfWidth) : sectorBand(outer.angle));
}

function isConcentric(hole: ClosedShape, outer: Disk): hole is Disk {
  return "center" in hole && samePoint(hole.center, outer.center);
}
