import { decodeLzma } from "./lzma.js";

/** A script whose kernels are bytes again, since base64 would hide their repeats from the compressor. */
export interface PackedScript {
  /** In base64: all the parts in a row, compressed. */
  readonly lzma: string;
  /** The bytes of each part. Text and kernels alternate, and the text comes first. */
  readonly lengths: readonly number[];
}

/** Arguments that one call can take in every browser. */
const CHUNK = 8192;

function base64Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

export function unpackScript({ lzma, lengths }: PackedScript): string {
  const text = atob(lzma);
  const bytes = decodeLzma(new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)));
  let end = 0;
  const parts = lengths.map((length, i) => {
    end += length;
    const part = bytes.subarray(end - length, end);
    return i % 2 ? base64Of(part) : new TextDecoder().decode(part);
  });
  return parts.join("");
}
