import type { Element } from "./parse-xml.js";

type Declarations = Map<string, string>;

function declare(text: string, into: Declarations): Declarations {
  for (const declaration of text.toLowerCase().split(";")) {
    const [name, value] = declaration.split(":");
    if (value) into.set(name.trim(), value.replace("!important", "").trim());
  }
  return into;
}

/** The rules of a document's style sheets whose selector is a single name, class or id. */
export class Styles {
  private readonly rules = new Map<string, Declarations>();

  addSheet(text: string): void {
    const bare = text.replace(/<!\[CDATA\[|\]\]>|\/\*[\s\S]*?(?:\*\/|$)/g, "");
    for (const rule of bare.split("}")) {
      const [selectors, body = ""] = rule.split("{");
      for (const selector of selectors.split(",").map((each) => each.trim())) {
        this.rules.set(selector, declare(body, this.rules.get(selector) ?? new Map()));
      }
    }
  }

  /** A property as set on the element itself: by its style, a rule, or an attribute, in that order. */
  propertyOf({ name, attributes }: Element, property: string): string | undefined {
    const classes = (attributes.get("class") ?? "").split(/\s+/).map((each) => `.${each}`);
    const selectors = [`#${attributes.get("id")}`, ...classes.reverse(), name, "*"];
    const value =
      declare(attributes.get("style") ?? "", new Map()).get(property) ??
      selectors.map((selector) => this.rules.get(selector)?.get(property)).find(Boolean) ??
      attributes.get(property)?.trim().toLowerCase();
    return value === "inherit" ? undefined : value;
  }
}
