import type { Point } from "./point.js";
import type { Geodesic } from "./result.js";

/** The input is wrong, or asks for something that hypath does not do. */
export type InputErrorCode =
  | "invalid-domain"
  | "invalid-point"
  | "point-outside"
  | "point-on-boundary"
  | "invalid-option"
  | "invalid-weight"
  | "invalid-file"
  | "unsupported-domain"
  | "limit-exceeded";

/** The input is valid, but could not be solved as asked. */
export type SolveErrorCode = "no-path" | "grid-too-coarse" | "tolerance-not-met" | "not-converged" | "crowded";

/** Every error that hypath throws on purpose. `code` is stable; the wording of `message` is not. */
export abstract class HypathError extends Error {
  abstract readonly code: InputErrorCode | SolveErrorCode;
}

export class InputError extends HypathError {
  override readonly name = "InputError";
  readonly code: InputErrorCode;
  /** The place of the fault in the plane, if it has one. */
  readonly at?: Point;
  /** The argument or option at fault, such as `from`. The message then starts with this name. */
  readonly argument?: string;

  constructor(code: InputErrorCode, message: string, details: { at?: Point; argument?: string } = {}) {
    super(message);
    this.code = code;
    this.at = details.at;
    this.argument = details.argument;
  }
}

export class SolveError extends HypathError {
  override readonly name = "SolveError";
  readonly code: SolveErrorCode;
  /** With `tolerance-not-met`, the best result that was reached. */
  readonly best?: Geodesic;
  /** With `not-converged`, what was left of the equations. */
  readonly residual?: number;
  /** With `no-path` under a margin: every smaller margin than this one leaves a path. */
  readonly greatestMargin?: number;
  /** With `greatestMargin`, the bottleneck: the middle of the gap that sets it. */
  readonly at?: Point;

  constructor(
    code: SolveErrorCode,
    message: string,
    details: Pick<SolveError, "best" | "residual" | "greatestMargin" | "at"> = {},
  ) {
    super(message);
    this.code = code;
    this.best = details.best;
    this.residual = details.residual;
    this.greatestMargin = details.greatestMargin;
    this.at = details.at;
  }
}
