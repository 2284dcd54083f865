// `npm start -- <arguments>`. The command runs in this process, so its streams, signals and exit code are its own.
import { bootstrap } from "./bootstrap.mjs";

await bootstrap();
// npm moves to the root of the clone, but relative paths are meant from where the user stands.
if (process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
await import("../packages/cli/dist/hypath.js");
