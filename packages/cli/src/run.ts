import { parseArguments } from "./arguments/parse-arguments.js";
import type { Terminal } from "./terminal.js";

/** Runs one command line, and returns the exit code. It never throws. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  let invocation: Awaited<ReturnType<typeof parseArguments>> | undefined;
  try {
    invocation = await parseArguments(args, terminal);
    return (await invocation?.command.run(invocation.operand, invocation.options, terminal)) ?? 0;
  } catch (error) {
    const { reportFailure } = await import("./report-failure.js");
    return reportFailure(terminal.explained(error), terminal, invocation);
  }
}
