import { sumError } from "../domain/predicates.js";
import { ParabolicBisector } from "../medial/bisectors.js";
import type { HalfEdge } from "../medial/diagram.js";
import { relativeGap, roundingAt, type Spot } from "../medial/spot.js";
import { angleBetween } from "../numerics/scalars.js";
import type { Link } from "./link.js";

/** What the kinks of a chain prove about the geodesic of its route. */
export interface Certificate {
  readonly length: number;
  /** An estimate of the error of `length`, rounding included. */
  readonly error: number;
  readonly lower: number;
  readonly upper: number;
}

/** Below these lengths a link's direction may be rounding, and the bound is better without it. */
const NEGLIGIBLE = [0, 1e-13, 1e-10];

export function certify(links: readonly Link[]): Certificate {
  const length = sum(links.map((link) => link.length));
  const rounding = roundingOf(links, length);
  const lower = Math.max(...NEGLIGIBLE.map((least) => reshetnyakBound(links, length, least)));
  const error = Math.min(2 * slackOf(links), length - lower) + rounding;
  return { length, error, lower: Math.max(0, lower - rounding), upper: length + rounding };
}

/** Compensated, since a chain may have 100,000 links. */
function sum(values: readonly number[]): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
    const next = total + value;
    lost += sumError(total, value, next);
    total = next;
  }
  return total + lost;
}

function kinkBetween(before: Link, after: Link): number {
  return angleBetween(before.endX, before.endY, after.startX, after.startY);
}

/** In a CAT(0) space, a chain of length L whose kinks add up to τ < π has ends at least L cos(τ/2) apart. */
function reshetnyakBound(links: readonly Link[], length: number, least: number): number {
  let kinks = 0;
  let skipped = 0;
  let before: Link | undefined;
  for (const link of links) {
    if (link.length <= least) skipped += link.length;
    else {
      if (before) kinks += Math.abs(kinkBetween(before, link));
      before = link;
    }
  }
  return kinks < Math.PI ? (length - skipped) * Math.cos(kinks / 2) - skipped : 0;
}

/**
 * How much longer the chain is than its chord when it is laid out in the Euclidean plane with the same kinks.
 * Negative curvature only makes a string stiffer, so to second order pulling it taut gains no more than this.
 */
export function slackOf(links: readonly Link[]): number {
  let heading = 0;
  let x = 0;
  let y = 0;
  const headings = links.map((link, index) => {
    if (index > 0) heading += kinkBetween(links[index - 1], link);
    x += link.length * Math.cos(heading);
    y += link.length * Math.sin(heading);
    return heading;
  });
  const chord = Math.atan2(y, x);
  return sum(links.map((link, index) => 2 * link.length * Math.sin((headings[index] - chord) / 2) ** 2));
}

/**
 * Each length is good to a few ulps. A junction may also be slightly misplaced, which the links beside it feel in
 * proportion to their length, up to 1. A remnant that was dropped between two links counts in full.
 */
function roundingOf(links: readonly Link[], length: number): number {
  let rounding = 10 * Number.EPSILON * length;
  links.forEach((link, index) => {
    rounding += Math.min(1, link.length) * (misplacement(link, link.from) + misplacement(link, link.to));
    if (link.edge?.bisector instanceof ParabolicBisector)
      rounding += offEdge(link.edge, link.from) + offEdge(link.edge, link.to);
    if (index > 0) rounding += 2 * relativeGap(links[index - 1].to, link.from);
  });
  return rounding;
}

/** From the rounding of an offset across the gap, and from vertices that were merged with their near neighbours. */
function misplacement({ site }: Link, spot: Spot): number {
  const { dirX, dirY, h } = site.above(spot);
  const across = 2 * Number.EPSILON * (Math.abs(spot.offsetX * dirX) + Math.abs(spot.offsetY * dirY));
  return (across + Math.abs(h - spot.h)) / spot.h;
}

/** A parabola's length is read off the side, not along the curve, so it feels a spot that is off it in full. */
function offEdge({ cell, twin }: HalfEdge, spot: Spot): number {
  const imbalance = Math.abs(cell.site.heightOf(spot) - twin.cell.site.heightOf(spot));
  return imbalance > roundingAt(spot) ? imbalance / spot.h : 0;
}
