#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { needsRestart, restart } from "./address-space.js";
import { run } from "./run.js";
import { processTerminal } from "./terminal.js";

// Work that was left hanging must not pass for success.
process.exitCode = 1;
const ended = needsRestart() ? restart(fileURLToPath(import.meta.url)) : run(process.argv.slice(2), processTerminal());
ended.then((code) => {
  process.exitCode = code;
});
