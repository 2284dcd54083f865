import { limits } from "../domain/limits.js";
import { describeValue } from "../domain/validate-spec.js";
import { InputError, type InputErrorCode } from "../errors.js";
import type { Weight } from "../metric.js";
import { parseReal, plainMinus, UNSIGNED } from "./numbers.js";
import { asWeight, combine, FUNCTION_NAMES, functionNamed, NAMES, type Term } from "./weight-terms.js";

const TOKEN = /* @__PURE__ */ new RegExp(`${UNSIGNED}|[a-z_]\\w*|\\*\\*|\\.[*/^]|\\S`, "giu");
const SPELLINGS: Readonly<Record<string, string>> = { "**": "^", ".^": "^", ".*": "*", "./": "/", "·": "*", "×": "*" };

function weightError(message: string, code: InputErrorCode = "invalid-weight"): InputError {
  return new InputError(code, `weight ${message}`, { argument: "weight" });
}

/** Recursive descent. A power binds tighter than a sign and groups to the right: −2^2 = −4, and 2^3^2 = 512. */
class WeightParser {
  private readonly tokens: RegExpMatchArray[];
  private place = 0;
  private depth = 0;

  constructor(text: string) {
    this.tokens = [...plainMinus(text).matchAll(TOKEN)];
  }

  whole(): Term {
    const term = this.sum();
    if (this.peek()) this.fail("an operator, as in 2*x");
    return term;
  }

  private sum(): Term {
    let term = this.product();
    for (let sign = this.take("+", "-"); sign; sign = this.take("+", "-")) term = combine(sign, term, this.product());
    return term;
  }

  private product(): Term {
    let term = this.signed();
    for (let sign = this.take("*", "/"); sign; sign = this.take("*", "/")) term = combine(sign, term, this.signed());
    return term;
  }

  private signed(): Term {
    if (this.depth++ > limits.nesting) throw weightError(`nests over ${limits.nesting} deep.`, "limit-exceeded");
    const sign = this.take("+", "-");
    const term = sign ? combine(sign, 0, this.signed()) : this.power();
    this.depth--;
    return term;
  }

  private power(): Term {
    const base = this.take("(") ? this.closed(this.sum()) : this.atom();
    if (this.take("²")) return combine("^", base, 2);
    return this.take("^") ? combine("^", base, this.signed()) : base;
  }

  private atom(): Term {
    const word = this.peek();
    const term = Object.hasOwn(NAMES, word) ? NAMES[word] : parseReal(word);
    if (Number.isNaN(term)) return this.call(word);
    this.place++;
    return term;
  }

  private call(name: string): Term {
    const named = functionNamed(name);
    if (!named) {
      const functions = /^[a-z_]/.test(name) ? ` (${FUNCTION_NAMES.replaceAll(" ", ", ")})` : "";
      this.fail(`a number, x, y, d, r, pi, e or a function${functions}`);
    }
    this.place++;
    if (!this.take("(")) this.fail(`( after ${name}`);
    const operands = [this.sum()];
    while (operands.length < named.most && this.take(",")) operands.push(this.sum());
    if (operands.length < named.least) this.fail(`a comma and a second argument of ${name}`);
    return this.closed(named.apply(operands));
  }

  private closed(term: Term): Term {
    return this.take(")") ? term : this.fail("an operator or )");
  }

  private peek(): string {
    const token = this.tokens[this.place]?.[0].toLowerCase() ?? "";
    return Object.hasOwn(SPELLINGS, token) ? SPELLINGS[token] : token;
  }

  private take(...options: string[]): string | undefined {
    const token = this.peek();
    if (!options.includes(token)) return undefined;
    this.place++;
    return token;
  }

  private fail(expected: string): never {
    const token = this.tokens[this.place];
    const found = token ? `has ${describeValue(token[0])} at character ${Number(token.index) + 1}` : "ends";
    throw weightError(`${found}, where it needs ${expected}.`);
  }
}

/** Turns a formula in x, y and the clearance d, such as `1/d^2`, into a weight. The text is never run as code. */
export function parseWeight(text: string): Weight {
  if (typeof text !== "string") throw weightError(`must be a formula such as "1/d^2", not ${describeValue(text)}.`);
  if (text.length > limits.expressionLength) {
    throw weightError(`is over ${limits.expressionLength} characters long.`, "limit-exceeded");
  }
  return asWeight(new WeightParser(text).whole());
}
