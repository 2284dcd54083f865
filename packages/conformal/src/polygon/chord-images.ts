import type { Chord } from "../mesh/chord-tree.js";
import { abs, type Complex, divide, multiply, subtract, timesI } from "../numeric/complex.js";
import { narrow, type Wide, wideTimes } from "../numeric/wide.js";
import { cornerAnnulus } from "../series/annulus.js";
import type { Jet } from "../series/expansion.js";
import { Ray } from "../series/ray.js";
import { type Source, sourcesAround } from "../series/sources.js";
import { narrowView, type View } from "./far-field.js";
import type { Outline } from "./outline.js";
import type { Prevertices } from "./prevertices.js";
import { thinSources } from "./thin-sources.js";

/** The image of a chord under the map that some prevertices define. Each node has a unit of length of its own. */
export interface ChordImage {
  /** From the low end to the high end, in the unit of the low end. */
  readonly vector: Complex;
  /** Its length in the unit of the high end. */
  readonly lengthAtHigh: number;
}

const UP_RIGHT: Complex = [Math.SQRT1_2, Math.SQRT1_2];
const UP_LEFT: Complex = [-Math.SQRT1_2, Math.SQRT1_2];

/**
 * Integrates along every chord. The rays that leave its two prevertices at 45° meet above the middle of its interval,
 * so two rays from each prevertex serve all chords, and no integral is much longer than the chord that it measures.
 */
export function chordImages(outline: Outline, prevertices: Prevertices, precision: number): ChordImage[] {
  const { chords, powers } = outline;
  const { gaps, spans } = prevertices;
  const fromLow: Jet[] = new Array(chords.length);
  const fromHigh: Jet[] = new Array(chords.length);
  const meetingRadius = (chord: Chord): Wide => wideTimes(spans[chord.index], [Math.SQRT1_2, 0]);

  const integrateFrom = (anchor: number, sources: Source[], longest: readonly (Chord | undefined)[]): void => {
    const integrand = { angles: outline, anchor, sources, precision };
    const corner = cornerAnnulus(integrand, prevertices.cornerRadius(anchor));
    for (const [side, outermost] of longest.entries()) {
      if (!outermost) continue;
      const ray = new Ray(() => integrand, corner, side === 0 ? UP_LEFT : UP_RIGHT);
      const limit = meetingRadius(outermost);
      for (let chord: Chord | undefined = outermost; chord; chord = chord.children?.[1 - side]) {
        (side === 0 ? fromHigh : fromLow)[chord.index] = ray.at(meetingRadius(chord), limit);
      }
    }
  };

  const [root] = chords;
  integrateFrom(root.low, sourcesAround(root.low, gaps, powers), [undefined, root]);
  integrateFrom(root.high, sourcesAround(root.high, gaps, powers), [root]);
  const pending: [Chord, View][] = [[root, { near: [root.low, root.high], far: [] }]];
  for (let item = pending.pop(); item; item = pending.pop()) {
    const [{ index, children = [] }, view] = item;
    const apex = children[0].high;
    const sources = thinSources(apex, { gaps, powers, range: view.near, precision });
    const { x: span, level } = spans[index];
    const middle = span / 2 - narrow(spans[children[0].index], level)[0];
    for (const { place, power } of view.far) sources.push({ mantissa: middle + place * span, level, power, node: -1 });
    integrateFrom(apex, sources, children);
    for (const child of children) {
      if (child.children) pending.push([child, narrowView(view, child, prevertices, powers)]);
    }
  }

  return chords.map(({ index, low }) => {
    // At the meeting point, z − x[high] = i (z − x[low]).
    const highToLow = divide(timesI(fromLow[index].rate), fromHigh[index].rate);
    const vector = subtract(fromLow[index].value, multiply(highToLow, fromHigh[index].value));
    return { vector: multiply(vector, outline.direction(low)), lengthAtHigh: abs(vector) / abs(highToLow) };
  });
}
