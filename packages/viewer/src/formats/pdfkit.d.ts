// What pdf.ts uses of pdfkit and fontkit, whose published types need those of Node.
declare module "pdfkit" {
  export default class PDFDocument {
    constructor(options: { size: number[]; margin: number; font: null; info: object; pdfVersion: string });
    registerFont(name: string, bytes: Uint8Array): this;
    font(name: string, size: number): this;
    widthOfString(text: string): number;
    text(text: string, x: number, y: number, options: { lineBreak: false; baseline: "alphabetic" }): this;
    save(): this;
    restore(): this;
    transform(...matrix: readonly number[]): this;
    path(data: string): this;
    circle(x: number, y: number, radius: number): this;
    lineCap(cap: "round"): this;
    lineJoin(join: "round"): this;
    lineWidth(width: number): this;
    dash(pattern: readonly number[]): this;
    opacity(opacity: number): this;
    fillColor(colour: string): this;
    strokeColor(colour: string): this;
    fill(rule: "even-odd" | "non-zero"): this;
    stroke(): this;
    fillAndStroke(rule: "even-odd"): this;
    end(): void;
  }
}

declare module "pdfkit/output" {
  export function toBytes(document: unknown): Promise<Uint8Array>;
}

declare module "fontkit" {
  export function create(bytes: Uint8Array): { hasGlyphForCodePoint(code: number): boolean };
}
