import { type Chord, isWall } from "../mesh/chord-tree.js";
import { abs, arg, divide } from "../numeric/complex.js";
import type { ChordImage } from "./chord-images.js";
import type { Outline } from "./outline.js";

/** One unknown and one equation of the parameter problem. */
export interface Diagonal {
  readonly chord: Chord;
  /** The logarithm of the cross-ratio of its four vertices in the polygon, which is the unknown's first guess. */
  readonly guess: number;
  /** The logarithm of the prevertices' cross-ratio, for a value of the unknown. */
  shear(unknown: number): number;
  /** Roughly the change of the unknown that would give its quadrilateral the right shape. */
  correction(images: readonly ChordImage[]): number;
}

const TURN_WEIGHT = 2;

export function diagonalsOf(outline: Outline): Diagonal[] {
  return outline.chords.filter((chord) => !isWall(chord)).map((chord) => diagonal(outline, chord));
}

function diagonal(outline: Outline, chord: Chord): Diagonal {
  const { low, high } = chord;
  const parent = chord.parent as Required<Chord>;
  const [lowInner, highInner] = chord.children as Required<Chord>["children"];
  const isLeft = low === parent.low;
  const [lowOuter, highOuter] = isLeft ? [parent, parent.children[1]] : [parent.children[0], parent];
  const [inner, outer] = [lowInner.high, isLeft ? parent.high : parent.low];

  const innerRatio = divide(outline.vector(inner, low), outline.vector(inner, high));
  const outerRatio = divide(outline.vector(outer, high), outline.vector(outer, low));
  const crossRatio = abs(innerRatio) * abs(outerRatio);
  const target = outline.vector(low, high);
  // Across a neck both facing angles are small, and a shear turns the diagonal but hardly alters the cross-ratio.
  const turnWeight = TURN_WEIGHT * Math.cos((Math.abs(arg(innerRatio)) + Math.abs(arg(outerRatio))) / 2) ** 2;

  const wedges = [
    isWall(lowInner) && isWall(highOuter) && { sign: 1, opening: Math.abs(outline.opening(inner, high)) },
    isWall(highInner) && isWall(lowOuter) && { sign: -1, opening: Math.abs(outline.opening(low, inner)) },
  ];
  const wedge = (crossRatio > 1 ? wedges : wedges.reverse()).find((candidate) => candidate && candidate.opening < 1);

  return {
    chord,
    guess: Math.log(crossRatio),
    shear: (unknown) => (wedge ? wedge.sign * wedgeShear(wedge.sign * unknown, wedge.opening) : unknown),
    correction(images) {
      const lengthAt = (node: number, edge: Chord): number =>
        node === edge.low ? abs(images[edge.index].vector) : images[edge.index].lengthAtHigh;
      const atLow = lengthAt(low, lowInner) / lengthAt(low, lowOuter);
      const atHigh = lengthAt(high, highOuter) / lengthAt(high, highInner);
      return Math.log(crossRatio / (atLow * atHigh)) + turnWeight * arg(divide(images[chord.index].vector, target));
    },
  };
}

/**
 * The shear of a trapezoid with log cross-ratio u in an endless wedge of angle πε. For a channel it grows like
 * e^(u/2), so with u as the unknown a long channel is no harder than a square.
 */
function wedgeShear(u: number, opening: number): number {
  const size = Math.exp(u / 2);
  const half = opening === 0 ? (Math.PI / 2) * size : Math.asinh(Math.sin((Math.PI * opening) / 2) * size) / opening;
  return 2 * (half + Math.log(-Math.expm1(-2 * half) / 2));
}
