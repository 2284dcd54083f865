import { type Domain, HypathError, InputError, type Point } from "@hypath/geometry";
import { type Region, regionOf, regionsOf, samePoint, type Walk } from "@hypath/geometry/internal";
import { closedFormCover } from "../closed-forms/closed-form-cover.js";
import { polygonCover } from "../polygon/polygon-cover.js";
import type { Cover } from "./cover.js";

/** The most vertices of a polygon that is mapped. A slit counts on both banks. */
const MOST_VERTICES = 4096;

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
  if (regions.length > 1) return { at: (point) => coverOf(regionOf(domain, point)), whole: () => undefined };
  return { at: () => coverOf(regions[0]), whole: () => coverOf(regions[0]) };
}

/** Each once, and without those that lie on other boundary. */
function puncturesOf({ walks }: Region): Point[] {
  const isPuncture = ([step]: Walk): boolean => !step.circle && samePoint(step.from, step.to);
  return walks
    .slice(1)
    .filter(isPuncture)
    .map(([step]) => step.from);
}

function coverOf(region: Region): Cover {
  let cover = coverByRegion.get(region);
  if (!cover) {
    try {
      cover = refusal(region) ?? polygonCover(region.walks[0].map((step) => step.from));
    } catch (error) {
      if (!(error instanceof HypathError)) throw error;
      cover = error;
    }
    coverByRegion.set(region, cover);
  }
  if (cover instanceof HypathError) throw cover;
  return cover;
}

function refusal({ walks }: Region): InputError | undefined {
  const [walk] = walks;
  const unsupported = (reason: string, at?: Point): InputError =>
    new InputError(
      "unsupported-domain",
      `this domain ${reason}. Conformal maps and the hyperbolic metric need a simply connected polygon, or a disk, ` +
        "half-plane, strip, sector, concentric annulus or once-punctured disk. " +
        "Use the quasihyperbolic metric, which works in every domain.",
      { at },
    );
  if (walk.some((step) => step.far)) return unsupported("is unbounded and has other boundary as well");
  if (walks.length > 1)
    return unsupported("has a hole, a puncture or a slit that is free of the wall", walks[1][0].from);
  if (walk.some((step) => step.circle)) return unsupported("has a circle and other boundary as well");
  if (walk.length <= MOST_VERTICES) return undefined;
  const excess = `this polygon has ${walk.length} vertices, and conformal maps are limited to ${MOST_VERTICES}.`;
  return new InputError("limit-exceeded", `${excess} Simplify it, or use the quasihyperbolic metric.`);
}
