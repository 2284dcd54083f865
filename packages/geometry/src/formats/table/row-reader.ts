import { limits } from "../../domain/limits.js";
import { InputError } from "../../errors.js";
import type { Point } from "../../point.js";
import { Decoder, plainLineEnds, requireFileSize, type TextInput } from "../decode.js";
import { fileError, limitError } from "../file-error.js";
import { parseReal, plainMinus } from "../numbers.js";
import { opensList, readList } from "../read-list.js";
import { isRemark, type Layout, layoutOf } from "./layout.js";
import { QuotedLines } from "./quoted-lines.js";
import type { Line, Row } from "./row.js";

/** Reads a list that comes in chunks, which may end anywhere. A table of any length takes constant memory. */
export interface RowReader<Value> {
  /** The rows that this chunk completes. The first ones may be held back until the layout is clear. */
  push(chunk: TextInput): Row<Value>[];
  /** The remaining rows. */
  end(): Row<Value>[];
}

/** What a reader makes of a line of a table, and of the points of a row of a list in brackets. */
export interface RowMaker<Item> {
  fromLine(line: Line, layout: Layout): Item;
  fromPoints(line: number, points: Point[]): Item;
}

const SAMPLE_LINES = 200;

/** The reader of rows of `pointCount` points. Only a fault of the whole file is thrown. */
export class PointRowReader<Item> {
  private readonly decoder = new Decoder();
  private readonly pointCount: number;
  private readonly maker: RowMaker<Item>;
  private unfinished = "";
  private lineCount = 0;
  private hasRows = false;
  private readonly quoted = new QuotedLines();
  private sample: Line[] = [];
  private layout?: Layout;
  /** A list in brackets is kept until its end. */
  private list?: { readonly firstLine: number; text: string };

  constructor(pointCount: number, maker: RowMaker<Item>) {
    this.pointCount = pointCount;
    this.maker = maker;
  }

  push(chunk: TextInput): Item[] {
    return this.readText(this.decoder.decode(chunk, false));
  }

  end(): Item[] {
    const rows = this.readText(`${this.decoder.decode(new Uint8Array(0), true)}\n`);
    if (this.list) return this.listRows(this.list.text, this.list.firstLine);
    this.quoted.end((line) => this.readLine(line, rows));
    if (!this.layout) this.settle(rows);
    if (!this.hasRows) throw new InputError("invalid-file", "the file has no rows of numbers.");
    return rows;
  }

  private readText(text: string): Item[] {
    const rows: Item[] = [];
    const emit = (line: Line): void => this.readLine(line, rows);
    const all = this.unfinished + plainMinus(plainLineEnds(text));
    let start = 0;
    for (let end = all.indexOf("\n"); end >= 0 && !this.list; end = all.indexOf("\n", start)) {
      if (this.startsList(all.slice(start, end))) break;
      this.quoted.push({ number: ++this.lineCount, text: all.slice(start, end) }, emit);
      start = end + 1;
    }
    this.unfinished = all.slice(start);
    if (this.unfinished.length > limits.rowLength && !this.list && !this.startsList(this.unfinished)) {
      throw this.tooLong(this.lineCount + 1);
    }
    if (this.list) {
      this.list.text += this.unfinished;
      this.unfinished = "";
      requireFileSize(this.list.text.length);
    }
    return rows;
  }

  private startsList(text: string): boolean {
    if (this.layout || this.quoted.isOpen || !opensList(text.slice(0, 200))) return false;
    if (this.sample.some((line) => /^[-+(\s]*\d[^a-h]*$/i.test(line.text))) return false;
    this.list = { firstLine: this.lineCount + 1, text: "" };
    return true;
  }

  private tooLong(line: number): Error {
    return limitError(`line ${line} is over ${limits.rowLength} characters long. Put each row on a line of its own.`);
  }

  private readLine(line: Line, rows: Item[]): void {
    if (line.text.length > limits.rowLength) throw this.tooLong(line.number);
    if (!/[^\s,;|"]/.test(line.text)) return;
    const { layout } = this;
    if (!layout) {
      this.sample.push(line);
      if (this.sample.length === SAMPLE_LINES || this.isPlain(line.text)) this.settle(rows);
    } else if (line.number >= layout.firstLine && line.text !== layout.header && !isRemark(line.text, layout)) {
      this.hasRows = true;
      rows.push(this.maker.fromLine(line, layout));
    }
  }

  /** True for a first row that leaves no doubt about the layout, so that a slow stream is answered at once. */
  private isPlain(text: string): boolean {
    const cells = text.trim().split(text.includes(",") ? "," : / +/);
    const isFirst = this.sample.slice(0, -1).every((line) => !/(?:^|[^\w.])[\d.]/.test(line.text));
    const isNumber = (cell: string): boolean => !Number.isNaN(parseReal(cell.trim()));
    return isFirst && cells.length === 2 * this.pointCount && cells.every(isNumber);
  }

  private settle(rows: Item[]): void {
    this.layout = layoutOf(this.sample, this.pointCount);
    for (const line of this.sample) this.readLine(line, rows);
    this.sample = [];
  }

  private listRows(text: string, firstLine: number): Item[] {
    const listed = readList(text, firstLine, this.pointCount);
    const rows: Item[] = [];
    for (let i = 0; i < listed.length; i += this.pointCount) {
      const { line } = listed[i];
      const points = listed.slice(i, i + this.pointCount).map(({ point }) => point);
      if (points.length < this.pointCount) throw fileError(line, "the last point has no partner.");
      rows.push(this.maker.fromPoints(line, points));
    }
    return rows;
  }
}
