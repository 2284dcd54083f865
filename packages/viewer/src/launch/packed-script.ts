import { wasm } from "../generated/packing.js";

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

interface Kernel {
  readonly memory: WebAssembly.Memory;
  reserve(size: number): number;
  code(bytes: number, length: number, stream: number, isUnpacking: boolean): number;
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}

function base64Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

/** Packs bytes, or unpacks them if their length is given. */
function recode(input: Uint8Array, unpackedLength?: number): Uint8Array {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytesOf(wasm)));
  const { memory, reserve, code } = exports as unknown as Kernel;
  // At worst, a byte takes nine decisions of 13 bits each.
  const [from, to] = [reserve(input.length), reserve(unpackedLength ?? 15 * input.length + 4)];
  new Uint8Array(memory.buffer).set(input, from);
  if (unpackedLength !== undefined) code(to, unpackedLength, from, true);
  const length = unpackedLength ?? code(from, input.length, to, false);
  return new Uint8Array(memory.buffer, to, length);
}

export function packScript(script: string): PackedScript {
  const parts = script.split(KERNEL).map((part, i) => (i % 2 ? bytesOf(part) : new TextEncoder().encode(part)));
  const bytes = Uint8Array.from(parts.flatMap((part) => [...part]));
  return { code: base64Of(recode(bytes)), lengths: parts.map(({ length }) => length) };
}

export function unpackScript({ code, lengths }: PackedScript): string {
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const bytes = recode(bytesOf(code), total);
  let end = 0;
  const parts = lengths.map((length, i) => {
    end += length;
    const part = bytes.subarray(end - length, end);
    return i % 2 ? base64Of(part) : new TextDecoder().decode(part);
  });
  return parts.join("");
}
