// The inverse of src/launch/unpack-script.ts. Every solver is in the Worker, and under gzip alone it would not fit
// the bundle's limit. LZMA takes a fifth less.
import { compress } from "lzma1";

/** A string that holds a WebAssembly module in base64. */
const KERNEL = /(?<=")(AGFzbQ[A-Za-z\d+/]+=*)(?=")/;

export function packScript(code) {
  const parts = code.split(KERNEL).map((part, i) => Buffer.from(part, i % 2 ? "base64" : "utf8"));
  const lzma = Buffer.from(compress(Buffer.concat(parts), 9)).toString("base64");
  return { lzma, lengths: parts.map(({ length }) => length) };
}
