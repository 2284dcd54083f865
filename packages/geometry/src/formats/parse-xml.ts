import { limits } from "../domain/limits.js";
import { fileError, limitError } from "./file-error.js";

/** Names of elements and attributes are in lower case, without a namespace prefix. */
export interface Element {
  readonly name: string;
  readonly line: number;
  readonly attributes: Map<string, string>;
  readonly children: Element[];
  readonly parent?: Element;
  /** Its place among its parent's children. */
  readonly place: number;
  text: string;
}

const UNREAD: readonly (readonly [opening: string, closing: string])[] = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
  ["<!", ">"],
];

function localName(name: string): string {
  return name.toLowerCase().replace(/^(?:svg|kml|xlink|ns\d+):/, "");
}

const PREDEFINED: readonly [string, string][] = Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" });
/** Entities can multiply each other, so all that they expand to is counted. */
const MOST_EXPANDED = 20_000_000;

/** The entities that a document defines in its own text. External ones are never fetched. */
class Entities {
  private readonly values = new Map<string, string>();
  private expanded = 0;

  /** Takes the definitions, and returns the text with line ends in their place. */
  define(text: string): string {
    if (!text.includes("<!ENTITY")) return text;
    return text.replace(/<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g, (whole, name, double, single) => {
      if (!this.values.has(name)) this.values.set(name, double ?? single);
      return whole.replace(/.+/g, "");
    });
  }

  /** Puts in the entities that hold elements, which has to come before the parsing. */
  withMarkup(text: string, depth = 0): string {
    if (![...this.values.values()].some((value) => value.includes("<"))) return text;
    return text.replace(/&([^\s&;#]{1,99});/g, (whole, name) => {
      const value = this.values.get(name);
      return value?.includes("<")
        ? this.withMarkup(this.counted(value, depth).replaceAll("\n", " "), depth + 1)
        : whole;
    });
  }

  expand(text: string, depth = 0): string {
    return text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|([^\s&;#]{1,99}));/gi, (whole, code, name) => {
      if (code) return String.fromCodePoint(Number(`0${code}`.replace(/^0+(?=\d)/, "")));
      const value = this.values.get(name);
      if (value !== undefined) return this.expand(this.counted(value, depth), depth + 1);
      return PREDEFINED.find(([known]) => known === name)?.[1] ?? whole;
    });
  }

  private counted(value: string, depth: number): string {
    this.expanded += value.length + 20;
    if (depth <= limits.nesting && this.expanded <= MOST_EXPANDED) return value;
    throw limitError(`entities refer to themselves, or expand to over ${MOST_EXPANDED / 1e6} MB.`);
  }
}

/** The elements of a document, as the children of a nameless one. */
export function parseXml(source: string): Element {
  const entities = new Entities();
  const text = entities.withMarkup(entities.define(source));
  const open: Element[] = [{ name: "", line: 1, attributes: new Map(), children: [], place: 0, text: "" }];
  let offset = 0;
  let line = 1;
  let nextBreak = text.indexOf("\n");
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) skipTo(pattern.lastIndex);
    return match;
  };
  const skipTo = (end: number): void => {
    for (; nextBreak >= 0 && nextBreak < end; nextBreak = text.indexOf("\n", nextBreak + 1)) line++;
    offset = end;
  };
  const fail = (message: string): never => {
    throw fileError(line, `this is not valid XML: ${message}.`);
  };
  const openElement = (): void => {
    const name = localName(take(/<([^\s<>/]+)/y)?.[1] ?? fail("a < starts no tag"));
    const parent = open[open.length - 1];
    const place = parent.children.length;
    const element: Element = { name, line, attributes: new Map(), children: [], parent, place, text: "" };
    const attribute = /\s*([^\s=<>/]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
    for (let match = take(attribute); match; match = take(attribute)) {
      element.attributes.set(localName(match[1]), entities.expand(match[2] ?? match[3]));
    }
    parent.children.push(element);
    const ending = take(/\s*(\/?)>/y) ?? fail(`the tag <${name.slice(0, 40)}> is unfinished, or lacks a quote`);
    if (!ending[1] && open.push(element) > limits.nesting)
      throw limitError(`elements nest over ${limits.nesting} deep.`);
  };
  while (offset < text.length) {
    const parent = open[open.length - 1];
    const start = offset;
    const unread = UNREAD.find(([opening]) => text.startsWith(opening, offset));
    if (unread) {
      const end = text.indexOf(unread[1], offset);
      skipTo(end < 0 ? fail(`${unread[0]} is never closed`) : end + unread[1].length);
    }
    if (unread || take(/[^<]+/y)) {
      if (!unread) parent.text += entities.expand(text.slice(start, offset));
      else if (unread[1] === "]]>") parent.text += text.slice(start + unread[0].length, offset - unread[1].length);
      continue;
    }
    const closing = take(/<\/([^\s<>]+)\s*>/y);
    if (!closing) openElement();
    else if (localName(closing[1]) === parent.name && open.length > 1) open.pop();
    else fail(`</${closing[1].slice(0, 40)}> closes no open element`);
  }
  if (open.length > 1) fail(`the file ends inside <${open[open.length - 1].name.slice(0, 40)}>`);
  return open[0];
}
