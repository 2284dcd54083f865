import type { Point } from "../point.js";

/** A side or a circular arc of the boundary, with the domain on its left. */
export interface Step {
  readonly from: Point;
  /** Equal to `from` for a puncture and for a whole circle. */
  readonly to: Point;
  readonly circle?: { readonly center: Point; readonly radius: number; readonly clockwise: boolean };
  /** Set on the artificial sides that close off an unbounded domain. */
  readonly far?: true;
  /**
   * Set if the step is only part of a side: that side's ends, in the step's direction. A point where a side was split
   * is rounded, so distances that must keep their digits very near the side are measured to this line.
   */
  readonly carrier?: readonly [Point, Point];
}

/**
 * Once around one connected piece of the boundary. Steps meet only at their ends: sides are split where
 * something touches them. A slit is walked along both banks, and a puncture is a single step.
 */
export type Walk = readonly Step[];

/** A bounded, connected part of a domain. It is simply connected if it has one walk. */
export interface Region {
  /** The outer walk first. */
  readonly walks: readonly Walk[];
}
