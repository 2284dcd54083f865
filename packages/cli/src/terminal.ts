import { constants } from "node:os";
import type { Readable, Writable } from "node:stream";
import { startTicker } from "./output/ticker.js";

export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Writable & { readonly columns?: number };
  readonly stderr: Writable & { readonly isTTY?: boolean; readonly columns?: number; readonly fd?: number };
  /** Takes over Ctrl-C and requests to terminate. They are heard only while the event loop turns. */
  catchInterrupts(): Interrupts;
}

export interface Interrupts {
  /** Its reason is the exit code to end with. */
  readonly signal: AbortSignal;
  release(): void;
}

const ERASE_LINE = "\r\x1b[K";

/** A command's only way to the user. Results go to standard output, and everything else to standard error. */
export class Terminal {
  readonly streams: Streams;
  /** Puts an error in the user's terms. Once a map is loaded, that is in degrees. */
  explained = (error: unknown): unknown => error;
  #showsStatus = false;

  constructor(streams: Streams) {
    this.streams = streams;
    // A failed write of a result rejects `print`, and one of a note has nowhere to be reported.
    for (const stream of [streams.stdout, streams.stderr]) stream.on("error", () => {});
  }

  /** Resolves once the text has been taken, so that a slow reader holds the work back. */
  print(text: string): Promise<void> {
    this.clearStatus();
    return new Promise((resolve, reject) => {
      this.streams.stdout.write(withoutControls(text), (error) => (error ? reject(error) : resolve()));
    });
  }

  /** One line, without the control characters that a file's text could use to steer the terminal. */
  note(line: string): void {
    this.clearStatus();
    this.streams.stderr.write(`${line.replace(/\p{Cc}+/gu, " ")}\n`);
  }

  /** A line that the next one replaces. It is shown on a terminal only. */
  status(line: string): void {
    const { stderr } = this.streams;
    if (!this.#canRedraw) return;
    stderr.write(ERASE_LINE + line.slice(0, (stderr.columns || 80) - 1));
    this.#showsStatus = true;
  }

  /** For work that cannot tell its progress: a terminal shows the label and the time so far. */
  during<Result>(label: string, work: () => Result): Result {
    const { fd } = this.streams.stderr;
    if (!this.#canRedraw || fd === undefined) return work();
    const stop = startTicker(fd, `${ERASE_LINE}${label} `);
    try {
      return work();
    } finally {
      stop();
      this.streams.stderr.write(ERASE_LINE);
    }
  }

  get #canRedraw(): boolean {
    return this.streams.stderr.isTTY === true && process.env.TERM !== "dumb";
  }

  clearStatus(): void {
    if (this.#showsStatus) this.streams.stderr.write(ERASE_LINE);
    this.#showsStatus = false;
  }
}

/** JSON.stringify leaves DEL and the C1 controls, which can steer a terminal. In JSON the escape means the same. */
function withoutControls(text: string): string {
  return text.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}

export function processTerminal(): Terminal {
  return new Terminal({
    get stdin() {
      return process.stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    catchInterrupts,
  });
}

/** npm passes on a Ctrl-C that the terminal has delivered already, so only a later one means "stop at once". */
const REPEAT_MS = 500;

function catchInterrupts(): Interrupts {
  const names = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const controller = new AbortController();
  const release = (): void => {
    for (const name of names) process.off(name, interrupt);
  };
  const interrupt = (name: NodeJS.Signals): void => {
    controller.abort(128 + constants.signals[name]);
    setTimeout(release, REPEAT_MS).unref();
  };
  for (const name of names) process.on(name, interrupt);
  return { signal: controller.signal, release };
}
