/** Arimo has the metrics of Arial, for which figures are laid out. The serif is TeX's Computer Modern. */
const FONTS = {
  sans: () => import("../generated/font-sans.js"),
  bold: () => import("../generated/font-bold.js"),
  serif: () => import("../generated/font-serif.js"),
  italic: () => import("../generated/font-italic.js"),
};

export type Face = keyof typeof FONTS;

/** The bytes of a TrueType file. */
export async function loadFont(face: Face): Promise<Uint8Array> {
  const text = atob((await FONTS[face]()).BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
