import { type Domain, InputError } from "@hypath/geometry";
import { regionsOf } from "@hypath/geometry/internal";
import { Atlas } from "../atlas/atlas.js";
import { Boundary, type Component } from "../atlas/boundary.js";
import { passagesAround } from "../atlas/passages.js";
import type { Potential } from "../potential/potential.js";
import { invariantFrom, type Measured, solveProblem } from "./dirichlet-problem.js";
import { type Invariant, type InvariantOptions, onlyTolerance } from "./invariant.js";
import { solidComponents } from "./marks.js";

/** The Dirichlet energy of the harmonic function that is 0 on the outer boundary, and 1 on the holes and free slits. */
export function capacity(domain: Domain, options: InvariantOptions = {}): Invariant {
  const tolerance = onlyTolerance(options);
  return invariantFrom(domain, solveCondenser(condenserOf(domain), tolerance));
}

/** The boundary of the one part of a domain that has plates within it. */
export function condenserOf(domain: Domain): Component[] {
  const parts = regionsOf(domain)
    .map(solidComponents)
    .filter((components) => components.length > 1);
  const unsupported = (reason: string): InputError => new InputError("unsupported-domain", `this domain ${reason}`);
  if (parts.length === 0) {
    throw unsupported(
      "is no condenser: it needs a hole or a slit that is free of the outer boundary. Punctures do not count.",
    );
  }
  if (parts.length > 1) throw unsupported("has several separate parts with holes. Give each as a domain of its own.");
  if (parts[0][0].walls.length === 0) throw unsupported("has no outer boundary to hold at 0. Give it one.");
  return parts[0];
}

/** By Green's formula, the energy is the flux from the plates at 1. That is the growth of the conjugate round them. */
export function solveCondenser(components: readonly Component[], tolerance: number, margin = 1): Measured {
  const atlas = new Atlas(new Boundary(components));
  const passages = components.slice(1).flatMap(({ walls }) => passagesAround(atlas, walls[0]));
  const measure = (potential: Potential): { value: number; rounding: number } => {
    let [value, rounding] = [0, 0];
    for (const { page, entry, exit } of passages) {
      const [before, after] = [entry, exit].map((place) => potential.inChart(page, place).value[1]);
      value += after - before;
      rounding += 16 * Number.EPSILON * (1 + Math.abs(before) + Math.abs(after));
    }
    return { value, rounding };
  };
  return solveProblem({ atlas, conditions: (wall) => (wall.walk === 0 ? 0 : 1), measure }, tolerance, margin);
}
