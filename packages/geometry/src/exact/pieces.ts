import { ParabolicBisector } from "../medial/bisectors.js";
import { SideSite, sameSite } from "../medial/sites.js";
import type { Piece, PieceShape } from "../result.js";
import type { Link } from "./link.js";
import { spiralRates } from "./link-geometry.js";

/** A link shorter than this part of the whole, or of 1, is left over from a junction that lies on a vertex. */
const REMNANT = 1e-10;

/** A circular arc whose radius is this many times its clearance is straight to rounding. */
const STRAIGHT = 1e13;

/** The pieces of a chain. Links of one curve are joined, and a remnant goes to its neighbour with its length. */
export function piecesOf(links: readonly Link[], total: number): Piece[] {
  const least = REMNANT * Math.min(1, total);
  const groups: Link[][] = [[]];
  let lead: Link | undefined;
  for (const link of links) {
    if (link.length >= least) {
      if (lead && !sameCurve(lead, link)) groups.push([]);
      lead = link;
    }
    groups[groups.length - 1].push(link);
  }
  return groups.map(pieceOf);
}

function sameCurve(a: Link, b: Link): boolean {
  if (!a.edge || !b.edge) return !a.edge && !b.edge && sameSite(a.site, b.site);
  const [otherA, otherB] = [a.edge.twin.cell.site, b.edge.twin.cell.site];
  return (
    (sameSite(a.site, b.site) && sameSite(otherA, otherB)) || (sameSite(a.site, otherB) && sameSite(otherA, b.site))
  );
}

function pieceOf(group: readonly Link[]): Piece {
  const main = group.reduce((longest, link) => (link.length > longest.length ? link : longest));
  const length = group.reduce((total, link) => total + link.length, 0);
  const other = main.edge && !main.edge.span.spoke ? [main.edge.twin.cell.site.describe()] : [];
  return {
    ...shapeOf(main, length),
    sites: [main.site.describe(), ...other],
    from: group[0].from.point,
    to: group[group.length - 1].to.point,
    length,
  };
}

function shapeOf(link: Link, length: number): PieceShape {
  const { edge, site, from } = link;
  if (edge?.span.spoke) return { kind: "line" };
  if (edge?.bisector instanceof ParabolicBisector) return { kind: "axis-parabola", focus: edge.bisector.focus.point };
  if (edge) return { kind: "axis-line" };
  if (!(site instanceof SideSite)) {
    const [growth, turn] = spiralRates(link, site.center);
    return { kind: "spiral", center: site.center.point, growth: growth * length, turn: turn * length };
  }
  // The centre is on the side's line, as far from one end as from the other.
  const width = site.along(from, link.to);
  const shift = (width * width + (link.to.h - from.h) * (link.to.h + from.h)) / (2 * width);
  if (!(Math.abs(shift) < STRAIGHT * Math.max(from.h, link.to.h))) return { kind: "line" };
  const { normalX, normalY } = site;
  const x = from.anchor[0] + (from.offsetX - from.h * normalX + shift * normalY);
  const y = from.anchor[1] + (from.offsetY - from.h * normalY - shift * normalX);
  return { kind: "arc", center: [x, y], radius: Math.hypot(shift, from.h) };
}
