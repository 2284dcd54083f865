import { describeValue } from "../../domain/validate-spec.js";
import type { Point } from "../../point.js";
import { fileError } from "../file-error.js";
import { parseReal, plainMinus } from "../numbers.js";

/** A group of code 0, with the groups that follow it. */
export class Entity {
  readonly type: string;
  readonly line: number;
  readonly groups: [code: number, value: string][] = [];
  /** The vertices of a POLYLINE, or the entities of a BLOCK. */
  readonly members: Entity[] = [];

  constructor(type: string, line: number) {
    this.type = type;
    this.line = line;
  }

  text(code: number): string | undefined {
    return this.groups.find((group) => group[0] === code)?.[1];
  }

  number(code: number, absent = 0): number {
    const text = this.text(code);
    return text === undefined ? absent : this.parsed(text);
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group[0] === code).map(([, text]) => this.parsed(text));
  }

  point(code: number): Point {
    return [this.number(code), this.number(code + 10)];
  }

  points(code: number): Point[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    if (xs.length !== ys.length) this.fail("has a vertex with only one coordinate");
    return xs.map((x, i) => [x, ys[i]]);
  }

  parsed(text: string): number {
    const value = parseReal(plainMinus(text).replace(",", "."));
    return Number.isNaN(value) ? this.fail(`has ${describeValue(text)} for a number`) : value;
  }

  fail(fault: string): never {
    throw fileError(this.line, `this is not valid DXF: the ${this.type.slice(0, 40)} ${fault}.`);
  }
}

export interface DxfDocument {
  readonly entities: readonly Entity[];
  /** By their names in capitals. */
  readonly blocks: ReadonlyMap<string, Entity>;
  /** The names, in capitals, of those that are off or frozen. */
  readonly hiddenLayers: ReadonlySet<string>;
}

export function isDxf(text: string): boolean {
  return /^\s*(?:999[ \t]*\n.*\n[ \t]*)*0[ \t]*\n[ \t]*SECTION\b/i.test(text.slice(0, 5000));
}

function recordsOf(text: string): Entity[] {
  const lines = text.trimEnd().split("\n");
  const records: Entity[] = [];
  for (let i = lines.findIndex((line) => line.trim()); i < lines.length; i += 2) {
    const [code, value] = [lines[i].trim(), lines[i + 1]?.trim() ?? ""];
    if (!/^-?\d+$/.test(code))
      throw fileError(i + 1, `this is not valid DXF: ${describeValue(code)} is no group code.`);
    if (Number(code) !== 0) records.at(-1)?.groups.push([Number(code), value]);
    else if (value.toUpperCase() === "EOF") return records;
    else records.push(new Entity(value.toUpperCase(), i + 2));
  }
  if (records.at(-1)?.type === "ENDSEC") return records;
  throw fileError(lines.length, "this is not valid DXF: the file ends inside a section.");
}

export function parseDxf(text: string): DxfDocument {
  const [entities, blocks, hiddenLayers] = [[] as Entity[], new Map<string, Entity>(), new Set<string>()];
  let list: Entity[] | undefined;
  for (const record of recordsOf(text)) {
    const name = record.text(2)?.toUpperCase() ?? "";
    if (record.type === "SECTION") list = name === "ENTITIES" ? entities : undefined;
    else if (record.type === "BLOCK") list = blocks.set(name, record) && record.members;
    else if (record.type === "ENDSEC" || record.type === "ENDBLK") list = undefined;
    else if (record.type === "LAYER" && (record.number(62) < 0 || record.number(70) & 1)) hiddenLayers.add(name);
    else if (record.type === "VERTEX") list?.at(-1)?.members.push(record);
    else if (record.type !== "SEQEND") list?.push(record);
  }
  return { entities, blocks, hiddenLayers };
}
