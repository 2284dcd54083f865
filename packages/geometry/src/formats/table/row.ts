import type { InputError } from "../../errors.js";

/** One row of a list, with its line counted from 1. A bad row carries its own error, and does not stop the others. */
export type Row<Value> =
  | { readonly line: number; readonly value: Value; readonly error?: undefined }
  | { readonly line: number; readonly value?: undefined; readonly error: InputError };

/** A line of text that is not blank. */
export interface Line {
  readonly number: number;
  readonly text: string;
}
