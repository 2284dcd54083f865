/** The weight at (x, y), whose clearance is d. It must return a positive, finite number or throw. */
export type KernelWeight = (x: number, y: number, d: number) => number;

/** An instance of a kernel that calls a weight, with the thing whose data it holds from its last use. */
export interface WeightedKernel<Exports> {
  readonly exports: Exports;
  weight: KernelWeight | undefined;
  resident: object | undefined;
}

/** Instances are lent out one call at a time, so a weight that calls the library again gets one of its own. */
export function kernelLender<Exports>(
  instantiate: (callWeight: KernelWeight) => Exports,
): <Result>(weight: KernelWeight | undefined, work: (kernel: WeightedKernel<Exports>) => Result) => Result {
  const idle: WeightedKernel<Exports>[] = [];
  const create = (): WeightedKernel<Exports> => {
    const exports = instantiate((x, y, d) => (kernel.weight as KernelWeight)(x, y, d));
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
