import { InputError } from "../../errors.js";
import { type Image, requireSize } from "./image.js";

const [HASH, LINE_END, RETURN, SPACE, ZERO] = [35, 10, 13, 32, 48];

/** PBM, PGM or PPM, as text or as bytes. */
export function isNetpbm(bytes: Uint8Array): boolean {
  return (
    /^P[1-6]\s+(?:#[^\r\n]*\s+)*(?:\d+\s+\d+\s|\d+\s*#|#)/.test(String.fromCharCode(...bytes.subarray(0, 1000))) &&
    !isTable(bytes)
  );
}

/** A table whose points are labelled P1, P2, … starts in the same way. */
function isTable(bytes: Uint8Array): boolean {
  return /^P\d[ \t][^\r\n]*\s+P\d+[ \t]/.test(String.fromCharCode(...bytes.subarray(0, 100)));
}

export function readNetpbm(bytes: Uint8Array): Image {
  const kind = bytes[1] - ZERO;
  const [isBits, isText] = [kind % 3 === 1, kind <= 3];
  let at = 2;
  const fail = (fault: string): never => {
    throw new InputError("invalid-file", `this is not a valid ${["PPM", "PBM", "PGM"][kind % 3]} image: ${fault}.`);
  };
  const next = (mostDigits = 12): number => {
    for (let isComment = false; at < bytes.length && (isComment || bytes[at] <= SPACE || bytes[at] === HASH); at++) {
      isComment = bytes[at] === HASH || (isComment && bytes[at] !== LINE_END && bytes[at] !== RETURN);
    }
    let [value, digits] = [0, 0];
    for (; digits < mostDigits && bytes[at] >= ZERO && bytes[at] <= ZERO + 9; digits++)
      value = 10 * value + bytes[at++] - ZERO;
    return digits ? value : fail(at < bytes.length ? `byte ${at + 1} is not part of a number` : "it is cut short");
  };
  const [width, height, white] = [next(), next(), isBits ? 1 : next()];
  requireSize(width, height);
  if (white < 1 || white > 65535) fail(`its greatest value is ${white}`);
  const channels = kind % 3 === 0 ? 3 : 1;
  const [count, rowBytes] = [width * height * channels, Math.ceil(width / 8)];
  const needed = isBits && !isText ? rowBytes * height : white > 255 && !isText ? 2 * count : count;
  // Windows may have put two bytes for the line end.
  const start = at + (bytes[at] === RETURN && bytes[at + 1] === LINE_END && bytes.length - at - 2 === needed ? 2 : 1);
  if (bytes.length - start < needed) fail("it is cut short");
  const image = { width, height, channels, white };
  if (!isText && !isBits && white < 256) return { ...image, samples: bytes.subarray(start) };
  const samples = new Uint16Array(count);
  for (let i = 0; i < count; i++) {
    if (isText) samples[i] = isBits ? Number(next(1) === 0) : Math.min(next(), white);
    else if (!isBits) samples[i] = 256 * bytes[start + 2 * i] + bytes[start + 2 * i + 1];
    else
      samples[i] =
        1 - ((bytes[start + Math.floor(i / width) * rowBytes + ((i % width) >> 3)] >> (7 - ((i % width) & 7))) & 1);
  }
  return { ...image, samples };
}
