import { annulusMap, conformalMap, fillingGrid } from "@hypath/conformal";
import { type Box, type Domain, InputError, type Point } from "@hypath/geometry";
import { requireInside } from "@hypath/geometry/internal";
import type { Line } from "../figure/marks.js";

/** A ring domain's grid does not depend on the points. */
const ringGrids = new WeakMap<Domain, Line[]>();

function linesOf(map: Parameters<typeof fillingGrid>[0], box?: Box): Line[] {
  return fillingGrid(map, { box }).map(({ points }) => points);
}

function ifSupported<Map>(make: () => Map): Map | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof InputError && error.code === "unsupported-domain") return undefined;
    throw error;
  }
}

/** The polar grid of the disk, with its centre at a point, or in a domain with one hole that of the annulus. */
export function conformalGridLines(domain: Domain, from: Point, box?: Box): Line[] {
  const center = requireInside(domain, from, "from");
  const known = box ? undefined : ringGrids.get(domain);
  if (known) return known;
  const ontoDisk = ifSupported(() => conformalMap(domain, { center }));
  if (ontoDisk) return linesOf(ontoDisk, box);
  const ontoAnnulus = ifSupported(() => annulusMap(domain));
  if (!ontoAnnulus) {
    throw new InputError("unsupported-domain", "this domain maps onto neither a disk nor an annulus.");
  }
  const lines = linesOf(ontoAnnulus, box);
  ringGrids.set(domain, lines);
  return lines;
}
