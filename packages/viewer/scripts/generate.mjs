// Writes src/generated: the Worker as a string for the element, and the element as a string for the page.
// Both are bundled from the workspace's sources, through the paths of the root tsconfig.json.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";
import { textOfBase64 } from "./byte-text.mjs";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const minifiedStyles = {
  name: "minified-styles",
  setup(builder) {
    builder.onLoad({ filter: /element[\\/]styles\.ts$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8").split(/= `|`;/)[1], { loader: "css", minify: true });
      return { contents: `export const STYLES = ${JSON.stringify(code)};` };
    });
  },
};

/** Puts the kernels side by side, the smallest first, where gzip finds the code that they share. That saves 3 kB. */
const compressibleKernels = {
  name: "compressible-kernels",
  setup(builder) {
    builder.onLoad({ filter: /core-as[\\/]src[\\/]generated[\\/]/ }, ({ path }) => ({
      contents: `export { ${basename(path, ".ts")} as wasm } from "all-kernels";`,
    }));
    builder.onResolve({ filter: /^all-kernels$/ }, ({ path }) => ({ path, namespace: path }));
    builder.onLoad({ filter: /./, namespace: "all-kernels" }, () => {
      const folder = inPackage("../core-as/src/generated");
      const kernels = readdirSync(folder).map((file) => {
        const text = textOfBase64(readFileSync(join(folder, file), "utf8").split('"')[1]);
        return `export const ${basename(file, ".ts")} = /* @__PURE__ */ base64OfText("${text}");`;
      });
      const lines = ['import { base64OfText } from "./byte-text.mjs";', ...kernels.sort((a, b) => a.length - b.length)];
      return { contents: lines.join("\n"), resolveDir: inPackage("scripts") };
    });
  },
};

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [inPackage(entry)],
    tsconfig: inPackage("../../tsconfig.json"),
    plugins: [minifiedStyles, compressibleKernels],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}

/** Whole or not at all, since tests that run side by side may be reading the file. */
function writeWhole(path, source) {
  mkdirSync(inPackage("src/generated"), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, source);
  renameSync(`${path}.${process.pid}`, path);
}

/**
 * Writes a bundle as a module with one constant, and returns its text. Terser takes 5 kB more off the gzipped script.
 * That costs seconds, so it is not repeated for the same input.
 */
async function writeMinified(name, constant, entry) {
  const options = { ecma: 2020, compress: { passes: 2 }, format: { ascii_only: true } };
  const bundled = await bundle(entry);
  const hash = createHash("sha256").update(JSON.stringify([bundled, options]));
  const start = `// ${hash.digest("hex")}\nexport const ${constant}: string = `;
  const path = inPackage(`src/generated/${name}.ts`);
  const written = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (written.startsWith(start)) return JSON.parse(written.slice(start.length, -";\n".length));
  const { minify } = await import("terser");
  // Terser escapes "</script" and "<!--", which would upset the parsing of an inline script.
  const { code } = await minify(bundled, options);
  writeWhole(path, `${start}${JSON.stringify(code)};\n`);
  return code;
}

/** Returns the classic script. */
export async function generate() {
  await writeMinified("worker", "WORKER_SOURCE", "src/worker/main.ts");
  return writeMinified("script", "SCRIPT_SOURCE", "src/index.ts");
}
