import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, extname, isAbsolute, join, win32 } from "node:path";
import { limits } from "@hypath/geometry";
import type { FileOptions } from "@hypath/geometry/formats";
import { writableTarget } from "../output/output-file.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";
import { openInput, readWhole, unreadable } from "./read-input.js";

export interface DomainFile extends FileOptions {
  readonly input: Uint8Array;
}

/** Where a file beside `path` may be. A map that was moved may still name its image by the old folder. */
function placesOf(name: string, path: string): string[] {
  const stem = path.slice(0, path.length - extname(path).length);
  if (/^\.\w+$/.test(name)) return [stem + name, stem + name.toUpperCase()];
  return [isAbsolute(name) ? name : join(dirname(path), name), join(dirname(path), win32.basename(name))];
}

/** No file of `outputs` may be one that is read beside it. */
export async function readDomainBytes(
  path: string,
  outputs: readonly string[],
  terminal: Terminal,
): Promise<DomainFile> {
  const input = openInput(path, terminal);
  const companion = (name: string): Uint8Array | undefined => {
    const found = placesOf(name, path).find((place) => existsSync(place) && statSync(place).isFile());
    if (found === undefined) return undefined;
    for (const output of outputs) writableTarget(output, [found]);
    if (statSync(found).size > limits.fileBytes) throw new UsageError(`${found} is over ${limits.fileBytes / 1e6} MB.`);
    try {
      return readFileSync(found);
    } catch (error) {
      throw unreadable(error, found);
    }
  };
  return { input: await readWhole(input), filename: input.name, companion };
}
