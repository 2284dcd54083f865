import { BoundaryIndex } from "@hypath/core-as/internal";
import { InputError } from "../../errors.js";
import type { Point } from "../../point.js";
import { cornerFinder } from "../corners.js";
import type { Feature } from "../features.js";
import { limits } from "../limits.js";
import { arcAt } from "../rings.js";
import { Contacts } from "./contacts.js";
import { type Strand, type StrandSite, strandOf } from "./strand.js";
import { tangleError } from "./tangle-error.js";

/** Strands that meet only in vertices that they share, as the same objects. */
export interface Joined {
  readonly strands: readonly Strand[];
  readonly index: BoundaryIndex;
  readonly contacts: Contacts;
}

/** A few rounds do, unless rounded crossing points keep landing on yet other sides. */
const MOST_ROUNDS = 24;

function junctionAt(point: Point): Strand {
  return strandOf({ kind: "point", points: [point], radius: 0, gain: 0, role: "junction", number: 1 });
}

/** A site is made once, however many pairs it is in. */
function siteFinder(strands: readonly Strand[]): (id: number) => StrandSite {
  const find = cornerFinder(strands);
  const sites = new Array<StrandSite | undefined>(strands.reduce((count, { points }) => count + points.length, 0));
  const make = (id: number): StrandSite => {
    const [chain, place] = find(id);
    const strand = strands[chain];
    const { points } = strand;
    return { strand, id, a: points[place], b: points[(place + 1) % points.length], arc: arcAt(strand, place) };
  };
  return (id) => (sites[id] ??= make(id));
}

function examineAll({ strands, index, contacts }: Joined): void {
  const pairs = index.nearPairs(limits.contacts + 1);
  if (pairs.length === 0) return;
  const siteOf = siteFinder(strands);
  for (let i = 0; i < pairs.length; i += 2) {
    contacts.examine(siteOf(Math.min(pairs[i], pairs[i + 1])), siteOf(Math.max(pairs[i], pairs[i + 1])));
  }
  // Only now, so that a scribbled ring is told where it crosses itself.
  if (pairs.length > 2 * limits.contacts) {
    const message = `more than ${limits.contacts} pairs of sides touch or cross. Use fewer slits, or simplify them.`;
    throw new InputError("limit-exceeded", message);
  }
  contacts.addCrossings();
}

/**
 * Splits the features where they meet. A new vertex is rounded, which bends its sides by a hair, so the search is
 * repeated until nothing changes.
 */
export function joinFeatures(features: readonly Feature[], index: BoundaryIndex, widestGap: number): Joined {
  const contacts = new Contacts(widestGap);
  let joined: Joined = { strands: features.map(strandOf), index, contacts };
  for (let round = 1; ; round++) {
    examineAll(joined);
    const { firstPlace } = contacts.edits;
    if (!firstPlace) return joined;
    if (round === MOST_ROUNDS) throw tangleError(firstPlace);
    let nextId = 0;
    const strands = joined.strands.map((strand) => {
      nextId += strand.points.length;
      return contacts.edits.apply(strand, nextId - strand.points.length);
    });
    for (const point of contacts.edits.junctions) strands.push(junctionAt(point));
    contacts.nextRound();
    joined = { strands, index: new BoundaryIndex(strands), contacts };
  }
}
