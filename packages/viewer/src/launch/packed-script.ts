import { codeBytes } from "./context-model.js";

/** A script whose kernels are bytes again, since base64 would hide their repeats from the model. */
export interface PackedScript {
  /** In base64: all the parts in a row, compressed. */
  readonly code: string;
  /** The bytes of each part. Text and kernels alternate, and the text comes first. */
  readonly lengths: readonly number[];
}

/** A string that holds a WebAssembly module in base64. */
const KERNEL = /(?<=")(AGFzbQ[A-Za-z\d+/]+=*)(?=")/;
/** Arguments that one call can take in every browser. */
const CHUNK = 8192;

/** The interval of an arithmetic coder. Its ends are unsigned, and held in 32 signed bits. */
class Interval {
  low = 0;
  high = -1;

  /** The last value that stands for a 1. */
  split(chance: number): number {
    return (this.low + Math.imul((this.high - this.low) >>> 12, chance)) | 0;
  }

  /** Keeps one part, and reports each leading byte that this settles. */
  narrow(split: number, bit: number, settle: (byte: number) => void): number {
    if (bit) this.high = split;
    else this.low = (split + 1) | 0;
    while ((this.low ^ this.high) >>> 24 === 0) {
      settle(this.low >>> 24);
      this.low <<= 8;
      this.high = (this.high << 8) | 255;
    }
    return bit;
  }
}

function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

function base64Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

export function packScript(script: string): PackedScript {
  const parts = script.split(KERNEL).map((part, i) => (i % 2 ? bytesOf(part) : new TextEncoder().encode(part)));
  const interval = new Interval();
  const code: number[] = [];
  const write = (byte: number): number => code.push(byte);
  const bytes = Uint8Array.from(parts.flatMap((part) => [...part]));
  codeBytes(bytes, (chance, bit) => interval.narrow(interval.split(chance), bit, write));
  for (const shift of [24, 16, 8, 0]) write(interval.low >>> shift);
  return { code: base64Of(Uint8Array.from(code)), lengths: parts.map(({ length }) => length) };
}

export function unpackScript({ code, lengths }: PackedScript): string {
  const input = bytesOf(code);
  const interval = new Interval();
  let [value, at] = [new DataView(input.buffer).getInt32(0), 4];
  const read = (): void => {
    value = (value << 8) | input[at++];
  };
  const bytes = new Uint8Array(lengths.reduce((sum, length) => sum + length, 0));
  codeBytes(bytes, (chance) => {
    const split = interval.split(chance);
    return interval.narrow(split, Number(value >>> 0 <= split >>> 0), read);
  });
  let end = 0;
  const parts = lengths.map((length, i) => {
    end += length;
    const part = bytes.subarray(end - length, end);
    return i % 2 ? base64Of(part) : new TextDecoder().decode(part);
  });
  return parts.join("");
}
