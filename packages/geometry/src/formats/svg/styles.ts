// The CSS cascade, as a browser applies it to a drawing on a screen.
import { describeValue } from "../../domain/validate-spec.js";
import type { Notify } from "../drawing.js";
import { limitError } from "../file-error.js";
import type { Element } from "../parse-xml.js";
import { classesOf, parseSelector, type Selector } from "./selectors.js";

/** The properties and attributes of an element, by name. */
export type Properties = ReadonlyMap<string, string>;

interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

interface Rule extends Selector {
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

/** Those that bear on what is painted where. */
const READ =
  /^(?:--.*|fill(?:-rule|-opacity)?|stroke(?:-opacity|-width)?|opacity|display|visibility|overflow|clip-(?:path|rule)|mask(?:-.*)?|marker.*|transform.*|translate|rotate|scale|[cr]?[xy]|r|d|width|height)$/;
const INHERITED = /^(?:--|fill|stroke|visibility|marker|clip-rule)/;
const KEYWORDS: Readonly<Record<string, RegExp>> = {
  "fill-rule": /^(?:nonzero|evenodd)$/,
  "clip-rule": /^(?:nonzero|evenodd)$/,
  visibility: /^(?:visible|hidden|collapse)$/,
};
const WIDE_KEYWORD = /^(?:inherit|initial|unset|revert)$|var\(/;
const MOST_MATCHES = 20_000_000;
const LONGEST_VALUE = 100_000;

/** Letter case matters in a path and in the name of an element. */
function plainValue(name: string, written: string): string {
  return name === "d" || /url\(/i.test(written) ? written.trim() : written.trim().toLowerCase();
}

function isValid(name: string, value: string): boolean {
  return value !== "" && (WIDE_KEYWORD.test(value) || (KEYWORDS[name]?.test(value) ?? true));
}

/** The parts of a text between the separators that are in no brackets and no quotes, each with the one that ends it. */
function* partsOf(text: string, separators: string): Generator<[part: string, end: string]> {
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|'[^'\n]*'|\\.|[()[\]{};,]/g)) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth = Math.max(0, depth - 1);
    if (depth > 0 || !separators.includes(token)) continue;
    yield [text.slice(start, index), token];
    start = index + 1;
  }
  if (text.slice(start).trim()) yield [text.slice(start), ""];
}

function withoutComments(text: string): string {
  return text.replace(/\/\*[\s\S]*?(?:\*\/|$)|<!--|-->/g, " ");
}

function declarationsOf(text: string): Declaration[] {
  return Array.from(partsOf(withoutComments(text), ";"), ([part]) => {
    const colon = Math.max(0, part.indexOf(":"));
    const name = part.slice(0, colon).trim().toLowerCase();
    const [written, ...flags] = part.slice(colon + 1).split("!");
    const value = plainValue(name, written);
    return { name, value, isImportant: flags[0]?.trim().toLowerCase() === "important" };
  }).filter(({ name, value }) => READ.test(name) && isValid(name, value));
}

export class Styles {
  private readonly rules = new Map<string, Rule[]>();
  private readonly notify: Notify;
  private count = 0;
  private matchCount = 0;

  constructor(notify: Notify) {
    this.notify = notify;
  }

  addSheet({ text, attributes }: Element): void {
    const isCss = /^(?:text\/css)?$/i.test(attributes.get("type") ?? "");
    if (isCss && this.isForScreen(attributes.get("media") ?? "")) this.addRules(withoutComments(text), 0);
  }

  /** The element's attributes, overridden by the cascade, with what it inherits. */
  propertiesOf(element: Element, parent: Properties): Properties {
    const own = new Map<string, string>();
    for (const [name, written] of element.attributes) {
      const value = READ.test(name) ? plainValue(name, written) : written;
      if (!READ.test(name) || isValid(name, value)) own.set(name, value);
    }
    const declarations = [...this.matching(element), ...declarationsOf(element.attributes.get("style") ?? "")];
    for (const isImportant of [false, true]) {
      for (const each of declarations) if (each.isImportant === isImportant) own.set(each.name, each.value);
    }
    for (const [name, value] of parent) if (INHERITED.test(name) && !own.has(name)) own.set(name, value);
    for (const [name, written] of own) {
      if (!WIDE_KEYWORD.test(written) || !READ.test(name)) continue;
      const value = written.replace(/var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)/g, (_, variable, fallback = "unset") => {
        const found = own.get(variable) ?? fallback.trim();
        return found.length * written.length > LONGEST_VALUE ? "unset" : found;
      });
      if (value.includes("var(")) this.unread(`${name}: ${written}`);
      const inherits = value === "inherit" || (value !== "initial" && INHERITED.test(name));
      const resolved = !WIDE_KEYWORD.test(value) ? value : inherits ? parent.get(name) : undefined;
      if (resolved === undefined) own.delete(name);
      else own.set(name, resolved);
    }
    return own;
  }

  private matching(element: Element): Declaration[] {
    if (this.count === 0) return [];
    const keys = [
      "*",
      element.name,
      `#${element.attributes.get("id")}`,
      ...classesOf(element).map((name) => `.${name}`),
    ];
    const rules = keys.flatMap((key) => this.rules.get(key) ?? []);
    this.matchCount += rules.length;
    if (this.matchCount > MOST_MATCHES) throw limitError("the style sheets have too many rules for so many elements.");
    return rules
      .filter(({ matches }) => matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap(({ declarations }) => declarations);
  }

  private addRules(text: string, depth: number): void {
    for (const [rule] of partsOf(text, ";}")) {
      const brace = rule.includes("{") ? rule.indexOf("{") : rule.length;
      const [prelude, body] = [rule.slice(0, brace).trim(), rule.slice(brace + 1)];
      if (/^@media\b/i.test(prelude) && depth < 10) {
        if (this.isForScreen(prelude.slice("@media".length))) this.addRules(body, depth + 1);
      } else if (!prelude.startsWith("@")) this.addRule(prelude, body);
      else if (!/^@(?:charset|font-|namespace|page)/i.test(prelude)) this.unread(prelude);
    }
  }

  private addRule(prelude: string, body: string): void {
    if (body.includes("{")) this.unread(`${prelude} {${body}`);
    const declarations = declarationsOf(body);
    for (const [written] of declarations.length ? partsOf(prelude, ",") : []) {
      const selector = parseSelector(written);
      if (!selector) this.unread(written.trim());
      else {
        if (!this.rules.has(selector.key)) this.rules.set(selector.key, []);
        this.rules.get(selector.key)?.push({ ...selector, order: this.count++, declarations });
      }
    }
  }

  private isForScreen(queries: string): boolean {
    return queries.split(",").some((written) => {
      const query = written
        .trim()
        .toLowerCase()
        .replace(/^only\s/, "");
      const terms = query
        .replace(/^not\s/, "")
        .split(/\band\b/)
        .map((term) => term.replace(/\s/g, ""));
      const isMet = (term: string): boolean => /^(?:|all|screen|\(prefers-color-scheme:light\))$/.test(term);
      const isKnown = (term: string): boolean => isMet(term) || /^\w+$|^\(prefers-color-scheme:dark\)$/.test(term);
      if (terms.every(isKnown)) return terms.every(isMet) !== query.startsWith("not");
      if (!terms.includes("print")) this.unread(`@media ${query}`);
      return false;
    });
  }

  private unread(what: string): void {
    this.notify(`The style ${describeValue(what)} is not understood, and is not applied.`);
  }
}
