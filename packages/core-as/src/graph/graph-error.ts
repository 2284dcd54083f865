export type GraphErrorCode = "invalid-graph" | "invalid-node" | "invalid-weight" | "limit-exceeded";

/** Every error that this package throws on purpose. `code` is stable; the wording of `message` is not. */
export class GraphError extends Error {
  override readonly name = "GraphError";
  readonly code: GraphErrorCode;

  constructor(code: GraphErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
