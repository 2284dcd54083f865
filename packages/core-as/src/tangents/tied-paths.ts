import type { Contact, Predecessor } from "./contacts.js";

/** The part of a path from a label to the goal. */
interface Suffix {
  readonly first: Predecessor;
  readonly rest?: Suffix;
  readonly excess: number;
}

/** True if the path turns by no more than the slack accounts for. */
function isGrazing({ label, turn, slack, tangent }: Predecessor): boolean {
  return label !== 0 && Math.abs(turn) <= Math.min(1e-3, 2e-9 + (8 * slack) / tangent);
}

/**
 * Up to `most` paths that are within `allowance` of the shortest. A path that grazes k corners is in the search's graph
 * up to 2^k times, so all suffixes that bend at the same places are followed together.
 */
export function tiedPaths(
  arrivals: readonly Predecessor[],
  predecessorsOf: (label: number) => readonly Predecessor[],
  allowance: number,
  most: number,
): Contact[][] {
  const paths: Contact[][] = [];
  const pending: Suffix[][] = [arrivals.map((first) => ({ first, excess: first.excess }))];
  for (let group = pending.pop(); group && paths.length < most; group = pending.pop()) {
    if (group[0].first.label === 0) paths.push(contactsOf(group[0]));
    else pending.push(...earlierBends(group, predecessorsOf, allowance));
  }
  return paths;
}

/** The suffixes that start at the previous true bend, grouped by that bend. The best group is last. */
function earlierBends(
  group: readonly Suffix[],
  predecessorsOf: (label: number) => readonly Predecessor[],
  allowance: number,
): Suffix[][] {
  const byBend = new Map<string, Map<number, Suffix>>();
  const seen = new Set(group.map(({ first }) => first.label));
  const open = [...group];
  for (const rest of open) {
    for (const first of predecessorsOf(rest.first.label)) {
      const suffix = { first, rest, excess: rest.excess + first.excess };
      if (suffix.excess > allowance) continue;
      if (!isGrazing(first)) {
        const key = `${first.center} ${first.radius} ${first.sense}`;
        // One suffix for each label, or their number would double wherever two slits share a corner.
        const byLabel = byBend.get(key) ?? new Map<number, Suffix>();
        if (suffix.excess < (byLabel.get(first.label)?.excess ?? Infinity)) byLabel.set(first.label, suffix);
        byBend.set(key, byLabel);
      } else if (!seen.has(first.label)) {
        seen.add(first.label);
        open.push(suffix);
      }
    }
  }
  const groups = [...byBend.values()].map((byLabel) => [...byLabel.values()].sort((a, b) => a.excess - b.excess));
  return groups.sort((a, b) => b[0].excess - a[0].excess);
}

/** Leaves out the two ends. */
function contactsOf(whole: Suffix): Contact[] {
  const contacts: Contact[] = [];
  for (let suffix = whole.rest; suffix?.rest; suffix = suffix.rest) contacts.push(suffix.first);
  return contacts;
}
