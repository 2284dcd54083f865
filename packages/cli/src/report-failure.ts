import { InputError, SolveError } from "@hypath/geometry";
import { flagOf } from "./arguments/option.js";
import type { Invocation } from "./arguments/parse-arguments.js";
import { justified, roundedUp } from "./output/digits.js";
import { isSystemError, reasonOf } from "./system-error.js";
import type { Terminal } from "./terminal.js";
import { UsageError } from "./usage-error.js";

const UNSOLVED = 1;
const BAD_INPUT = 2;

/** Says in one line what went wrong, and returns the exit code. */
export function reportFailure(error: unknown, terminal: Terminal, invocation?: Invocation): number {
  if (isSystemError(error) && error.code === "EPIPE") return 0;
  if (error instanceof UsageError || error instanceof InputError) {
    terminal.note(`error: ${error instanceof InputError ? inOwnTerms(error, invocation) : error.message}`);
    return BAD_INPUT;
  }
  if (error instanceof SolveError) {
    terminal.note(`error: ${error.message}`);
    const { distance = 0, error: bound, method } = error.best ?? {};
    if (bound) terminal.note(`best result: ${justified(distance, bound)} ± ${roundedUp(bound)} (${method})`);
  } else if (isSystemError(error)) {
    terminal.note(`error: cannot ${error.syscall}: ${reasonOf(error)}.`);
  } else if (error instanceof RangeError && /WebAssembly|allocation failed/.test(error.message)) {
    terminal.note(
      `error: out of memory. ${error.message.replace(/\.$/, "")}.${error.message.includes("ulimit") ? "" : " Check `ulimit -v`."}`,
    );
  } else if (process.env.HYPATH_DEBUG && error instanceof Error) {
    for (const line of String(error.stack).split("\n")) terminal.note(line);
  } else {
    terminal.note(`error: a fault in hypath itself: ${error}. Please report it; HYPATH_DEBUG=1 shows where it is.`);
  }
  return UNSOLVED;
}

/** The library names its arguments, as in `from` or `vertices[2]`. The user knows them as options. */
function inOwnTerms({ message, argument = "", code }: InputError, invocation?: Invocation): string {
  if (!invocation) return message;
  const { command, operand } = invocation;
  const name = argument.replace(/\[.*/, "");
  const key = Object.keys(command.options).find((each) => (command.options[each].libraryName ?? each) === name);
  const text = key && message.startsWith(argument) ? flagOf(key) + message.slice(argument.length) : message;
  if (code !== "point-outside" || !operand || operand === "-") return text;
  const words = [operand, ...shapingWords(invocation)].map((word) => (/[^\w./:,-]/.test(word) ? `"${word}"` : word));
  return `${text} Run \`hypath view ${words.join(" ")}\` to see the domain.`;
}

/** The given options without which the file would be read as another domain. */
function shapingWords({ options }: Invocation): string[] {
  return ["geographic", "obstacles", "obstaclesFrom", "select", "unite", "repair"].flatMap((key) => {
    const value = options[key];
    if (Array.isArray(value)) return value.flatMap((each) => [flagOf(key), each]);
    return value ? [flagOf(key)] : [];
  });
}
