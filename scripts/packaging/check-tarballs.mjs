// `npm run check:tarballs`: packs each package, lints the tarball, and uses it from an empty project.
import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { bootstrap } from "../bootstrap.mjs";
import { REACT_TOOLS, tryReactApp } from "./react-app.mjs";
import { installedProject, PACKAGES, pnpm, ROOT, readManifest, run, scratchFolder, tryCommand } from "./tools.mjs";

const EXPECTED_FILE = /^package\/(package\.json|README\.md|CHANGELOG\.md|LICENSE|dist\/.*\.(js|d\.ts|html))$/;

await bootstrap();
const { build } = await import("esbuild");
const scratch = scratchFolder();
const tool = (name) => join(ROOT, "node_modules/.bin", name);
const tarballOf = (name) => join(scratch, `hypath-${name}-${readManifest(join(ROOT, "packages", name)).version}.tgz`);

function checkContents(name) {
  const files = run(scratch, ["tar", "-tzf", tarballOf(name)])
    .trim()
    .split("\n");
  assert.deepEqual(
    files.filter((file) => !EXPECTED_FILE.test(file)),
    [],
  );
  for (const file of ["README.md", "LICENSE"]) assert.ok(files.includes(`package/${file}`), `${name} lacks ${file}`);
  run(scratch, [tool("publint"), "run", "--strict", tarballOf(name)]);
}

/** Only this package is asked for. The others come from their tarballs if it depends on them. */
function install(name, folder = name, devDependencies = {}) {
  const sources = PACKAGES.map((each) => [`@hypath/${each}`, `file:${tarballOf(each)}`]);
  const own = ([key]) => key === `@hypath/${name}`;
  return installedProject(join(scratch, folder), {
    dependencies: Object.fromEntries(sources.filter(own)),
    devDependencies,
    overrides: Object.fromEntries(sources.filter((source) => !own(source))),
  });
}

/** The trial is type-checked with the declarations, run in Node, and bundled for a browser. */
async function tryLibrary(name, project) {
  copyFileSync(join(ROOT, "scripts/packaging/trials", `${name}.ts`), join(project, "trial.ts"));
  run(project, [tool("tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "trial.ts"]);
  run(project, [process.execPath, "trial.js"]);
  const outfile = join(project, "browser.js");
  await build({ entryPoints: [join(project, "trial.js")], outfile, bundle: true, platform: "browser", format: "esm" });
  run(project, [process.execPath, outfile]);
}

pnpm(ROOT, ["--filter", "./packages/*", "pack", "--pack-destination", scratch]);
for (const name of PACKAGES) {
  checkContents(name);
  const project = install(name);
  if (name === "cli") tryCommand(project);
  else await tryLibrary(name, project);
  console.log(`@hypath/${name} installs from its tarball and works`);
}
await tryReactApp(install("viewer", "react", REACT_TOOLS));
console.log("<hypath-viewer> works in a Vite and React app");
