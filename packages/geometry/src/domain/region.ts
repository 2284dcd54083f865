import type { BoundaryStep } from "@hypath/core-as/internal";

export type Step = BoundaryStep;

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
