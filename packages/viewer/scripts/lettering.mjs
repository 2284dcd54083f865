// Writes the fonts and MathJax into src/generated. As modules they load the same way in Node and in any bundler, and
// users are spared the 80 MB of the packages that they come from.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const installed = (path) => readFileSync(inPackage(`node_modules/${path}`));

const FONTS = {
  sans: ["@expo-google-fonts/arimo", "400Regular/Arimo_400Regular.ttf", "LICENSE_FONT"],
  bold: ["@expo-google-fonts/arimo", "700Bold/Arimo_700Bold.ttf", "LICENSE_FONT"],
  serif: ["computer-modern", "fonts/cmu-serif-500-roman.ttf", "OFL.txt"],
  italic: ["computer-modern", "fonts/cmu-serif-500-italic.ttf", "OFL.txt"],
};

/** A comment of the kind that bundlers keep. */
function licence(name, file) {
  return `/*! From ${name}.\n\n${installed(`${name}/${file}`).toString().replaceAll("*/", "* /")}\n*/\n`;
}

async function mathJax() {
  const { outputFiles } = await build({
    entryPoints: [inPackage("scripts/mathjax.mjs")],
    alias: { "#default-font/svg/default.js": inPackage("node_modules/@mathjax/mathjax-tex-font/mjs/svg/default.js") },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
    write: false,
  });
  return outputFiles[0].text;
}

export async function generateLettering() {
  mkdirSync(inPackage("src/generated"), { recursive: true });
  for (const [face, [name, file, terms]] of Object.entries(FONTS)) {
    const source = `export const BASE64: string = "${installed(`${name}/${file}`).toString("base64")}";\n`;
    writeFileSync(inPackage(`src/generated/font-${face}.ts`), licence(name, terms) + source);
  }
  writeFileSync(inPackage("src/generated/mathjax.js"), licence("@mathjax/src", "LICENSE") + (await mathJax()));
  writeFileSync(inPackage("src/generated/mathjax.d.ts"), "export function texToSvg(source: string): unknown;\n");
}
