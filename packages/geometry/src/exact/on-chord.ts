import { gapX, gapY, Spot } from "../medial/spot.js";
import { freeLink, type Link } from "./link.js";

/**
 * A very short chain with its junctions moved onto its chord. A gate's parameter has too few digits to
 * line them up, while an offset from the chain's start has enough.
 */
export function onChord(links: readonly Link[]): Link[] {
  const length = links.reduce((total, link) => total + link.length, 0);
  const { from } = links[0];
  const { to } = links[links.length - 1];
  const [x, y] = [gapX(from, to), gapY(from, to)];
  let start = from;
  let reached = 0;
  return links
    .map(({ site, length: part }, index) => {
      reached += part / length;
      const end =
        index === links.length - 1 ? to : site.above(new Spot(from.anchor, reached * x, reached * y, 0, 0, 0));
      const link = freeLink(site, start, end);
      start = end;
      return link;
    })
    .filter((link) => link.length > 0);
}
