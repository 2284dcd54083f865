import type { BoundaryChain } from "@hypath/core-as/internal";

/** Finds the chain and the place in it of a corner, as a BoundaryIndex numbers them. */
export function cornerFinder(chains: readonly BoundaryChain[]): (corner: number) => [chain: number, place: number] {
  const starts = new Int32Array(chains.length);
  for (let i = 1; i < chains.length; i++) starts[i] = starts[i - 1] + chains[i - 1].points.length;
  return (corner) => {
    let low = 0;
    let high = chains.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= corner) low = middle;
      else high = middle - 1;
    }
    return [low, corner - starts[low]];
  };
}
