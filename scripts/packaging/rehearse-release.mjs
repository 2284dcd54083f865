// `npm run release:rehearse`: versions and publishes a clone of the last commit to a registry on loopback, then installs from it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { installedProject, PACKAGES, pnpm, ROOT, readManifest, run, scratchFolder, tryCommand } from "./tools.mjs";

const scratch = scratchFolder();

async function freeAddress() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return `127.0.0.1:${port}`;
}

/** It has no uplinks, so nothing that is published can go further. */
async function startRegistry(address) {
  const home = installedProject(join(scratch, "registry"), { dependencies: { verdaccio: "6.8.0" } });
  const config = {
    storage: "storage",
    web: { enable: false },
    packages: { "@hypath/*": { access: "$all", publish: "$all" } },
  };
  writeFileSync(join(home, "config.yaml"), JSON.stringify(config));
  const args = ["node_modules/verdaccio/bin/verdaccio", "--config", "config.yaml", "--listen", address];
  const server = spawn(process.execPath, args, { cwd: home, stdio: "ignore" });
  server.unref();
  process.prependListener("exit", () => server.kill());
  for (let attempt = 0; attempt < 300; attempt++) {
    if (await fetch(`http://${address}/-/ping`).catch(() => false)) return;
    await sleep(200);
  }
  throw new Error("the registry did not start");
}

/** Returns the new version. A changeset of its own makes sure that there is one. */
function version(clone) {
  run(scratch, ["git", "clone", "--quiet", ROOT, clone]);
  run(clone, ["npm", "run", "setup"]);
  writeFileSync(join(clone, ".changeset/rehearsal.md"), '---\n"@hypath/geometry": patch\n---\n\nA rehearsal.\n');
  run(clone, ["npm", "run", "release:version"]);
  const versions = new Set(PACKAGES.map((name) => readManifest(join(clone, "packages", name)).version));
  assert.equal(versions.size, 1, "the packages have different versions");
  run(clone, ["npm", "run", "setup"]);
  return [...versions][0];
}

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
const address = await freeAddress();
const registry = `http://${address}/`;
const clone = join(scratch, "clone");
const released = version(clone);
await startRegistry(address);
appendFileSync(join(clone, ".npmrc"), `@hypath:registry=${registry}\n//${address}/:_authToken=rehearsal\n`);
const changeset = join(clone, "node_modules/.bin/changeset");
pnpm(clone, ["exec", "env", `npm_config_registry=${registry}`, changeset, "publish", "--no-git-tag"]);

const project = installedProject(join(scratch, "user"), { dependencies: { "@hypath/cli": released } }, [
  `--@hypath:registry=${registry}`,
]);
for (const name of PACKAGES) assert.equal(readManifest(join(project, "node_modules/@hypath", name)).version, released);
tryCommand(project);
assert.equal(run(project, ["node_modules/.bin/hypath", "--version"]).trim(), released);
console.log(`version ${released} of all five packages was published on loopback, installed, and works`);
