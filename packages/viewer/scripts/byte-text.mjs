// Base64 shifts the bytes of a kernel out of step, which hides their repeats from gzip. This text keeps them in
// step, and makes the bundle 9 kB smaller when gzipped.

/** Printable, and never escaped in a string or in HTML. The last two mark a byte as 86 or 172 greater. */
const DIGITS = "!#%&()*+,-./0123456789:;=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~";
const BASE = 86;

export function textOfBase64(base64) {
  const digits = (byte) => (byte < BASE ? "" : DIGITS[BASE - 1 + Math.floor(byte / BASE)]) + DIGITS[byte % BASE];
  return Array.from(Buffer.from(base64, "base64"), digits).join("");
}

export function base64OfText(text) {
  const bytes = [];
  let carry = 0;
  for (const character of text) {
    const digit = DIGITS.indexOf(character);
    if (digit < BASE) bytes.push(String.fromCharCode(carry + digit));
    carry = digit < BASE ? 0 : BASE * (digit - BASE + 1);
  }
  return btoa(bytes.join(""));
}
