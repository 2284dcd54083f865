import { InputError } from "../../errors.js";
import { formatPoint, type Point } from "../../point.js";

/** For the rare place where doubles cannot tell how the boundary fits together. */
export function tangleError(at: Point): InputError {
  const advice = "Move them apart, or give them a common vertex.";
  const message = `parts of the boundary meet too closely to resolve near ${formatPoint(at)}. ${advice}`;
  return new InputError("invalid-domain", message, { at });
}
