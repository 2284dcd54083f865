import { EPSILON } from "../medial/scalars";
import { slackOf } from "./certificate";
import { guideFineStretches } from "./fine-stretches";
import { flipAtVertices } from "./flips";
import { COINCIDENT } from "./link";
import { addShortCuts } from "./short-cuts";
import { Sleeve } from "./sleeve";
import { slideGates } from "./slide-gates";

const MOST_ROUNDS = 300;
const MOST_FLIP_PASSES = 4;
/** Rounds in which the length may stand still while the junctions find their last digits. */
const MOST_IDLE_ROUNDS = 12;
/** A guide costs about as much as this many rounds, and each has twice the vertices of the one before. */
const ROUNDS_PER_GUIDE = 12;
const MOST_GUIDES = 6;
const FIRST_LINKS_PER_VERTEX: f64 = 8;

/** A tangle of tiny edges can catch the path. It comes free when only its direction on a larger scale counts. */
const FINE_BLUR: f64 = 1e-10;
const COARSE_BLUR: f64 = 1e-7;

/** Pulls a path taut, or gives up after a bounded number of rounds. */
export function straighten(sleeve: Sleeve): void {
  descend(sleeve, COINCIDENT);
  if (shakeLoose(sleeve, FINE_BLUR)) shakeLoose(sleeve, COARSE_BLUR);
}

/** Returns false if there was no need. */
function shakeLoose(sleeve: Sleeve, blur: f64): bool {
  const length = sleeve.redraw();
  if (slackOf(sleeve.links()) < 1e-14 * length) return false;
  guideFineStretches(sleeve, 0, 2);
  descend(sleeve, blur * min(1, length));
  descend(sleeve, COINCIDENT);
  return true;
}

/**
 * Newton's method slides the gates, and flips lead the sleeve past the vertices that catch it. Where that would take
 * many rounds, a guide leads it past them all at once.
 */
function descend(sleeve: Sleeve, blur: f64): void {
  let length = sleeve.redraw();
  sleeve.blur = blur;
  for (let index = 0; index < sleeve.gates.length; index++) sleeve.gates.at(index).calm = false;
  for (let round = 0, idle = 0, guides = 0, nextLook = 0; round < MOST_ROUNDS && idle < MOST_IDLE_ROUNDS; round++) {
    if (round === nextLook && guides < MOST_GUIDES && blur === COINCIDENT) {
      // The longer flips have taken, the fewer more are waited for.
      const snagLinks = round < ROUNDS_PER_GUIDE ? 24 : round < 2 * ROUNDS_PER_GUIDE ? 6 : 2;
      const isGuided = guideFineStretches(sleeve, snagLinks, FIRST_LINKS_PER_VERTEX / f64(1 << guides));
      nextLook += isGuided ? ROUNDS_PER_GUIDE : ROUNDS_PER_GUIDE / 3;
      if (isGuided) {
        guides++;
        length = sleeve.redraw();
      }
    }
    if (addShortCuts(sleeve)) sleeve.redraw();
    for (let pass = 0; pass < MOST_FLIP_PASSES && flipAtVertices(sleeve); pass++) sleeve.redraw();
    if (!slideGates(sleeve, min(1, length)) && !addShortCuts(sleeve)) break;
    const shorter = sleeve.redraw();
    idle = shorter < length * (1 - 4 * EPSILON) ? 0 : idle + 1;
    if (idle === 0) length = shorter;
  }
}
