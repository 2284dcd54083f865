import { type Domain, HypathError, InputError, type Point } from "@hypath/geometry";
import { type Region, regionOf, regionsOf, samePoint, type Walk } from "@hypath/geometry/internal";
import { tooManyForCharts } from "../atlas/atlas.js";
import { Boundary, componentsOf } from "../atlas/boundary.js";
import { closedFormCover } from "../closed-forms/closed-form-cover.js";
import type { Cover } from "../cover/cover.js";
import { polygonCover } from "../polygon/polygon-cover.js";
import { type AtlasCover, atlasCover } from "../uniformization/atlas-cover.js";

/** The most vertices of a polygon that is mapped. A slit counts on both banks. */
const MOST_VERTICES = 30_000;

export interface Covers {
  /** The cover of the connected part that holds a point. */
  at(point: Point): Cover;
  /** The cover of the whole domain, or undefined if it has several parts. */
  whole(): Cover | undefined;
}

const coversByDomain = /* @__PURE__ */ new WeakMap<Domain, Covers>();
/** A failure is kept too, so that a batch does not repeat it for every row. */
const coverByRegion = /* @__PURE__ */ new WeakMap<Region, Cover | HypathError>();

/** Each polygon is solved when it is first needed, and only once. Throws if no part of the domain can be mapped. */
export function coversOf(domain: Domain): Covers {
  let covers = coversByDomain.get(domain);
  if (!covers) {
    covers = findCovers(domain);
    coversByDomain.set(domain, covers);
  }
  return covers;
}

function findCovers(domain: Domain): Covers {
  const regions = regionsOf(domain);
  const closedForm = closedFormCover({ ...domain.spec, punctures: puncturesOf(regions[0]) });
  if (closedForm) return { at: () => closedForm, whole: () => closedForm };
  if (regions.every(refusal)) throw refusal(regions[0]);
  if (regions.length > 1) return { at: (point) => coverOf(partAt(domain, regions, point)), whole: () => undefined };
  return { at: () => coverOf(regions[0]), whole: () => coverOf(regions[0]) };
}

const isPuncture = ([step]: Walk): boolean => !step.circle && samePoint(step.from, step.to);

/** Each once, and without those that lie on other boundary. */
function puncturesOf({ walks }: Region): Point[] {
  return walks
    .slice(1)
    .filter(isPuncture)
    .map(([step]) => step.from);
}

/** An unbounded part is closed off anew for a far point, but is to be solved only once. */
function partAt(domain: Domain, regions: readonly Region[], point: Point): Region {
  const region = regionOf(domain, point);
  const far = region.walks[0].filter((step) => step.far);
  if (far.length === 0 || regions.includes(region)) return region;
  // Only a strip can have two unbounded parts, and then one is at each end.
  const unbounded = regions.filter(({ walks }) => walks[0].some((step) => step.far));
  const goesUp = (steps: Walk): boolean => steps.some((step) => step.far && step.to[1] > step.from[1]);
  return unbounded.find(({ walks }) => goesUp(walks[0]) === goesUp(far)) ?? region;
}

function coverOf(region: Region): Cover {
  let cover = coverByRegion.get(region);
  if (!cover) {
    try {
      cover =
        refusal(region) ??
        (isPolygon(region) ? polygonCover(region.walks[0].map((step) => step.from)) : atlasCoverOf(region));
    } catch (error) {
      if (!(error instanceof HypathError)) throw error;
      cover = error;
    }
    coverByRegion.set(region, cover);
  }
  if (cover instanceof HypathError) throw cover;
  return cover;
}

const atlasByRegion = /* @__PURE__ */ new WeakMap<Region, AtlasCover>();

/** A region's cover by charts, also where the metric has a quicker one. */
export function atlasCoverOf(region: Region): AtlasCover {
  let cover = atlasByRegion.get(region);
  if (!cover) {
    const refused = refusal(region) ?? tooManyForCharts(region);
    if (refused) throw refused;
    cover = atlasCover(new Boundary(componentsOf(region)));
    atlasByRegion.set(region, cover);
  }
  return cover;
}

/** The same for the part of a domain that holds a point. */
export function atlasCoverAt(domain: Domain, point: Point): AtlasCover {
  const regions = regionsOf(domain);
  return atlasCoverOf(regions.length > 1 ? partAt(domain, regions, point) : regions[0]);
}

/** Schwarz–Christoffel maps are several times faster than charts where they apply, and good to the last digit. */
function isPolygon({ walks }: Region): boolean {
  return walks.length === 1 && walks[0].every((step) => !step.far && !step.circle);
}

function refusal(region: Region): InputError | undefined {
  const steps = region.walks.flat().filter((step) => !step.far);
  if (steps.length === 1 && isPuncture(steps)) {
    const message =
      "the plane less one point has no hyperbolic metric and no conformal map onto the disk. " +
      "Add a second puncture, or use the quasihyperbolic metric.";
    return new InputError("unsupported-domain", message, { at: steps[0].from });
  }
  if (!isPolygon(region)) return tooManyForCharts(region);
  if (steps.length <= MOST_VERTICES) return undefined;
  const excess = `this polygon has ${steps.length} vertices, and conformal maps are limited to ${MOST_VERTICES}.`;
  return new InputError("limit-exceeded", `${excess} Simplify it, or use the quasihyperbolic metric.`);
}
