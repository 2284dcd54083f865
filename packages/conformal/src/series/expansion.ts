import { ProductSeries } from "@hypath/core-as/internal";
import { add, type Complex, divide, multiply, subtract } from "../numeric/complex.js";
import type { Wide } from "../numeric/wide.js";

/** A map f at a point z. */
export interface Jet {
  readonly value: Complex;
  /** z f′(z), which stays in the range of doubles when z does not. */
  readonly rate: Complex;
}

/** A Schwarz–Christoffel integral on some part of the half-plane, up to a factor and a constant. */
export type Expansion = (z: Wide) => Jet;

let shared: ProductSeries | undefined;

export function productSeries(): ProductSeries {
  shared ??= new ProductSeries();
  return shared;
}

/** The factor and constant that make `own` equal to `wanted`. */
export function match(own: Jet, wanted: Jet): { factor: Complex; constant: Complex } {
  const factor = divide(wanted.rate, own.rate);
  return { factor, constant: subtract(wanted.value, multiply(factor, own.value)) };
}

/** The analytic continuation, by an expansion, of a map that is known at z. */
export function continued(expansion: Expansion, z: Wide, known: Jet): Expansion {
  const { factor, constant } = match(expansion(z), known);
  return (other) => {
    const { value, rate } = expansion(other);
    return { value: add(constant, multiply(factor, value)), rate: multiply(factor, rate) };
  };
}
