/** A side or diagonal of the triangulated polygon. The host writes the first part and reads the last. */
@unmanaged
export class Chord {
  low: f64;
  high: f64;
  /** The index of the left one of its two children, which are neighbours, or 0 if it is a wall. */
  child: f64;
  /** The length of its interval of the real axis. */
  span: f64;
  level: f64;
  /** The map and z f′ where the rays from its two ends meet, as each end has them. */
  lowValueRe: f64;
  lowValueIm: f64;
  lowRateRe: f64;
  lowRateIm: f64;
  highValueRe: f64;
  highValueIm: f64;
  highRateRe: f64;
  highRateIm: f64;
}

/** A prevertex. The host writes it. */
@unmanaged
export class Node {
  /** Its interior angle over π, less 1; and that angle over π with all its digits. */
  power: f64;
  opening: f64;
  /** The gap to the next. */
  gap: f64;
  level: f64;
}

@unmanaged
export class Tree {
  nodes: usize;
  chords: usize;
  nodeCount: i32;

  node(index: i32): Node {
    return changetype<Node>(this.nodes + <usize>index * offsetof<Node>());
  }

  chord(index: i32): Chord {
    return changetype<Chord>(this.chords + <usize>index * offsetof<Chord>());
  }
}

/** 2^n for whole n, stopping at the largest power that is finite. */
export function powerOfTwo(n: f64): f64 {
  const capped: f64 = n > 1023 ? 1023 : n;
  return n < -1022 ? 0 : reinterpret<f64>((<i64>capped + 1023) << 52);
}

/** The whole part of the binary logarithm of a positive number. */
export function exponentOf(x: f64): f64 {
  return <f64>((reinterpret<i64>(x) >> 52) - 1023);
}
