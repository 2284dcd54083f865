import type { Element } from "../parse-xml.js";

type Test = (element: Element) => boolean;

export interface Selector {
  readonly matches: Test;
  /** Ids, classes and names, in three digits of base 1024. */
  readonly specificity: number;
  /** An id, class or name that an element must have to match, as it is written, or "*". */
  readonly key: string;
}

const [ID, CLASS, NAME] = [2 ** 20, 2 ** 10, 1];
const WORD = "(?:[\\w\\u0080-\\uffff-]|\\\\[\\da-f]{1,6} ?|\\\\.)+";
const PART = /* @__PURE__ */ new RegExp(
  `\\s*([>+~])\\s*|(\\s+)|([#.]?)(${WORD}|\\*)|\\[\\s*(${WORD})\\s*(?:([~|^$*]?)=\\s*(?:"([^"]*)"|'([^']*)'|(${WORD}))\\s*)?\\]|(::?[\\w-]+)(?:\\(([^()]*)\\))?`,
  "iy",
);
/** States that a drawing at rest is not in, and things that are no elements. */
const NEVER = /^::|^:(?:hover|active|focus.*|visited|target|before|after)$/;
const MOST_PARTS = 100;

function unescaped(word: string): string {
  return word.replace(
    /\\(?:([\da-f]{1,6}) ?|(.))/gi,
    (_, code, plain) => plain ?? String.fromCharCode(parseInt(code, 16)),
  );
}

export function classesOf({ attributes }: Element): string[] {
  return attributes.get("class")?.trim().split(/\s+/) ?? [];
}

function attributeTest(name: string, operator: string | undefined, wanted: string): Test {
  const tests: Record<string, (value: string) => boolean> = {
    "": (value) => value === wanted,
    "~": (value) => value.split(/\s+/).includes(wanted),
    "|": (value) => `${value}-`.startsWith(`${wanted}-`),
    "^": (value) => value.startsWith(wanted),
    $: (value) => value.endsWith(wanted),
    "*": (value) => value.includes(wanted),
  };
  return ({ attributes }) =>
    attributes.has(name) && (operator === undefined || tests[operator](attributes.get(name) ?? ""));
}

/** `:first-child`, `:nth-last-of-type(2n+1)` and their like. */
function positionTest(name: string, argument = "1"): Test | undefined {
  const kind = /^:(first|last|nth|nth-last)-(child|of-type)$/.exec(name);
  const formula = argument.replace(/\s/g, "").replace("odd", "2n+1").replace("even", "2n");
  const terms = /^(?:([-+]?\d*)n)?([-+]?\d+)?$/.exec(formula);
  if (!kind || !terms) return undefined;
  const step = terms[1] === undefined ? 0 : Number(terms[1].replace(/^([-+]?)$/, "$11"));
  const known = new Map<Element, number>();
  return (element) => {
    if (!known.has(element)) {
      const peers = element.parent?.children.filter((each) => kind[2] === "child" || each.name === element.name) ?? [];
      for (const [i, peer] of peers.entries()) known.set(peer, kind[1].endsWith("last") ? peers.length - i : i + 1);
    }
    const rest = (known.get(element) ?? 1) - Number(terms[2] ?? 0);
    return step ? rest / step >= 0 && rest % step === 0 : rest === 0;
  };
}

function pseudoClass(name: string, argument: string | undefined): Omit<Selector, "key"> | undefined {
  if (NEVER.test(name)) return { matches: () => false, specificity: CLASS };
  if (name === ":root") return { matches: ({ parent }) => !parent?.parent, specificity: CLASS };
  if (!/^:(?:not|is|where)$/.test(name)) {
    const matches = positionTest(name, argument);
    return matches && { matches, specificity: CLASS };
  }
  const list = (argument ?? "").split(",").map(parseSelector);
  if (!list.every((each) => each !== undefined)) return undefined;
  return {
    matches: (element) => list.some(({ matches }) => matches(element)) !== (name === ":not"),
    specificity: name === ":where" ? 0 : list.reduce((most, { specificity }) => Math.max(most, specificity), 0),
  };
}

/** A test for an element that has a relative which passes `test`. Answers are kept, or a search could branch at each level. */
function relativeTest(combinator: string, test: Test): Test {
  const step = (element: Element): Element | undefined =>
    "+~".includes(combinator) ? element.parent?.children[element.place - 1] : element.parent;
  const known = new Map<Element, boolean>();
  return (element) => {
    const passed: Element[] = [];
    let answer: boolean | undefined;
    for (let at = element; answer === undefined; ) {
      const next = step(at);
      passed.push(at);
      answer = known.get(at) ?? (!next?.name ? false : test(next) || ("+>".includes(combinator) ? false : undefined));
      at = next ?? at;
    }
    for (const each of passed) known.set(each, answer);
    return answer;
  };
}

/** Undefined for a selector that is not understood. */
export function parseSelector(written: string): Selector | undefined {
  const text = written.trim();
  let [tests, specificity, key]: [Test[], number, string] = [[], 0, "*"];
  const all =
    (list: readonly Test[]): Test =>
    (element) =>
      list.every((test) => test(element));
  for (let offset = 0, count = 0; offset < text.length; count++) {
    PART.lastIndex = offset;
    const part = PART.exec(text);
    if (!part || count > MOST_PARTS) return undefined;
    offset += part[0].length;
    const [, combinator, blank, sign, word, attribute, operator, double, single, bare, pseudo, argument] = part;
    if (combinator || blank) [tests, key] = [[relativeTest(combinator ?? " ", all(tests))], "*"];
    else if (attribute) {
      tests.push(attributeTest(attribute.toLowerCase(), operator, double ?? single ?? bare));
      specificity += CLASS;
    } else if (pseudo) {
      const found = pseudoClass(pseudo.toLowerCase(), argument);
      if (!found) return undefined;
      tests.push(found.matches);
      specificity += found.specificity;
    } else if (word !== "*") {
      const name = sign ? unescaped(word) : word.toLowerCase();
      tests.push(
        sign ? attributeTest(sign === "#" ? "id" : "class", sign === "#" ? "" : "~", name) : (e) => e.name === name,
      );
      specificity += sign === "#" ? ID : sign ? CLASS : NAME;
      key = sign + name;
    }
  }
  return text ? { matches: all(tests), specificity, key } : undefined;
}
