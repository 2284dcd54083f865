import { limits } from "../domain/limits.js";
import { InputError } from "../errors.js";
import { limitError } from "./file-error.js";

// Node and browsers both have this; declaring it here keeps either platform's types out of the package.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes?: Uint8Array, options?: { stream: boolean }): string };

/** Text, or the bytes of text in UTF-8, UTF-16 or a Western code page. */
export type TextInput = string | Uint8Array;

const SNIFFED_BYTES = 4;
// biome-ignore lint/suspicious/noControlCharactersInRegex: the end-of-file sign of DOS
const UNTIDY = /[\r\x1a\ufeff\u200b\u200e\u200f]/;

function joined(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const bytes = new Uint8Array(a.length + b.length);
  bytes.set(a);
  bytes.set(b, a.length);
  return bytes;
}

/** By the byte-order mark, or by the zero byte that UTF-16 gives to a Latin letter. */
function wideEncoding([a, b]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return "utf-16le";
  return (a === 0xfe && b === 0xff) || (a === 0 && b > 0) ? "utf-16be" : undefined;
}

/** Only names and titles depend on which legacy code page it is, so a wrong guess changes no number. */
export function decodeNarrow(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Some versions of Node leave the dash of this code page, which word processors put for a minus, undecoded.
    return new TextDecoder("windows-1252").decode(bytes).replaceAll("\x96", "–");
  }
}

/** The length of the bytes without a last character that may be unfinished. */
function finishedLength(bytes: Uint8Array): number {
  let end = bytes.length;
  while (end > 0 && end > bytes.length - 4 && bytes[end - 1] >= 0x80) if (bytes[--end] >= 0xc0) return end;
  return bytes.length;
}

/** Decodes a text that comes in chunks. Every line end becomes "\n". */
export class Decoder {
  private held: Uint8Array = new Uint8Array(0);
  private isSniffed = false;
  private wide?: InstanceType<typeof TextDecoder>;
  private followsReturn = false;

  decode(chunk: TextInput, isLast: boolean): string {
    if (typeof chunk !== "string" && !ArrayBuffer.isView(chunk)) {
      throw new InputError("invalid-file", "the input must be the text of a file, or its bytes as a Uint8Array.");
    }
    const raw = typeof chunk === "string" ? chunk : this.decodeBytes(chunk, isLast);
    if (raw === "") return raw;
    if (raw.includes("\0")) {
      throw new InputError("invalid-file", "this is not a text file. Export it as JSON, GeoJSON, WKT, SVG or CSV.");
    }
    const text = this.followsReturn && raw[0] === "\n" ? raw.slice(1) : raw;
    this.followsReturn = raw.endsWith("\r");
    if (!UNTIDY.test(text)) return text;
    // Byte-order marks, zero-width spaces and the end-of-file sign of DOS are dropped.
    return text
      .replace(/[\ufeff\u200b\u200e\u200f]/g, "")
      .replaceAll("\x1a", "")
      .replace(/\r\n?/g, "\n");
  }

  private decodeBytes(chunk: Uint8Array, isLast: boolean): string {
    const bytes = joined(this.held, chunk);
    if (!this.isSniffed && (isLast || bytes.length >= SNIFFED_BYTES)) {
      const encoding = wideEncoding(bytes);
      if (encoding) this.wide = new TextDecoder(encoding);
      this.isSniffed = true;
    }
    const end = !this.isSniffed ? 0 : this.wide || isLast ? bytes.length : finishedLength(bytes);
    this.held = Uint8Array.from(bytes.subarray(end));
    return this.wide ? this.wide.decode(bytes, { stream: !isLast }) : decodeNarrow(bytes.subarray(0, end));
  }
}

/** Unicode's line and paragraph separators end a line, except in JSON, where a string may hold them. */
export function plainLineEnds(text: string): string {
  return text.replace(/[\u2028\u2029]/g, "\n");
}

/** In these East Asian code pages the second byte of a character may be a backslash, which JSON takes for an escape. */
export function doubleByteTexts(input: TextInput): string[] {
  if (typeof input === "string" || !input.some((byte, i) => byte === 0x5c && input[i - 1] >= 0x80)) return [];
  return ["shift_jis", "gbk", "big5"].flatMap((encoding) => {
    try {
      return [new TextDecoder(encoding, { fatal: true }).decode(input)];
    } catch {
      return [];
    }
  });
}

export function requireFileSize(size: number): void {
  if (size > limits.fileBytes) throw limitError(`the file is over ${limits.fileBytes / 1e6} MB. Simplify or split it.`);
}

export function decodeText(input: TextInput): string {
  requireFileSize(input?.length);
  return new Decoder().decode(input, true);
}
