/** One line without the characters that XML forbids, or that reorder their neighbours. */
export function plainText(text: string): string {
  return String(text)
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")
    .replace(/[\p{Cs}\p{Noncharacter_Code_Point}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** No font is at hand, so this errs on the wide side. */
export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) {
    if (/[ .,:;'|()ijlftrI]/.test(character)) ems += 0.36;
    else if (/[mwMW@%]/.test(character) || character >= "\u2e80") ems += 1;
    else ems += /[A-Z=+−<>&#]/.test(character) ? 0.74 : 0.61;
  }
  return ems * size;
}

/** Breaks at spaces, and inside a word that is wider than a line. */
export function wrapText(text: string, size: number, width: number): string[] {
  const lines = [""];
  for (const word of plainText(text).trim().split(/ +/)) {
    const parts = textWidth(word, size) > width ? [...word] : [word];
    parts.forEach((part, index) => {
      const line = lines[lines.length - 1];
      const longer = line + (line && index === 0 ? " " : "") + part;
      if (line && textWidth(longer, size) > width) lines.push(part);
      else lines[lines.length - 1] = longer;
    });
  }
  return lines;
}

/** Rounded to the given significant digits, with a true minus sign, and an exponent only where it is shorter. */
export function formatNumber(value: number, digits = 15): string {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text = size !== 0 && (size < 1e-4 || size >= 1e8) ? rounded.toExponential() : String(rounded);
  return text.replace("e+", "e").replaceAll("-", "−");
}

/** Stands for a character that no font has. */
export function codeOf(character: string): string {
  return `[U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0")}]`;
}

export function escapeXml(text: string): string {
  return plainText(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
