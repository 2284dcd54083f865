// Writes src/generated: the Worker as a string for the element, and the element as a string for the page.
// Both are bundled from the workspace's sources, through the paths of the root tsconfig.json.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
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

const compressibleKernels = {
  name: "compressible-kernels",
  setup(builder) {
    builder.onLoad({ filter: /core-as[\\/]src[\\/]generated[\\/]/ }, ({ path }) => {
      const call = (_, base64) => `/* @__PURE__ */ base64OfText("${textOfBase64(base64)}")`;
      const source = readFileSync(path, "utf8").replace(/"(AGFzbQ[\w+/=]+)"/g, call);
      const decoder = JSON.stringify(inPackage("scripts/byte-text.mjs"));
      return { contents: `import { base64OfText } from ${decoder};\n${source}`, loader: "ts" };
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
function writeModule(name, source) {
  const path = inPackage(`src/generated/${name}.ts`);
  if (existsSync(path) && readFileSync(path, "utf8") === source) return;
  mkdirSync(inPackage("src/generated"), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, source);
  renameSync(`${path}.${process.pid}`, path);
}

const exported = (constant, text) => `export const ${constant}: string = ${JSON.stringify(text)};\n`;

/** Terser takes 4 kB more off the gzipped script. That costs seconds, so it is not repeated for the same input. */
async function writeWorker() {
  const options = { ecma: 2020, format: { ascii_only: true } };
  const bundled = await bundle("src/worker/main.ts");
  const stamp = `// ${createHash("sha256")
    .update(JSON.stringify([bundled, options]))
    .digest("hex")}\n`;
  const path = inPackage("src/generated/worker.ts");
  if (existsSync(path) && readFileSync(path, "utf8").startsWith(stamp)) return;
  const { minify } = await import("terser");
  const { code } = await minify(bundled, options);
  writeModule("worker", stamp + exported("WORKER_SOURCE", code));
}

/** Returns the classic script. */
export async function generate() {
  await writeWorker();
  // esbuild escapes "</script", but "<!--" in a string also upsets the parsing of an inline script.
  const script = (await bundle("src/index.ts")).replaceAll("<!--", "\\x3c!--");
  writeModule("script", exported("SCRIPT_SOURCE", script));
  return script;
}
