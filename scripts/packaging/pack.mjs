// `npm run tarballs`: packs the five packages into tarballs/, from which any project can install them.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { bootstrap } from "../bootstrap.mjs";
import { pnpm, ROOT } from "./tools.mjs";

await bootstrap();
const folder = join(ROOT, "tarballs");
rmSync(folder, { recursive: true, force: true });
pnpm(ROOT, ["--filter", "./packages/*", "pack", "--pack-destination", folder]);
console.log(`Packed. In your project, run: npm install ${join(folder, "*.tgz")}`);
