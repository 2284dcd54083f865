import { describeValue } from "../../domain/validate-spec.js";
import { fileError } from "../file-error.js";
import { plainMinus, UNSIGNED } from "../numbers.js";

const NUMBER = /* @__PURE__ */ new RegExp(`[-+]?${UNSIGNED}`, "y");

/** Reads the numbers and words of an attribute, between which blanks and commas are optional. */
export class Scanner {
  private readonly text: string;
  private readonly line: number;
  private offset = 0;

  constructor(text: string, line: number) {
    this.text = plainMinus(text);
    this.line = line;
  }

  get isDone(): boolean {
    this.skipSeparators();
    return this.offset === this.text.length;
  }

  /** The text that a sticky pattern matches next, or "". */
  take(pattern: RegExp): string {
    this.skipSeparators();
    pattern.lastIndex = this.offset;
    const start = this.offset;
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  number(): number {
    const value = Number(this.take(NUMBER) || NaN);
    return Number.isFinite(value) ? value : this.fail("a finite number");
  }

  fail(expected: string): never {
    const found = this.isDone ? "it ends" : `found ${describeValue(this.text.slice(this.offset, this.offset + 20))}`;
    throw fileError(this.line, `an attribute of this element needs ${expected}, but ${found}.`);
  }

  private skipSeparators(): void {
    for (let next = this.text[this.offset]; next === "," || next <= " " || (next > "~" && /\s/.test(next)); ) {
      next = this.text[++this.offset];
    }
  }
}
