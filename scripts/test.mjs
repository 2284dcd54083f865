// `npm test`, or `npm test -- <arguments for vitest>`.
import { bootstrap } from "./bootstrap.mjs";

await bootstrap();
process.argv.splice(2, 0, "run");
await import("../node_modules/vitest/vitest.mjs");
