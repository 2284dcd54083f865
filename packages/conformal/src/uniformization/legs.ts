import type { Passage } from "../atlas/passages.js";
import { carried, distanceBetween, type Frame, type PlanePoint, SAME_LIFT } from "./half-plane.js";
import type { Leg } from "./route.js";
import type { Surface } from "./surface.js";

/** Longer detours are taken out piece by piece, as they turn back. */
const LONGEST_LOOP = 60;

export function legsOf({ development }: Surface, passages: readonly Passage[]): Leg[] {
  return passages.map(({ page, entry, exit }) => ({
    page,
    entry: development.jet(page, entry),
    exit: development.jet(page, exit),
  }));
}

export function reversed(legs: readonly Leg[]): Leg[] {
  return legs.map(({ page, entry, exit }) => ({ page, entry: exit, exit: entry })).reverse();
}

/**
 * The same route without the loops that go round nothing. A detour of length L costs a factor of e^L in accuracy, so
 * wherever a chart overlaps an earlier one on the same sheet, the legs between them go.
 */
export function withoutDetours(surface: Surface, legs: readonly Leg[]): Leg[] {
  const { development, transitions } = surface;
  const kept: Leg[] = [];
  for (const leg of legs) {
    const links = [{ to: leg.page, exit: leg.entry, entry: leg.entry }, ...transitions.from(leg.page)];
    let shortcut: { after: number; exit: Frame; entry: Frame } | undefined;
    for (const link of links) {
      const oldest = Math.max(kept.length - LONGEST_LOOP, 0);
      const first = kept.findIndex(({ page }, k) => k >= oldest && page === link.to);
      if (first < 0) continue;
      const [entry] = development.copiesNear(leg.page, link.exit, leg.entry);
      let point: PlanePoint = entry;
      for (let k = kept.length - 1; k >= first; k--) {
        point = carried(point, (kept[k + 1] ?? leg).entry, kept[k].exit);
        if (kept[k].page !== link.to || k >= (shortcut?.after ?? Infinity)) continue;
        const exit = development
          .copiesNear(link.to, link.entry, point)
          .find((copy) => distanceBetween(copy, point) < SAME_LIFT);
        if (exit) shortcut = { after: k, exit, entry };
      }
    }
    if (shortcut) kept.splice(shortcut.after, Infinity, { ...kept[shortcut.after], exit: shortcut.exit });
    kept.push(shortcut ? { ...leg, entry: shortcut.entry } : leg);
  }
  return kept;
}
