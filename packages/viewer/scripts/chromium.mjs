// Finds and starts Chromium, for the browser tests and the benchmark.
import { chromium } from "playwright-core";
import { findProgram } from "./find-program.mjs";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const OFFLINE_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const NO_CHROMIUM = "Chromium was not found. Put it on PATH, or name it in CHROMIUM.";

export function findChromium() {
  return findProgram(process.env.CHROMIUM, NAMES);
}

export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM);
  return chromium.launch({ executablePath, args: OFFLINE_FLAGS });
}
