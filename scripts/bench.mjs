// `npm run bench -- [suite] [arguments]`. With no suite, all of them in turn.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { bootstrap } from "./bootstrap.mjs";

const suites = readdirSync("bench")
  .filter((file) => file.endsWith(".mjs") && file !== "timing.mjs")
  .map((file) => file.replace(".mjs", ""));
const [chosen, ...args] = process.argv.slice(2);
if (chosen !== undefined && !suites.includes(chosen)) {
  console.error(`error: there is no benchmark "${chosen}". The suites are ${suites.join(", ")}.`);
  process.exit(2);
}

await bootstrap();
const { build } = await import("esbuild");
for (const suite of chosen ? [chosen] : suites) {
  // A suite is bundled with the packages' sources, and left beside its own so that its other imports still resolve.
  const outfile = `bench/${suite}.bundle.js`;
  await build({
    entryPoints: [`bench/${suite}.mjs`],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    external: ["../packages/viewer/scripts/*", "esbuild", "recast-navigation"],
  });
  console.log(`## ${suite}\n`);
  const { status } = spawnSync(process.execPath, [outfile, ...args], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
