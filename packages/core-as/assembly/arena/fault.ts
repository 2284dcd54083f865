/** Why a diagram cannot be built or followed. The loader has the words, in this order. */
export enum Fault {
  OutOfMemory,
  LostDetail,
  TooNearlyCocircular,
  Inconsistent,
  LostPath,
}

/** The loader throws, so this does not return. */
export declare function fail(fault: Fault): void;
