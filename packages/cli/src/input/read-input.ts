import { createReadStream, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Readable } from "node:stream";
import { limits } from "@hypath/geometry";
import { nearestWord } from "../arguments/suggest.js";
import { isSystemError, reasonOf } from "../system-error.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";

export interface Input {
  /** For messages. */
  readonly name: string;
  /** In bytes, or 0 where it is not known beforehand, as for a pipe. */
  readonly size: number;
  readonly chunks: AsyncIterable<Uint8Array>;
  close(): void;
}

/** A file, or standard input for `-`. */
export function openInput(path: string, terminal: Terminal): Input {
  const name = path === "-" ? "standard input" : path;
  const over = (stream: Readable, size: number): Input => ({
    name,
    size,
    chunks: chunksOf(stream, name),
    close: () => stream.on("error", () => {}).destroy(),
  });
  if (path === "-") {
    if (terminal.streams.stdin.isTTY) terminal.note("Reading standard input. End it with Ctrl-D.");
    return over(terminal.streams.stdin, 0);
  }
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats)
      throw new UsageError(`there is no file "${path}".${similarFile(path) || " Check its name and folder."}`);
    if (stats.isDirectory()) throw new UsageError(`${path} is a folder. Name a file.`);
    return over(createReadStream(path), stats.size);
  } catch (error) {
    throw unreadable(error, name);
  }
}

async function* chunksOf(stream: Readable, name: string): AsyncGenerator<Uint8Array> {
  try {
    yield* stream;
  } catch (error) {
    throw unreadable(error, name);
  }
}

export function unreadable(error: unknown, name: string): unknown {
  return isSystemError(error) ? new UsageError(`cannot read ${name}: ${reasonOf(error)}.`) : error;
}

/** A file of known size goes straight into one buffer, so that it is never held twice. */
export async function readWhole(input: Input): Promise<Uint8Array> {
  let bytes = Buffer.alloc(0);
  let size = 0;
  for await (const chunk of input.chunks) {
    const needed = Math.max(size + chunk.length, input.size);
    if (needed > limits.fileBytes) {
      throw new UsageError(`${input.name} is over ${limits.fileBytes / 1e6} MB. Simplify or split it.`);
    }
    if (needed > bytes.length) {
      const larger = Buffer.allocUnsafe(Math.max(needed, 2 * size));
      bytes.copy(larger);
      bytes = larger;
    }
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return bytes.subarray(0, size);
}

/** The sentence that offers a file of a similar name, with a space before it, or nothing. */
export function similarFile(path: string): string {
  try {
    const nearest = nearestWord(basename(path), readdirSync(dirname(path)));
    return nearest ? ` Did you mean ${join(dirname(path), nearest)}?` : "";
  } catch {
    return "";
  }
}
