// Builds the modules, and beside them the classic script and the standalone page.
import { writeFileSync } from "node:fs";
import { generate } from "./generate.mjs";
import { generateLettering } from "./lettering.mjs";

await generateLettering();
const script = await generate();
await import("../../../scripts/build-package.mjs");
const { viewerPage } = await import("../dist/page.js");
writeFileSync("dist/hypath-viewer.js", script);
writeFileSync("dist/hypath-viewer.html", viewerPage());
