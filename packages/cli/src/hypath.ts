#!/usr/bin/env node
import { run } from "./run.js";
import { processTerminal } from "./terminal.js";

// Work that was left hanging must not pass for success.
process.exitCode = 1;
run(process.argv.slice(2), processTerminal()).then((code) => {
  process.exitCode = code;
});
