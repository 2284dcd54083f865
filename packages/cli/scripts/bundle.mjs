import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * Writes the executable hypath.js to a folder, with the worker's script and the lazily loaded chunks beside it.
 * With `standalone`, the workspace's sources and commander are bundled too. The writers of PNG and PDF stay
 * outside, since they read files of their own packages.
 */
export async function bundle(outdir, { standalone = false } = {}) {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: { hypath: inPackage("src/hypath.ts"), "pair-worker": inPackage("src/batch/pair-worker.ts") },
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // V8 can abort the process if a worker is stopped while its modules wait, so this makes any such await a build error.
    supported: { "top-level-await": false },
    ...(standalone
      ? {
          tsconfig: inPackage("../../tsconfig.json"),
          external: ["@resvg/resvg-wasm", "fontkit", "pdfkit"],
          // commander is CommonJS.
          banner: {
            js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
          },
        }
      : { tsconfig: inPackage("../../tsconfig.base.json"), packages: "external" }),
  });
}
