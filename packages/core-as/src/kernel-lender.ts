import type { KernelWeight } from "./kernel-weight.js";

/** An instance of a kernel that calls a weight, with the thing whose data it holds from its last use. */
export interface WeightedKernel<Exports> {
  readonly exports: Exports;
  weight: KernelWeight | undefined;
  resident: object | undefined;
}

/** Instances are lent out one call at a time, so a weight that calls the library again gets one of its own. */
export function kernelLender<Exports>(
  instantiate: (current: () => KernelWeight) => Exports,
): <Result>(weight: KernelWeight | undefined, work: (kernel: WeightedKernel<Exports>) => Result) => Result {
  const idle: WeightedKernel<Exports>[] = [];
  const create = (): WeightedKernel<Exports> => {
    const exports = instantiate(() => kernel.weight as KernelWeight);
    const kernel: WeightedKernel<Exports> = { exports, weight: undefined, resident: undefined };
    return kernel;
  };
  return (weight, work) => {
    const kernel = idle.pop() ?? create();
    kernel.weight = weight;
    try {
      return work(kernel);
    } finally {
      kernel.weight = undefined;
      idle.push(kernel);
    }
  };
}
