/** A fault in the command line, or in a file name that it gives. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
