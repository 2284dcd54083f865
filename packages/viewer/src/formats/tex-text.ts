import { codeOf, plainText } from "../figure/text.js";

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon varphi chi psi omega";

/** These need neither a package nor a font encoding. */
const MATH: Record<string, string> = {
  "\\": "\\backslash",
  "{": "\\{",
  "}": "\\}",
  $: "\\$",
  "<": "<",
  ">": ">",
  "|": "|",
  "−": "-",
  "×": "\\times",
  "·": "\\cdot",
  "±": "\\pm",
  "≤": "\\le",
  "≥": "\\ge",
  "≈": "\\approx",
  "→": "\\to",
  "∞": "\\infty",
  "√": "\\surd",
  "∂": "\\partial",
  "°": "^\\circ",
  "²": "^2",
  "³": "^3",
  Γ: "\\Gamma",
  Δ: "\\Delta",
  Θ: "\\Theta",
  Λ: "\\Lambda",
  Π: "\\Pi",
  Σ: "\\Sigma",
  Φ: "\\Phi",
  Ψ: "\\Psi",
  Ω: "\\Omega",
};

const TEXT: Record<string, string> = {
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  '"': "\\texttt{\\char34}",
  "`": "{}`{}",
  "-": "-{}",
  "–": "--{}",
  "—": "---{}",
  "‘": "{}`{}",
  "’": "'{}",
  "“": "{}``{}",
  "”": "''{}",
  "…": "\\dots{}",
  "\u00a0": "~",
  ß: "\\ss{}",
  æ: "\\ae{}",
  Æ: "\\AE{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  ł: "\\l{}",
  Ł: "\\L{}",
};

const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
  "\u0327": "c",
};

/** Text that LaTeX prints as it stands. */
export function escapeTex(text: string): string {
  return [...plainText(text).normalize("NFC")].map(escapeCharacter).join("");
}

function escapeCharacter(character: string): string {
  if ("#%&_".includes(character)) return `\\${character}`;
  if (character in TEXT) return TEXT[character];
  if (character in MATH) return `\\ensuremath{${MATH[character]}}`;
  if (character <= "~") return character;
  const code = character.codePointAt(0) as number;
  if (character === "ο") return "o";
  if (character >= "α" && character <= "ω") return `\\ensuremath{\\${GREEK.split(" ")[code - 0x3b1]}}`;
  if (character >= "₀" && character <= "₉") return `\\ensuremath{{}_${code - 0x2080}}`;
  const [letter, accent, ...more] = character.normalize("NFD");
  if (/[a-z]/i.test(letter) && accent in ACCENTS && more.length === 0) return `\\${ACCENTS[accent]}{${letter}}`;
  // pdfLaTeX stops at a character that it has no font for; XeLaTeX and LuaLaTeX do not.
  return `\\ifdefined\\Umathchar{${character}}\\else{${codeOf(character)}}\\fi{}`;
}
