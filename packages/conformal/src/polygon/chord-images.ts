import { ChordIntegrals } from "@hypath/core-as/internal";
import { abs, type Complex, divide, multiply, subtract, timesI } from "../numeric/complex.js";
import { wide } from "../numeric/wide.js";
import { type Annulus, annulusFrom } from "../series/annulus.js";
import type { Outline } from "./outline.js";
import type { Prevertices } from "./prevertices.js";

/** The image of a chord under the map that some prevertices define. Each node has a unit of length of its own. */
export interface ChordImage {
  /** From the low end to the high end, in the unit of the low end. */
  readonly vector: Complex;
  /** Its length in the unit of the high end. */
  readonly lengthAtHigh: number;
}

/** The kernel that integrates along every chord of a polygon. */
export function chordIntegralsOf(outline: Outline): ChordIntegrals {
  const openings = outline.powers.map((_, node) => outline.opening(node, node));
  return new ChordIntegrals(outline.chords, outline.powers, openings);
}

export function chordImages(
  outline: Outline,
  integrals: ChordIntegrals,
  { gaps, spans }: Prevertices,
  precision: number,
): ChordImage[] {
  integrals.integrate(gaps, spans, precision, (anchor, sources, { x, level }) => {
    const { outerRadius, right } = annulusFrom(
      { angles: outline, anchor, sources, precision },
      wide(x, 0, level),
    ) as Annulus;
    return {
      outerRadius,
      at(re, im, scale) {
        const { value, rate } = right(wide(re, im, scale));
        return [...value, ...rate];
      },
    };
  });
  return outline.chords.map(({ index, low }) => {
    // At the meeting point, z − x[high] = i (z − x[low]).
    const highToLow = divide(timesI(integrals.result(index, 1)), integrals.result(index, 3));
    const vector = subtract(integrals.result(index, 0), multiply(highToLow, integrals.result(index, 2)));
    return { vector: multiply(vector, outline.direction(low)), lengthAtHigh: abs(vector) / abs(highToLow) };
  });
}
