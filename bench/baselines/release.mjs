// The library as it was at an earlier commit, to time the present one against.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const ENTRY = `
export { createDomain, geodesic } from "./packages/geometry/src/index.ts";
export { hyperbolic } from "./packages/conformal/src/index.ts";`;

/** Built once, under node_modules/.cache. Undefined in a clone that does not have the commit. */
export async function libraryAt(commit) {
  const root = resolve(`node_modules/.cache/hypath-${commit}`);
  const outfile = `${root}/library.mjs`;
  if (!existsSync(outfile)) {
    const archive = spawnSync("git", ["archive", commit], { maxBuffer: 2 ** 28 });
    if (archive.status !== 0) return undefined;
    mkdirSync(root, { recursive: true });
    execFileSync("tar", ["-x", "-C", root], { input: archive.stdout });
    for (const name of ["core-as", "geometry"]) {
      const [own, link] = [".", root].map((base) => resolve(base, "packages", name, "node_modules"));
      if (!existsSync(link)) symlinkSync(own, link);
    }
    execFileSync(process.execPath, [`${root}/packages/core-as/scripts/build-kernels.mjs`]);
    const sources = (name, file = "index") => `${root}/packages/${name}/src/${file}.ts`;
    const alias = {
      "@hypath/core-as": sources("core-as"),
      "@hypath/core-as/internal": sources("core-as", "internal"),
      "@hypath/geometry": sources("geometry"),
      "@hypath/geometry/internal": sources("geometry", "internal"),
    };
    const stdin = { contents: ENTRY, resolveDir: root };
    const { build } = createRequire(import.meta.url)("esbuild");
    await build({ stdin, alias, outfile, bundle: true, format: "esm", platform: "node", target: "es2022" });
  }
  return import(pathToFileURL(outfile).href);
}
