import { type Domain, InputError, type Point } from "@hypath/geometry";
import { closedFormCover } from "../closed-forms/closed-form-cover.js";
import type { Cover } from "./cover.js";

/** Gives the cover of the connected part that holds a point. */
export type CoverAt = (point: Point) => Cover;

const known = /* @__PURE__ */ new WeakMap<Domain, CoverAt>();

export function coversOf(domain: Domain): CoverAt {
  let coverAt = known.get(domain);
  if (!coverAt) {
    const cover = closedFormCover(domain.spec);
    if (!cover)
      throw new InputError("unsupported-domain", "This domain has no closed form. Use the quasihyperbolic metric.");
    coverAt = () => cover;
    known.set(domain, coverAt);
  }
  return coverAt;
}
