// An entry point of its own, so that these libraries are only in bundles that ask for them.
import { unzipSync } from "fflate";
import { parse } from "yaml";
import { HypathError, InputError } from "./errors.js";
import { requireFileSize } from "./formats/decode.js";
import { readPng } from "./formats/raster/read-png.js";
import type { Decoders } from "./formats/read-drawing.js";

function decoding<Result>(format: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof HypathError) throw error;
    const [cause] = String((error as Error).message).split(/:?\n/);
    throw new InputError("invalid-file", `this is not ${format}: ${cause}.`);
  }
}

/** Give these to `readDomain` for PNG images, ROS maps, KMZ and zipped shapefiles. */
export const decoders: Decoders = {
  png: (bytes) => decoding("a valid PNG image", () => readPng(bytes)),
  yaml: (text) =>
    decoding("valid YAML", () => parse(text.replace(/^%YAML:.*/, "").replaceAll("\xa0", " "), { logLevel: "error" })),
  zip(bytes, isWanted) {
    let size = 0;
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (isWanted(name)) size += originalSize;
      requireFileSize(size);
      return isWanted(name);
    };
    return decoding("a valid ZIP archive", () => unzipSync(bytes, { filter }));
  },
};
