import { type Domain, InputError, type Point } from "@hypath/geometry";
import { boxOf, formatPoint, invalidOption, regionsOf, requirePoint } from "@hypath/geometry/internal";
import { Boundary, type Component } from "../atlas/boundary.js";
import type { Wall } from "../atlas/wall.js";
import { atlasCover } from "../uniformization/atlas-cover.js";
import { type Invariant, type InvariantOptions, invariantOf, onlyTolerance, requireAccuracy } from "./invariant.js";
import { compareMarks, type Mark, marksAt, offBoundary, solidComponents, splitAt, wallsBetween } from "./marks.js";
import { Quadrilateral } from "./quadrilateral.js";

/** The h for which a conformal map takes four points of the boundary to 0, 1, 1 + ih and ih. They go anticlockwise. */
export function modulus(domain: Domain, vertices: readonly Point[], options: InvariantOptions = {}): Invariant {
  const quadrilateral = solveQuadrilateral(domain, vertices, onlyTolerance(options));
  const { modulus: value, error, cover } = quadrilateral;
  return invariantOf(domain, cover.atlas, { value, error }, (point) => quadrilateral.toRectangle(point)[0]);
}

export function solveQuadrilateral(domain: Domain, vertices: readonly Point[], tolerance: number): Quadrilateral {
  const { components, starts } = quadrilateralOf(domain, vertices);
  const sides = starts.map((start, j) => wallsBetween(components[components.length - 1], start, starts[(j + 1) % 4]));
  // Outside one obstacle, infinity is an ordinary point of the rectangle.
  const cover = atlasCover(new Boundary(components, true));
  const quadrilateral = cover.refined(
    (surface) => new Quadrilateral(cover, surface, sides),
    tolerance,
    ({ modulus, error }) => error / modulus,
  );
  requireAccuracy({ value: quadrilateral.modulus, error: quadrilateral.error }, tolerance);
  return quadrilateral;
}

function quadrilateralOf(domain: Domain, given: readonly Point[]): { components: Component[]; starts: Wall[] } {
  if (!Array.isArray(given) || given.length !== 4) {
    throw invalidOption(
      "vertices",
      `must be four points of the boundary${given?.length ? `, not ${given.length}` : ""}.`,
    );
  }
  const vertices = given.map((vertex) => requirePoint(vertex, "vertices"));
  const parts = regionsOf(domain, boxOf(vertices))
    .map(solidComponents)
    .map((components) => ({ components, marks: vertices.map((vertex) => marksAt(components, vertex)) }));
  const stray = vertices.find((_, i) => parts.every(({ marks }) => marks[i].length === 0));
  if (stray) throw offBoundary(stray, "vertices", domain.nearestBoundaryPoint(stray));

  const holders = parts.filter(({ marks }) => marks.every((each) => each.length > 0));
  if (holders.length === 0) throw invalidOption("vertices", "must all lie on one connected part of the domain.");
  const simple = holders.filter(({ components }) => components.filter(({ walls }) => walls.length > 0).length === 1);
  if (simple.length === 0) {
    const message = "this domain has a hole or a free slit, so no conformal map takes it onto a rectangle.";
    throw new InputError("unsupported-domain", message);
  }
  const readings = simple.flatMap(({ components, marks }) =>
    marks
      .reduce((lists, each) => lists.flatMap((list) => each.map((mark) => [...list, mark])), [[]] as Mark[][])
      .filter(isInOrder)
      .map((four) => ({ components, four })),
  );
  if (readings.length === 1) return splitAt(readings[0].components, readings[0].four);
  if (readings.length === 0) {
    throw invalidOption(
      "vertices",
      "must be four different points in anticlockwise order, with the domain on the left.",
    );
  }
  const double = vertices.find((_, i) => simple.flatMap(({ marks }) => marks[i]).length > 1) ?? vertices[0];
  throw invalidOption(
    "vertices",
    `has ${formatPoint(double)} on two banks of the boundary, and either would fit. Move it.`,
  );
}

/** Once round, they step back only where the walk begins again. */
function isInOrder(marks: readonly Mark[]): boolean {
  return marks.filter((mark, i) => compareMarks(mark, marks[(i + 1) % marks.length]) >= 0).length === 1;
}
