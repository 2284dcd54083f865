import type { DomainSpec, InputErrorCode } from "@hypath/geometry";
import type { MetricChoice } from "../arguments/metric-options.js";

/** What a worker is told once. After that, each message to it is a Float64Array of x1, y1, x2, y2, x1, … */
export interface Setup {
  readonly spec: DomainSpec;
  readonly choice: MetricChoice;
  readonly withJ: boolean;
}

export interface Solved {
  /** The distance and j of each pair in turn. */
  readonly values: Float64Array;
  /** The messages of the pairs that failed, by their index. */
  readonly errors: Map<number, string>;
  readonly milliseconds: number;
}

/** A fault that every pair would have, such as a metric that does not suit the domain. */
export interface Refused {
  readonly code: InputErrorCode;
  readonly message: string;
  readonly argument?: string;
}

export type Reply = Solved | Refused;
