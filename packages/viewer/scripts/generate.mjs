// Writes src/generated: the Worker, packed, for the element, and the element as a string for the page.
// Both are bundled from the workspace's sources, through the paths of the root tsconfig.json.
// The script must stay within 250 kB gzipped, and needs all of three steps for that: see docs/contributing.md.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const hashOf = (text) => createHash("sha256").update(text).digest("hex");

let compiling;

/** Compiling costs seconds, so a kernel is kept for as long as its input is the same. The compiler takes one at a time. */
async function compiled(kernel, input, options) {
  const kept = inPackage(`node_modules/.cache/kernels/${hashOf(input)}`);
  if (!existsSync(kept)) {
    const { compileKernel } = await import("../../core-as/scripts/compile-kernel.mjs");
    compiling = Promise.resolve(compiling).then(() => compileKernel(kernel, options));
    writeWhole(kept, await compiling);
  }
  return readFileSync(kept);
}

/** In place of the library's kernels, the same ones compiled for size. */
const smallKernels = {
  name: "small-kernels",
  setup(builder) {
    builder.onLoad({ filter: /core-as[\\/]src[\\/]generated[\\/]/ }, async ({ path }) => ({
      contents: await compiled(basename(path, ".ts"), readFileSync(path), { flags: ["--shrinkLevel", "1"] }),
      loader: "ts",
    }));
  },
};

async function writePackingKernel() {
  const folder = inPackage("assembly/packing");
  const sources = readdirSync(folder).map((file) => readFileSync(join(folder, file), "utf8"));
  writeWhole(
    inPackage("src/generated/packing.ts"),
    await compiled("packing", sources.join(), { folder: inPackage("") }),
  );
}

async function bundle(entry, format = "iife") {
  const { outputFiles } = await build({
    entryPoints: [inPackage(entry)],
    tsconfig: inPackage("../../tsconfig.json"),
    plugins: [smallKernels],
    bundle: true,
    minify: true,
    format,
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}

/** Whole or not at all, since tests that run side by side may be reading the file. A touched file would cause a rebuild. */
function writeWhole(path, source) {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(source))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, source);
  renameSync(`${path}.${process.pid}`, path);
}

/** Terser escapes "</script" and "<!--", which would upset the parsing of an inline script. */
async function minified(code) {
  const { minify } = await import("terser");
  return (await minify(code, { ecma: 2020, compress: { passes: 2 }, format: { ascii_only: true } })).code;
}

async function packed(code) {
  const packer = {};
  new Function("module", await bundle("src/launch/packed-script.ts", "cjs"))(packer);
  return packer.exports.packScript(await minified(code));
}

/** Writes a module with one constant, and returns its value. Shrinking costs seconds, so it is not repeated for the same input. */
async function writeBundle(name, declaration, entry, shrink, otherInput = "") {
  const bundled = await bundle(entry);
  const hash = hashOf(JSON.stringify([bundled, otherInput, readFileSync(inPackage("scripts/generate.mjs"), "utf8")]));
  const start = `// ${hash}\nexport const ${declaration} = `;
  const path = inPackage(`src/generated/${name}.ts`);
  const written = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (written.startsWith(start)) return JSON.parse(written.slice(start.length, -";\n".length));
  const value = await shrink(bundled);
  writeWhole(path, `${start}${JSON.stringify(value)};\n`);
  return value;
}

/** Returns the classic script. */
export async function generate() {
  await writePackingKernel();
  const unpacker = await writeBundle("unpacker", "UNPACKER_SOURCE: string", "src/launch/unpacker.ts", minified);
  await writeBundle("worker", "PACKED_WORKER", "src/worker/main.ts", packed, unpacker);
  return writeBundle("script", "SCRIPT_SOURCE: string", "src/index.ts", minified);
}
