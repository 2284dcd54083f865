import type { DomainSpec } from "../domain/spec.js";
import { validateSpec } from "../domain/validate-spec.js";

function inline(value: unknown): string {
  return JSON.stringify(value).replace(/[,:]/g, "$& ");
}

/** Native JSON, with each ring or slit on a line of its own. Reading it back gives the same numbers. */
export function writeDomain(spec: DomainSpec): string {
  const fields = Object.entries(validateSpec(spec)).map(([key, value]) => {
    if (key === "name") return `  "name": ${JSON.stringify(value)}`;
    const isList = (key === "holes" || key === "slits") && value.length > 1;
    return `  "${key}": ${isList ? `[\n    ${value.map(inline).join(",\n    ")}\n  ]` : inline(value)}`;
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
