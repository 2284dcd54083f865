import { UsageError } from "../usage-error.js";

/** One option of a command. Its flag is its key in kebab case. */
export interface Option<Value> {
  readonly help: string;
  /** Stands for the value in the help. An option without it takes no value. */
  readonly placeholder?: string;
  readonly short?: string;
  /** The heading under which the help lists it. */
  readonly group?: string;
  /** Whether `--no-…` exists too. It gives `read` the text "no". */
  readonly negatable?: boolean;
  /** The name that the library's errors use for it, if that is not its key. */
  readonly libraryName?: string;
  /** Gets the text of each occurrence. */
  read(texts: readonly string[], flag: string): Value;
}

export type Parser<Value> = (text: string, flag: string) => Value;
export type Options = Readonly<Record<string, Option<unknown>>>;
export type ValuesOf<Given extends Options> = { readonly [Key in keyof Given]: ReturnType<Given[Key]["read"]> };

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function toggle(help: string): Option<boolean> {
  return { help, read: (texts) => texts.length > 0 };
}

/** `--name` gives true, and `--no-name` false. */
export function switchable(help: string): Option<boolean | undefined> {
  const read = (texts: readonly string[], flag: string): boolean | undefined => {
    if (new Set(texts).size > 1) throw new UsageError(`${flag} and --no-${flag.slice(2)} are both given. Give one.`);
    return texts.length ? texts[0] !== "no" : undefined;
  };
  return { help, negatable: true, read };
}

export function single<Value>(placeholder: string, help: string, parse: Parser<Value>): Option<Value | undefined> {
  const read = (texts: readonly string[], flag: string): Value | undefined => {
    if (texts.length > 1) throw new UsageError(`${flag} is given ${texts.length} times. Give it once.`);
    return texts.length ? parse(texts[0], flag) : undefined;
  };
  return { help, placeholder, read };
}

export function repeated<Value>(placeholder: string, help: string, parse: Parser<Value>): Option<Value[]> {
  return { help: `${help} (repeatable)`, placeholder, read: (texts, flag) => texts.map((text) => parse(text, flag)) };
}

export function grouped<Given extends Options>(group: string, options: Given): Given {
  return Object.fromEntries(Object.entries(options).map(([key, option]) => [key, { ...option, group }])) as Given &
    Options;
}

/** An option that is ignored would give the answer to another question. */
export function refuse<Values>(values: Values, keys: readonly (keyof Values & string)[], complaint: string): void {
  const isGiven = (value: unknown): boolean =>
    Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false;
  const stray = keys.find((key) => isGiven(values[key]));
  if (stray) throw new UsageError(`${flagOf(stray)} ${complaint}`);
}
