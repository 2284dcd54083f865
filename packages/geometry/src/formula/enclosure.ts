import { AffineForm } from "./affine-form.js";
import type { Expression } from "./expression.js";
import type { Patch } from "./formula.js";
import { power, UNARY_FUNCTIONS, type UnaryFunction } from "./functions.js";

/** Bounds expressions over a patch. A part that they share is worked out once, and nothing is allocated. */
export class Enclosure {
  /** Those of the expressions, after `update`. */
  readonly forms: readonly AffineForm[];
  private readonly x = new AffineForm();
  private readonly y = new AffineForm();
  private readonly d = new AffineForm();
  private readonly steps: (() => void)[] = [];
  private readonly known = new Map<Expression, AffineForm>();

  constructor(expressions: readonly Expression[]) {
    this.known.set("x", this.x).set("y", this.y).set("d", this.d);
    this.forms = expressions.map((expression) => this.formOf(expression));
  }

  update({ x, y, alongX, alongY, acrossX, acrossY, leastClearance, mostClearance }: Patch): void {
    this.x.setLinear(x, alongX, acrossX, 0);
    this.y.setLinear(y, alongY, acrossY, 0);
    this.d.low = leastClearance;
    this.d.high = mostClearance;
    this.d.setAffine(0, 0, 0, Infinity);
    for (const step of this.steps) step();
  }

  private formOf(expression: Expression): AffineForm {
    const form = this.known.get(expression) ?? this.build(expression);
    this.known.set(expression, form);
    return form;
  }

  private build(expression: Expression): AffineForm {
    if (typeof expression !== "object") {
      const constant = new AffineForm();
      constant.setLinear(expression as number, 0, 0, 0);
      return constant;
    }
    if ("unary" in expression) return this.applied(UNARY_FUNCTIONS[expression.unary], this.formOf(expression.operand));
    const { operand, scale, shift } = asScaled(expression);
    if (operand !== expression) {
      const a = this.formOf(operand);
      return this.step((form) => () => form.setScaled(a, scale, shift));
    }
    const { binary, left, right } = expression;
    const [a, b] = [this.formOf(left), this.formOf(right)];
    switch (binary) {
      case "+":
      case "-":
        return this.sum(a, b, binary === "+" ? 1 : -1);
      case "*":
        return this.product(a, b);
      case "/":
      case "//":
        return this.product(a, this.applied(power(-1), b));
      case "^":
        if (typeof right === "number") return this.applied(power(right), a);
        return this.applied(UNARY_FUNCTIONS.exp, this.product(b, this.applied(UNARY_FUNCTIONS.log, a)));
      case "hypot":
        return this.applied(power(0.5), this.sum(this.applied(power(2), a), this.applied(power(2), b), 1));
      case "atan2":
        return this.step((form) => () => form.setAngle(a, b));
      default:
        return this.step((form) => () => form.setExtreme(a, b, binary === "max" ? 1 : -1));
    }
  }

  private sum(a: AffineForm, b: AffineForm, sign: number): AffineForm {
    return this.step((form) => () => form.setSum(a, b, sign));
  }

  private product(a: AffineForm, b: AffineForm): AffineForm {
    return this.step((form) => () => form.setProduct(a, b));
  }

  private applied(f: UnaryFunction, a: AffineForm): AffineForm {
    return this.step((form) => () => form.setFunction(f, a));
  }

  private step(updater: (form: AffineForm) => () => void): AffineForm {
    const form = new AffineForm();
    this.steps.push(updater(form));
    return form;
  }
}

/** An expression as scale × operand + shift, with all its outer constants gathered. */
function asScaled(expression: Expression): { operand: Expression; scale: number; shift: number } {
  const plain = { operand: expression, scale: 1, shift: 0 };
  if (typeof expression !== "object" || "unary" in expression) return plain;
  const { binary, left, right } = expression;
  const isLeft = typeof left === "number";
  const constant = isLeft ? left : right;
  if (typeof constant !== "number") return plain;
  const { operand, scale, shift } = asScaled(isLeft ? right : left);
  if (binary === "+") return { operand, scale, shift: shift + constant };
  if (binary === "-")
    return isLeft ? { operand, scale: -scale, shift: constant - shift } : { operand, scale, shift: shift - constant };
  const factor = binary === "*" ? constant : binary === "/" && !isLeft ? 1 / constant : 0;
  return factor !== 0 && Number.isFinite(factor) ? { operand, scale: scale * factor, shift: shift * factor } : plain;
}
