import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PACKAGES = ["core-as", "geometry", "conformal", "viewer", "cli"];

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Returns the standard output. `npm run` passes its settings down, and they must not reach another project's npm. */
export function run(cwd, [command, ...args], env = {}) {
  const own = Object.entries(process.env).filter(
    ([key]) => !/^npm_(config_(loglevel|local_prefix)|package_|lifecycle_)/.test(key),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...Object.fromEntries(own), ...env },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed in ${cwd}\n${error?.message ?? stdout + stderr}`);
  return stdout;
}

export function pnpm(cwd, args, env) {
  return run(cwd, ["npx", "--yes", "--prefer-offline", readManifest(ROOT).packageManager, ...args], env);
}

/** A folder outside the checkout, which goes when the process does. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "hypath-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty project with the given additions to its manifest, installed by npm. */
export function installedProject(folder, manifest, flags = []) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  run(folder, ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...flags]);
  return folder;
}

/** The installed command solves, draws a PNG, and starts its workers. */
export function tryCommand(project) {
  const hypath = (...args) => run(project, [join(project, "node_modules/.bin/hypath"), ...args]);
  const { distance } = JSON.parse(
    hypath("geodesic", "octagon", "--from", "-2,0", "--to", "i", "--json", "--output", "a.png"),
  );
  assert.ok(Math.abs(distance - (1 + Math.PI / 2)) < 1e-12);
  assert.equal(readFileSync(join(project, "a.png"), "latin1").slice(1, 4), "PNG");
  hypath("geodesic", "hole", "--theme", "print", "--tex", "--label", "$z_1$", "--output", "a.pdf");
  assert.match(readFileSync(join(project, "a.pdf"), "latin1"), /^%PDF.*CMUSerif/s);
  writeFileSync(join(project, "pairs.csv"), "0,1,0,2\n".repeat(2000));
  assert.equal(
    hypath("distances", "half-plane", "--pairs", "pairs.csv", "--jobs", "2").match(/0\.693147/g).length,
    2000,
  );
  hypath("view", "disk", "--output", "a.html");
  assert.match(readFileSync(join(project, "a.html"), "utf8"), /<hypath-viewer/);
}
