import type { Point } from "../point.js";
import type { DomainSpec } from "./spec.js";

type Widened<Value> = Value extends Point
  ? readonly number[]
  : Value extends object
    ? { readonly [Key in keyof Value]: Widened<Value[Key]> }
    : Value;

/** A spec whose points may be plain `number[]`, as TypeScript takes an array literal. Their length is checked when run. */
export type DomainLike = Widened<DomainSpec>;
