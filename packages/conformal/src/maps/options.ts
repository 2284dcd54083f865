import { InputError } from "@hypath/geometry";

export function invalidOption(argument: string, complaint: string): InputError {
  return new InputError("invalid-option", `${argument} ${complaint}`, { argument });
}

export function requireKnownOptions(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) throw invalidOption("options", "must be an object.");
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) throw invalidOption(stray, `is not an option here. The options are ${known.join(", ")}.`);
}
