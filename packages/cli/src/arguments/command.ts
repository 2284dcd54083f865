import type { Terminal } from "../terminal.js";
import type { Options, ValuesOf } from "./option.js";

export interface Operand {
  readonly name: string;
  readonly help: string;
  readonly optional?: boolean;
}

export interface Command<Given extends Options = Options> {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** What the command's own help says as well. */
  readonly details?: string;
  readonly operand: Operand;
  readonly options: Given;
  /** Command lines, without the leading `hypath`. */
  readonly examples: readonly string[];
  /** An optional operand that was left out is empty. Resolves to the exit code. */
  run(operand: string, options: ValuesOf<Given>, terminal: Terminal): Promise<number>;
}

/** Infers the types of the values from the options. */
export function defineCommand<Given extends Options>(command: Command<Given>): Command<Given> {
  return command;
}
