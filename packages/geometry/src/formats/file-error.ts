import { InputError } from "../errors.js";

export function fileError(line: number, message: string): InputError {
  return new InputError("invalid-file", `line ${line}: ${message}`);
}

export function limitError(message: string): InputError {
  return new InputError("limit-exceeded", message);
}

/** The line, counted from 1, of a place in decoded text. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let i = text.indexOf("\n"); i >= 0 && i < offset; i = text.indexOf("\n", i + 1)) line++;
  return line;
}

/** Runs a reader, and starts the messages of its errors with the name of the file. */
export function naming<Result>(filename: string | undefined, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (filename && error instanceof InputError) {
      throw new InputError(error.code, `${filename}: ${error.message}`, error);
    }
    throw error;
  }
}
