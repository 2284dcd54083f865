import type { BoundaryIndex } from "./boundary-index.js";
import { wasm } from "./generated/shortening.js";
import { type KernelMemory, kernelFactory } from "./kernel.js";
import { kernelLender } from "./kernel-lender.js";
import type { KernelWeight, ThinFeatures } from "./kernel-weight.js";
import type { Point } from "./point.js";

/** The steps of shortening a curve, each described in assembly/shortening. A result of 0 stands for false. */
interface ShorteningSteps {
  newtonStep(goal: number): number;
  grazingStep(): number;
  leaveSaddle(): number;
  hasStalled(): number;
  restoreTrust(): void;
  remesh(keepFine: boolean): number;
  estimateDefects(): number;
  refine(): number;
  planBarrier(): void;
  setBarrier(share: number): void;
  barrierDefect(): number;
  energy(): number;
  vertices(): number;
}

interface ShorteningKernel extends ShorteningSteps {
  reserveImage(bytes: number): number;
  reserveRoute(count: number): number;
  useMargin(width: number): void;
  useWeight(custom: boolean, anisotropic: boolean, plain: boolean, rounding: number): void;
  useResolution(enclosed: boolean, finestFeature: number, tolerance: number): void;
  begin(): number;
  reweigh(): void;
  measure(tolerance: number): number;
  measurementError(): number;
  samples(): number;
  chainEnd(): number;
  readonly memory: KernelMemory;
}

export interface Measurement {
  readonly length: number;
  /** Of the quadrature alone. */
  readonly error: number;
  /** Seven numbers for each point of the curve, as assembly/shortening/measure.ts describes them. */
  readonly samples: Float64Array;
}

/** A curve that is being shortened. */
export interface Shortening {
  readonly steps: ShorteningSteps;
  measure(tolerance: number): Measurement;
  /** Goes on under another weight, which must be anisotropic if and only if the first was. */
  changeWeight(weight: KernelWeight): void;
}

export interface ShorteningInput {
  readonly boundary: BoundaryIndex;
  /** The boundary is thickened by this. */
  readonly margin: number;
  /** At least two points, of which no two in a row are equal. */
  readonly route: readonly Point[];
  /** 1/d unless given. */
  readonly weight?: KernelWeight;
  /** Relative. Features that matter less than this are not resolved. */
  readonly tolerance: number;
}

export const SAMPLE_FIELDS = 7;
const ROUNDING = 4e-15;

const instantiate = /* @__PURE__ */ kernelFactory<ShorteningKernel>(wasm);
const borrow = /* @__PURE__ */ kernelLender((current) => {
  const callWeight: KernelWeight["at"] = (x, y, d, ux, uy) => current().at(x, y, d, ux, uy);
  const callUnresolved: ThinFeatures["unresolved"] = (x, y, ux, uy, aside, least, most) =>
    (current().features as ThinFeatures).unresolved(x, y, ux, uy, aside, least, most);
  return instantiate({ weight: { callWeight }, resolution: { callUnresolved } });
});

/** Runs `work` on a route. Returns undefined if the route needs more vertices than the kernel holds. */
export function withShortening<Result>(
  { boundary, margin, route, weight, tolerance }: ShorteningInput,
  work: (shortening: Shortening) => Result,
): Result | undefined {
  return borrow(weight, (lent) => {
    const kernel = lent.exports;
    if (lent.resident !== boundary) {
      const address = kernel.reserveImage(boundary.image.length);
      new Uint8Array(kernel.memory.buffer).set(boundary.image, address);
      lent.resident = boundary;
    }
    const address = kernel.reserveRoute(route.length);
    const coordinates = new Float64Array(kernel.memory.buffer, address, 2 * route.length);
    for (let index = 0; index < route.length; index++) {
      coordinates[2 * index] = route[index][0];
      coordinates[2 * index + 1] = route[index][1];
    }
    kernel.useMargin(margin);
    kernel.useWeight(
      weight !== undefined,
      weight?.isAnisotropic ?? false,
      weight?.isPlain ?? !weight,
      weight?.rounding ?? ROUNDING,
    );
    kernel.useResolution(weight?.features !== undefined, weight?.finestFeature ?? Infinity, tolerance);
    if (!kernel.begin()) return undefined;
    const changeWeight = (other: KernelWeight): void => {
      lent.weight = other;
      kernel.useResolution(other.features !== undefined, other.finestFeature, tolerance);
      kernel.reweigh();
    };
    return work({ steps: kernel, changeWeight, measure: (tolerance) => measure(kernel, tolerance) });
  });
}

function measure(kernel: ShorteningKernel, tolerance: number): Measurement {
  const length = kernel.measure(tolerance);
  const samples = new Float64Array(kernel.memory.buffer, kernel.chainEnd(), SAMPLE_FIELDS * kernel.samples()).slice();
  return { length, error: kernel.measurementError(), samples };
}
