import * as fs from "node:fs";
import { dirname, extname, join } from "node:path";
import { isSystemError, reasonOf } from "../system-error.js";
import { UsageError } from "../usage-error.js";

/** A file that is written whole or not at all: it grows under another name, and is renamed when it is complete. */
export class OutputFile {
  static #drafts = 0;
  readonly path: string;
  readonly #target: string;
  readonly #draft: string;
  #descriptor?: number;

  /** Checks at once that the file can be written, and that it is none of the command's inputs. */
  constructor(path: string, inputs: readonly (string | undefined)[] = []) {
    this.path = path;
    this.#target = this.#attempt(() => writableTarget(path, inputs));
    this.#draft = join(dirname(this.#target), `.hypath-${process.pid}-${OutputFile.#drafts++}.tmp`);
    this.append("");
    this.discard();
  }

  append(content: string | Uint8Array): void {
    this.#attempt(() => {
      this.#descriptor ??= fs.openSync(this.#draft, "wx", fs.statSync(this.#target, { throwIfNoEntry: false })?.mode);
      fs.writeFileSync(this.#descriptor, content);
    });
  }

  finish(): void {
    this.#moveTo(this.#target);
  }

  write(content: string | Uint8Array): void {
    this.append(content);
    this.finish();
  }

  /** Keeps what has been appended under a name that shows it is incomplete, and returns that name. */
  keepPartial(): string {
    const extension = extname(this.path);
    const path = `${this.path.slice(0, this.path.length - extension.length)}.partial${extension}`;
    this.#moveTo(path);
    return path;
  }

  discard(): void {
    if (this.#close()) fs.rmSync(this.#draft, { force: true });
  }

  #moveTo(path: string): void {
    this.append("");
    this.#close();
    this.#attempt(() => fs.renameSync(this.#draft, path));
  }

  #close(): boolean {
    if (this.#descriptor === undefined) return false;
    fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
    return true;
  }

  #attempt<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      this.#close();
      if (this.#draft) fs.rmSync(this.#draft, { force: true });
      throw new UsageError(`cannot write ${this.path}: ${reasonOf(error)}.`);
    }
  }
}

/** The file that a link points to is replaced, and not the link. */
export function writableTarget(path: string, inputs: readonly (string | undefined)[]): string {
  const folder = dirname(path);
  if (!fs.existsSync(folder)) throw new UsageError(`cannot write ${path}: there is no folder ${folder}. Create it.`);
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) return path;
  if (!stats.isFile()) throw new UsageError(`cannot write ${path}: it is not a plain file. Choose another name.`);
  const target = fs.realpathSync(path);
  if (inputs.some((input) => input && fs.existsSync(input) && fs.realpathSync(input) === target)) {
    throw new UsageError(`--output ${path} would replace an input of this command. Choose another name.`);
  }
  fs.accessSync(target, fs.constants.W_OK);
  return target;
}
