import { limits } from "../../domain/limits.js";
import { fileError, limitError } from "../file-error.js";

/** Names of elements and attributes are in lower case, without a namespace prefix. */
export interface Element {
  readonly name: string;
  readonly line: number;
  readonly attributes: Map<string, string>;
  readonly children: Element[];
  /** Kept for style sheets only. */
  text: string;
}

const UNREAD: readonly (readonly [opening: string, closing: string])[] = [
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
  ["<?", "?>"],
  ["<!", ">"],
];

function localName(name: string): string {
  return name.toLowerCase().replace(/^(?:svg|xlink|ns\d+):/, "");
}

/** Character references may stand for the blanks in a path. Entities that a file defines are never expanded. */
function unescaped(value: string): string {
  return value.replace(/&#(x[\da-f]{1,4}|\d{1,5});/gi, (_, code) => String.fromCharCode(Number(`0${code}`)));
}

/** The elements of a document, as the children of a nameless one. */
export function parseXml(text: string): Element {
  const open: Element[] = [{ name: "", line: 1, attributes: new Map(), children: [], text: "" }];
  let offset = 0;
  let line = 1;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) skipTo(pattern.lastIndex);
    return match;
  };
  const skipTo = (end: number): void => {
    for (; offset < end; offset++) if (text[offset] === "\n") line++;
  };
  const fail = (message: string): never => {
    throw fileError(line, `this is not valid SVG: ${message}.`);
  };
  const openElement = (): void => {
    const name = localName(take(/<([^\s<>/]+)/y)?.[1] ?? fail("a < starts no tag"));
    const element: Element = { name, line, attributes: new Map(), children: [], text: "" };
    const attribute = /\s*([^\s=<>/]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
    for (let match = take(attribute); match; match = take(attribute)) {
      element.attributes.set(localName(match[1]), unescaped(match[2] ?? match[3]));
    }
    open[open.length - 1].children.push(element);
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
      if (parent.name === "style") parent.text += text.slice(start, offset);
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
