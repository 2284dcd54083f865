import { InputError, limits } from "@hypath/geometry";
import { inflate } from "./inflate.js";
import type { NamedBytes } from "./open-files.js";

const [FILE_HEADER, END_OF_DIRECTORY] = [0x04034b50, 0x06054b50];
const [STORED, DEFLATED] = [0, 8];

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly size: number;
  readonly data: Uint8Array<ArrayBuffer>;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes.length > 4 && new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true) === FILE_HEADER;
}

/** From the central directory. An offset beyond the end throws a RangeError. */
function entriesOf(bytes: Uint8Array<ArrayBuffer>): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const entries: Entry[] = [];
  for (
    let at = long(end + 16);
    entries.length < short(end + 10);
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  ) {
    const header = long(at + 42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + short(at + 28))),
      method: short(at + 10),
      isEncrypted: (short(at + 8) & 1) > 0,
      size: long(at + 24),
      data: bytes.subarray(start, start + long(at + 20)),
    });
  }
  return entries;
}

async function unpack({ name, method, isEncrypted, size, data }: Entry): Promise<NamedBytes> {
  const bytes = method === DEFLATED ? await inflate(data, "deflate-raw", size) : data;
  if (isEncrypted || (method !== DEFLATED && method !== STORED) || bytes.length !== size) throw new RangeError(name);
  return { name, bytes };
}

/** The files of a ZIP archive whose names pass a test. */
export async function unzip({ name, bytes }: NamedBytes, isWanted: (name: string) => boolean): Promise<NamedBytes[]> {
  try {
    const entries = entriesOf(bytes).filter((entry) => isWanted(entry.name));
    const total = entries.reduce((sum, { size }) => sum + size, 0);
    if (total <= limits.fileBytes) return await Promise.all(entries.map(unpack));
  } catch {
    throw new InputError(
      "invalid-file",
      `${name}: this archive is damaged, locked or of a rare kind. Unpack it yourself.`,
    );
  }
  throw new InputError("limit-exceeded", `${name} unpacks to over ${limits.fileBytes / 1e6} MB. Simplify or split it.`);
}
