// Near the boundary the best offer to a node may come through an edge that is blocked.
import { isClear } from "./edge";
import { head, tail } from "./endpoint";
import { densityOf, distanceOf, halfSide, radiusOf, stride, TILE, xOf, yOf } from "./lattice";
import { greater, offers } from "./pull";
import { settings } from "./settings";
import { afterFirstRun, endOfFirstRun, STEP_BYTES, Step, startOfFirstRun } from "./stencil";
import { CLEAR, faceWalls, gatherWalls, UNSURE, verdictOn } from "./walls";

/** Replaces each offer through a blocked edge by the best through a clear one, of those in the same sectors. */
export function withdrawBlockedOffers(column: i32, row: i32, sectors: u32): void {
  let hasGathered = false;
  for (let k = 0; k < TILE * TILE; k++) {
    const offer = load<f64>(offers + 8 * k);
    const distance = distanceOf((row + (k >> 2)) * stride + column + (k & 3));
    if (offer >= distance) continue;
    if (!hasGathered) gatherWalls(xOf(column) + halfSide(TILE), yOf(row) + halfSide(TILE), radiusOf(TILE));
    hasGathered = true;
    head.moveTo(column + (k & 3), row + (k >> 2));
    if (faceWalls(head)) store<f64>(offers + 8 * k, bestClearOffer(sectors, offer, distance));
  }
}

/** The best offer to `head` through a clear edge, or the limit if that is less. None is below `least`. */
function bestClearOffer(sectors: u32, least: f64, limit: f64): f64 {
  const node = head.node;
  const density = head.density;
  let best = limit;
  for (let rest = sectors; rest !== 0; rest = afterFirstRun(rest)) {
    for (let at = startOfFirstRun(rest), end = endOfFirstRun(rest); at < end; at += STEP_BYTES) {
      const step = changetype<Step>(at);
      const offer = distanceOf(node + step.nodes) + step.length * greater(density, densityOf(node + step.nodes));
      if (offer >= best || !isClearStep(step)) continue;
      if (offer === least) return offer;
      best = offer;
    }
  }
  return best;
}

function isClearStep(step: Step): bool {
  const verdict = verdictOn(step.i * settings.h, step.j * settings.h, step.length);
  if (verdict !== UNSURE) return verdict === CLEAR;
  tail.moveToNode(head.node + step.nodes);
  return isClear(tail, head, step.length);
}
