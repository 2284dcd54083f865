// The browser decodes images and inflates archives, which keeps the libraries for that out of the bundle.
import { InputError, limits } from "@hypath/geometry";
import type { ReadDomainOptions } from "@hypath/geometry/formats";
import { decodeImage, type Image, isImage } from "./decode-image.js";
import { parseFlatYaml } from "./flat-yaml.js";
import { isZip, unzip } from "./unzip.js";

/** The arguments of `readDomain`. */
export interface OpenedFile extends Pick<ReadDomainOptions, "filename" | "companion" | "decoders"> {
  readonly input: string | Uint8Array;
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Of several files, the domain is in the only one of the first of these kinds. The others may belong to it. */
const KINDS = [
  /\.ya?ml$/i,
  /\.(shp|kml)$/i,
  /\.((geo|topo)?json|wkt|svg|dxf|map)$/i,
  /\.(p[bgp]m|png|jpe?g|csv|tsv)$/i,
];
const COMPANIONS = /\.(dbf|prj)$/i;
/** `readDomain` hands whatever starts so to `decoders.png`. */
const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47];

const baseName = (path: string): string => path.replace(/.*[\\/]/, "").toLowerCase();

async function bytesOf(file: File): Promise<NamedBytes[]> {
  const { name } = file;
  if (file.size > limits.fileBytes) {
    throw new InputError("limit-exceeded", `${name} is over ${limits.fileBytes / 1e6} MB. Simplify or split it.`);
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError("invalid-file", `${name} cannot be read. If it is a folder, give the files in it.`);
  });
  const named = { name, bytes: new Uint8Array(buffer) };
  if (!isZip(named.bytes)) return [named];
  const isWanted = (entry: string): boolean =>
    !entry.startsWith("__MACOSX") && [...KINDS, COMPANIONS].some((kind) => kind.test(entry));
  const entries = await unzip(named, isWanted);
  if (entries.length > 0) return entries;
  throw new InputError("invalid-file", `${name} is an archive with no map in it. Save a spreadsheet as CSV.`);
}

function chooseMain(files: readonly NamedBytes[]): NamedBytes {
  const candidates =
    KINDS.map((kind) => files.filter(({ name }) => kind.test(name))).find(({ length }) => length) ?? files;
  if (candidates.length === 1) return candidates[0];
  const names = candidates.slice(0, 3).map(({ name }) => name);
  throw new InputError(
    "invalid-file",
    `There are ${candidates.length} domains here, such as ${names.join(", ")}. Open one.`,
  );
}

/** One domain file, alone or with those that belong to it: a ROS map's image, or a shapefile's .dbf and .prj. */
export async function openFiles(given: readonly File[]): Promise<OpenedFile> {
  const files = (await Promise.all(given.map(bytesOf))).flat();
  const main = chooseMain(files);
  // `readDomain` cannot wait, so each image that it may ask for is decoded first, and known by a stand-in for its bytes.
  const images = new Map<ArrayBufferLike, Image>();
  const contents = new Map<string, Uint8Array>();
  for (const file of files) {
    const isDecoded = (file === main || KINDS[0].test(main.name)) && isImage(file.bytes);
    const bytes = isDecoded ? Uint8Array.from(PNG_SIGNATURE) : file.bytes;
    if (isDecoded) images.set(bytes.buffer, await decodeImage(file));
    contents.set(baseName(file.name), bytes);
  }
  const companion = (name: string): Uint8Array | undefined => {
    if (COMPANIONS.test(name)) return contents.get(baseName(main.name).replace(/\.\w+$/, name));
    const image = contents.get(baseName(name));
    if (image) return image;
    throw new InputError("invalid-file", `this map needs its image ${baseName(name)}. Drop or open the two together.`);
  };
  const zip = (): never => {
    throw new InputError("invalid-file", "this is an archive within an archive. Unpack it first.");
  };
  const decoders = { png: ({ buffer }: Uint8Array) => images.get(buffer) as Image, yaml: parseFlatYaml, zip };
  return { input: contents.get(baseName(main.name)) as Uint8Array, filename: main.name, companion, decoders };
}
