import type { Region } from "../domain/region.js";
import { spokeOver } from "./bisector-of.js";
import { DiagramFault } from "./diagram.js";
import { FeatureTree } from "./feature-tree.js";
import { type Feature, featuresOf, footOn, sweeps } from "./features.js";
import { firstContact } from "./first-contact.js";
import { RoundSite, SideSite } from "./sites.js";
import type { Spot } from "./spot.js";

/** Cuts leave the holes in a direction with which no symmetry of a domain coincides. */
const CUT_X = Math.cos(1.2893);
const CUT_Y = Math.sin(1.2893);

/** One end of a cut: a foot on a feature, numbered among the features of all walks. */
interface CutEnd {
  readonly cut: number;
  readonly feature: number;
  readonly foot: Spot;
}

/**
 * The boundary of a region as one cycle. Each hole is joined to the rest by a cut through the empty ball that
 * rests on its extreme point, so the cut region is simply connected and its medial axis is a tree.
 */
export function boundaryCycle(region: Region, diameter: number): Feature[] {
  const [outer, ...holes] = region.walks.map(featuresOf);
  if (holes.length === 0) return outer;
  const walks = [outer, ...inStrips(holes)];
  const features = walks.flat();
  const tree = new FeatureTree(features);
  const everything = { first: 0, last: features.length - 1 };
  const ends: CutEnd[] = [];
  let offset = outer.length;
  walks.slice(1).forEach((walk, cut) => {
    const { index, foot } = summitOf(walk);
    const limit = { t: diameter, ball: foot.raised(diameter), feature: -1 };
    const { ball, feature } = firstContact(tree, { range: everything, bisector: spokeOver(foot, 1), start: 0, limit });
    ends.push({ cut, feature: offset + index, foot }, { cut, feature, foot: footOn(features[feature], ball) });
    offset += walk.length;
  });
  return joined(walks, ends);
}

/** Orders the holes so that neighbours in the list are near each other, which keeps the tree's boxes small. */
function inStrips(holes: Feature[][]): Feature[][] {
  const coordinate = (hole: Feature[], axis: number): number => hole[0].start.anchor[axis];
  const byHeight = holes.toSorted((a, b) => coordinate(a, 1) - coordinate(b, 1));
  const size = Math.ceil(Math.sqrt(holes.length));
  return Array.from({ length: size }, (_, strip) =>
    byHeight
      .slice(strip * size, (strip + 1) * size)
      .sort((a, b) => (strip % 2 ? -1 : 1) * (coordinate(a, 0) - coordinate(b, 0))),
  ).flat();
}

/** The point of a hole that lies furthest in the direction of the cuts. */
function summitOf(walk: readonly Feature[]): { index: number; foot: Spot } {
  let summit: { index: number; foot: Spot } | undefined;
  let highest = Number.NEGATIVE_INFINITY;
  const [originX, originY] = walk[0].start.anchor;
  walk.forEach((feature, index) => {
    const { site } = feature;
    if (!(site instanceof RoundSite && sweeps(feature, CUT_X, CUT_Y))) return;
    const [x, y] = site.center.anchor;
    const height = (x - originX) * CUT_X + (y - originY) * CUT_Y + site.radius;
    if (height <= highest) return;
    highest = height;
    summit = { index, foot: site.footFacing(CUT_X, CUT_Y) };
  });
  if (!summit) throw new DiagramFault("a hole has no extreme point");
  return summit;
}

/** Splits the features at the ends of the cuts, and walks around the result, crossing over at each cut. */
function joined(walks: readonly Feature[][], ends: readonly CutEnd[]): Feature[] {
  const endsOn = new Map<number, CutEnd[]>();
  for (const end of ends) endsOn.get(end.feature)?.push(end) ?? endsOn.set(end.feature, [end]);
  const parts: Feature[] = [];
  const next: number[] = [];
  const waiting = new Map<number, number>();
  const crossings: [number, number][] = [];
  let index = 0;
  for (const walk of walks) {
    const first = parts.length;
    for (const feature of walk) {
      const { site } = feature;
      const position = (end: CutEnd): Spot =>
        site instanceof SideSite ? end.foot : end.foot.raised(site.radius ? 0 : 1);
      let { start } = feature;
      for (const { cut, foot } of endsOn.get(index++)?.sort((a, b) => site.along(position(b), position(a))) ?? []) {
        const partner = waiting.get(cut);
        if (partner === undefined) waiting.set(cut, parts.length);
        else crossings.push([partner, parts.length]);
        next.push(parts.push({ site, start, end: foot, joint: "cut", cut }));
        start = foot;
      }
      next.push(parts.push({ ...feature, start }));
    }
    next[parts.length - 1] = first;
  }
  for (const [a, b] of crossings) [next[a], next[b]] = [next[b], next[a]];
  const cycle = [parts[0]];
  for (let part = next[0]; part !== 0; part = next[part]) cycle.push(parts[part]);
  if (cycle.length !== parts.length) throw new DiagramFault("the cuts do not join all holes");
  return cycle;
}
