// One series at a time, in a workspace that fills the memory.
import { expandProduct } from "./series";

export { MOST_TERMS } from "./series";

export function start(): usize {
  return (__heap_base + 15) & ~15;
}

export function expand(blocks: i32, leastTerms: i32, precision: f64): i32 {
  return expandProduct(start(), blocks, leastTerms, precision);
}
