import { limits } from "../domain/limits.js";
import { describeValue } from "../domain/validate-spec.js";
import { fileError, limitError, lineAt } from "./file-error.js";
import { plainMinus, UNSIGNED } from "./numbers.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: RFC 8142 starts each text with a record separator
const BLANK = /[\s\x1e]*/y;
const NUMBERS = /[[\]\d,.\s+eE-]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const PLAIN_STRING = /"[^"\\\0-\x1f]*"/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;
const NUMBER = /* @__PURE__ */ new RegExp(`[-+−–]?${UNSIGNED.replace("[-+]", "[-+−–]")}|-?Infinity|NaN`, "y");
const WORD = /true|false|null/iy;
const UP_TO_QUOTE = /[^"\\\n]*/y;

/**
 * JSON.parse cannot say on which line a file is broken, drops a repeated key in silence, and has no limit on depth.
 * This parser also takes comments, trailing commas and a Unicode minus.
 */
class JsonParser {
  private readonly text: string;
  private offset = 0;
  /** Up to here, the numbers are known not to be one strict list. */
  private checkedTo = 0;

  constructor(text: string) {
    this.text = text;
  }

  values(): unknown[] {
    const values = [this.value(0)];
    while (this.peek() === "{") values.push(this.value(0));
    if (this.peek()) this.fail("the end of the file");
    return values;
  }

  private value(depth: number): unknown {
    if (depth > limits.nesting) throw limitError(`line ${this.line()}: brackets nest over ${limits.nesting} deep.`);
    const next = this.peek();
    if (next === '"') return this.string();
    if (next === "{") return this.object(depth);
    if (next === "[") {
      const numbers = this.numbers();
      if (numbers) return numbers;
      const list: unknown[] = [];
      for (this.offset++; this.hasItem("]", list.length); ) list.push(this.value(depth + 1));
      return list;
    }
    const number = this.take(NUMBER);
    if (number) return Number(number) || Number(plainMinus(number));
    return JSON.parse(this.take(WORD).toLowerCase() || this.fail("a value"));
  }

  /** Nested lists of numbers are the bulk of any file and have no keys, so JSON.parse can take them whole. */
  private numbers(): unknown {
    const start = this.offset;
    if (start < this.checkedTo) return undefined;
    const run = this.take(NUMBERS);
    this.checkedTo = this.offset;
    this.offset = start;
    const end = run.lastIndexOf("]") + 1;
    if (end === 0 || /^(?:\[\s*){9}/.test(run)) return undefined;
    try {
      const list = JSON.parse(run.slice(0, end));
      this.offset += end;
      return list;
    } catch {
      return undefined;
    }
  }

  private object(depth: number): object {
    const fields: Record<string, unknown> = {};
    let count = 0;
    for (this.offset++; this.hasItem("}", count++); ) {
      const key = this.peek() === '"' ? this.string() : this.fail("a key in double quotes");
      if (Object.hasOwn(fields, key))
        throw fileError(this.line(), `the key ${describeValue(key)} is given twice. Keep one.`);
      if (this.peek() !== ":") this.fail("a colon");
      this.offset++;
      const value = this.value(depth + 1);
      if (key === "__proto__") Object.defineProperty(fields, key, { value, enumerable: true });
      else fields[key] = value;
    }
    return fields;
  }

  /** Steps over a comma, or over the closing bracket. */
  private hasItem(closing: string, count: number): boolean {
    if (count > 0 && this.peek() !== closing) {
      if (this.peek() !== ",") this.fail(`a comma or ${closing}`);
      this.offset++;
    }
    if (this.peek() !== closing) return true;
    this.offset++;
    return false;
  }

  private string(): string {
    const plain = this.take(PLAIN_STRING);
    if (plain) return plain.slice(1, -1);
    const start = this.offset++;
    for (this.take(UP_TO_QUOTE); this.text[this.offset] === "\\"; this.take(UP_TO_QUOTE)) this.offset += 2;
    try {
      return JSON.parse(this.text.slice(start, ++this.offset));
    } catch {
      this.offset = start;
      return this.fail("a text with a closing quote and valid escapes");
    }
  }

  private peek(): string | undefined {
    const next = this.text[this.offset];
    if (next > " " && next < "\x7f" && next !== "/") return next;
    do this.take(BLANK);
    while (this.take(COMMENT));
    return this.text[this.offset];
  }

  private take(pattern: RegExp): string {
    const start = this.offset;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  private line(): number {
    return lineAt(this.text, this.offset);
  }

  private fail(expected: string): never {
    const found = this.text.slice(this.offset, this.offset + 20).split("\n")[0];
    const instead = found ? `found ${describeValue(found)}` : "the file ends";
    throw fileError(this.line(), `this is not valid JSON: expected ${expected}, but ${instead}.`);
  }
}

/** The value in a text, and any objects that follow it, as in a file with one on each line. */
export function parseJson(text: string): unknown[] {
  return new JsonParser(text).values();
}
