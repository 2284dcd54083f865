import { limits } from "../domain/limits.js";
import { describeValue } from "../domain/validate-spec.js";
import { InputError, type InputErrorCode } from "../errors.js";
import { compileTensor, compileWeight } from "../formula/compile.js";
import { type BinaryName, binary, type Expression, unary } from "../formula/expression.js";
import { UNARY_FUNCTIONS, type UnaryName } from "../formula/functions.js";
import type { Height, Tensor, Weight } from "../metric.js";
import { parseReal, plainMinus, UNSIGNED } from "./numbers.js";

const TOKEN = /* @__PURE__ */ new RegExp(`${UNSIGNED}|[a-z_]\\w*|\\*\\*|\\.[*/^]|\\S`, "giu");
const SPELLINGS: Readonly<Record<string, string>> = { "**": "^", ".^": "^", ".*": "*", "./": "/", "·": "*", "×": "*" };

const NAMES: Readonly<Record<string, Expression>> = {
  x: "x",
  y: "y",
  d: "d",
  r: { binary: "hypot", left: "x", right: "y" },
  pi: Math.PI,
  π: Math.PI,
  e: Math.E,
};
/** The functions of several arguments, with the most that each takes. */
const MOST_OPERANDS: Readonly<Record<string, number>> = {
  min: Infinity,
  max: Infinity,
  hypot: Infinity,
  pow: 2,
  atan2: 2,
};

function formulaError(argument: string, message: string, code: InputErrorCode = "invalid-weight"): InputError {
  return new InputError(code, `${argument} ${message}`, { argument });
}

/** Recursive descent. A power binds tighter than a sign and groups to the right: −2^2 = −4, and 2^3^2 = 512. */
class FormulaParser {
  private readonly tokens: RegExpMatchArray[];
  private place = 0;
  private depth = 0;

  constructor(
    text: string,
    private readonly argument: string,
  ) {
    this.tokens = [...plainMinus(text).matchAll(TOKEN)];
  }

  /** The whole text, as so many formulas between semicolons. */
  list(count: number): Expression[] {
    const terms = [this.sum()];
    while (terms.length < count) terms.push(this.take(";") ? this.sum() : this.fail("an operator, or ; as in E;F;G"));
    if (this.peek()) this.fail("an operator, as in 2*x");
    return terms;
  }

  private sum(): Expression {
    let term = this.product();
    for (let sign = this.take("+", "-"); sign; sign = this.take("+", "-")) term = binary(sign, term, this.product());
    return term;
  }

  private product(): Expression {
    let term = this.signed();
    for (let sign = this.take("*", "/"); sign; sign = this.take("*", "/")) term = binary(sign, term, this.signed());
    return term;
  }

  private signed(): Expression {
    if (this.depth++ > limits.nesting)
      throw formulaError(this.argument, `nests over ${limits.nesting} deep.`, "limit-exceeded");
    const sign = this.take("+", "-");
    const term = sign ? binary(sign, 0, this.signed()) : this.power();
    this.depth--;
    return term;
  }

  private power(): Expression {
    const base = this.take("(") ? this.closed(this.sum()) : this.atom();
    if (this.take("²")) return binary("^", base, 2);
    return this.take("^") ? binary("^", base, this.signed()) : base;
  }

  private atom(): Expression {
    const word = this.peek();
    const term = Object.hasOwn(NAMES, word) ? NAMES[word] : parseReal(word);
    if (Number.isNaN(term)) return this.call(word);
    this.place++;
    return term;
  }

  private call(written: string): Expression {
    const name = written.replace(/^arc|^ln$/, (alias) => (alias === "ln" ? "log" : "a"));
    const names = [...Object.keys(UNARY_FUNCTIONS), ...Object.keys(MOST_OPERANDS)];
    if (!names.includes(name)) {
      const functions = /^[a-z_]/.test(name) ? ` (${names.join(", ")})` : "";
      this.fail(`a number, x, y, d, r, pi, e or a function${functions}`);
    }
    this.place++;
    if (!this.take("(")) this.fail(`( after ${written}`);
    const operands = [this.sum()];
    if (Object.hasOwn(UNARY_FUNCTIONS, name)) return this.closed(unary(name as UnaryName, operands[0]));
    while (operands.length < MOST_OPERANDS[name] && this.take(",")) operands.push(this.sum());
    if (operands.length < 2) this.fail(`a comma and a second argument of ${written}`);
    return this.closed(operands.reduce((a, b) => binary(name === "pow" ? "^" : (name as BinaryName), a, b)));
  }

  private closed(term: Expression): Expression {
    return this.take(")") ? term : this.fail("an operator or )");
  }

  private peek(): string {
    const token = this.tokens[this.place]?.[0].toLowerCase() ?? "";
    return Object.hasOwn(SPELLINGS, token) ? SPELLINGS[token] : token;
  }

  private take<Token extends string>(...options: Token[]): Token | undefined {
    const token = this.peek() as Token;
    if (!options.includes(token)) return undefined;
    this.place++;
    return token;
  }

  private fail(expected: string): never {
    const token = this.tokens[this.place];
    const found = token ? `has ${describeValue(token[0])} at character ${Number(token.index) + 1}` : "ends";
    throw formulaError(this.argument, `${found}, where it needs ${expected}.`);
  }
}

function parse(text: string, argument: string, example: string): Expression[] {
  if (typeof text !== "string")
    throw formulaError(argument, `must be a formula such as "${example}", not ${describeValue(text)}.`);
  if (text.length > limits.expressionLength) {
    throw formulaError(argument, `is over ${limits.expressionLength} characters long.`, "limit-exceeded");
  }
  return new FormulaParser(text, argument).list(example.split(";").length);
}

/** Turns a formula in x, y and the clearance d, such as `1/d^2`, into a weight. The text is never run as code. */
export function parseWeight(text: string): Weight {
  return compileWeight(parse(text, "weight", "1/d^2")[0]);
}

/** Turns three formulas `E;F;G` into the argument of `riemannian`. */
export function parseTensor(text: string): Tensor {
  return compileTensor(parse(text, "tensor", "1+x^2;0;1"));
}

/** Turns a formula in x and y into the argument of `surface`. */
export function parseHeight(text: string): Height {
  return compileWeight(parse(text, "surface", "x^2+y^2")[0]) as Height;
}
