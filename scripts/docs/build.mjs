// `npm run docs`: builds the manual as a site in site/, and fails if a link in it is broken.
import { fileURLToPath } from "node:url";
import { bootstrap } from "../bootstrap.mjs";

await bootstrap();
const { writeSite } = await import("./site.mjs");
const folder = new URL("../../site/", import.meta.url);
const { count, faults } = writeSite(fileURLToPath(folder));
for (const fault of faults) console.error(`error: ${fault}`);
console.log(`Wrote ${count} pages. Open ${folder}index.html`);
process.exitCode = faults.length > 0 ? 1 : 0;
