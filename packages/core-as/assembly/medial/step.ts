/** A side or an arc of the boundary, with the domain on its left, as the loader writes it. */
@unmanaged
export class Step {
  fromX: f64;
  fromY: f64;
  toX: f64;
  toY: f64;
  /** Two exact points of a side's line, which its ends may only be near. An arc has its centre in the first. */
  lineFromX: f64;
  lineFromY: f64;
  lineToX: f64;
  lineToY: f64;
  /** 0 for a side or a puncture, and negative where the domain is inside the circle. */
  radius: f64;
  /** How far it may be from the arc that was meant: a circle is rounded, and a very flat arc is given as its chord. */
  doubt: f64;
  /** 1 on the artificial sides that close off an unbounded domain. */
  far: f64;
  /** The number of steps in the walk that this one belongs to. */
  walkLength: f64;
}

export function stepAt(steps: usize, index: i32): Step {
  return changetype<Step>(steps + usize(index) * offsetof<Step>());
}
