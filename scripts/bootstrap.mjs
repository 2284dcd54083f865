// Installs and builds whatever is missing or out of date, with nothing but Node and npm.
// It leaves standard input and standard output alone: they belong to the command that follows.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { fingerprint } from "./fingerprint.mjs";
import { withLock } from "./lock.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const STATE = join(ROOT, ".turbo", "bootstrap");
const NOT_SOURCES = ["node_modules", "dist", "generated", "test", ".turbo", "README.md", "CHANGELOG.md"];

const inRoot = (...names) => names.map((name) => join(ROOT, name));
const PACKAGES = readdirSync(join(ROOT, "packages"))
  .map((name) => join(ROOT, "packages", name))
  .filter((folder) => existsSync(join(folder, "package.json")));
const inPackages = (...names) => PACKAGES.flatMap((folder) => names.map((name) => join(folder, name)));

const MANIFESTS = [...inRoot("package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"), ...inPackages("package.json")];
const BUILD_SETTINGS = inRoot("turbo.json", "tsconfig.json", "tsconfig.base.json", "scripts/build-package.mjs");

const STEPS = [
  {
    name: "install",
    notice: "Installing dependencies…",
    inputs: () => `${process.platform} ${process.arch} ${fingerprint(MANIFESTS)}`,
    // The second file is what `npm install` leaves behind when it rearranges pnpm's folders.
    outputs: () =>
      fingerprint(inRoot("node_modules/.modules.yaml", "node_modules/.package-lock.json")) +
      inPackages("node_modules").map(existsSync),
    pnpm: ["install", "--prod=false", "--ignore-scripts", "--config.confirmModulesPurge=false"],
  },
  {
    name: "build",
    notice: "Building hypath…",
    inputs: () => fingerprint([...MANIFESTS, ...BUILD_SETTINGS, ...PACKAGES], NOT_SOURCES),
    outputs: () => fingerprint(inPackages("dist", "src/generated")),
    pnpm: ["exec", "turbo", "run", "build", "--output-logs=errors-only"],
  },
];

/** Ends the process with a message and exit code 1 if a step fails. */
export async function bootstrap() {
  if (STEPS.every(isDone)) return;
  try {
    await withLock(join(STATE, "lock"), () => {
      for (const step of STEPS) if (!isDone(step)) perform(step);
    });
  } catch (error) {
    console.error(`error: ${error.message}`);
    process.exit(1);
  }
}

function isDone({ name, inputs, outputs }) {
  const stamp = join(STATE, name);
  return existsSync(stamp) && readFileSync(stamp, "utf8") === `${inputs()} ${outputs()}`;
}

function perform({ name, notice, inputs, outputs, pnpm }) {
  console.error(notice);
  // Taken first, so that a file saved during the step counts as changed.
  const before = inputs();
  const { status, stdout, stderr, error } = runPnpm(pnpm);
  if (status !== 0) {
    console.error(error?.message ?? stdout + stderr);
    throw new Error(`the ${name} failed. Its output is above.`);
  }
  mkdirSync(STATE, { recursive: true });
  writeFileSync(join(STATE, name), `${before} ${outputs()}`);
}

/** npx fetches the pinned pnpm once, and puts it on the PATH, where turbo looks for it. */
function runPnpm(args) {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  // An npm that installs hypath globally passes these down, and they would redirect this install too.
  const inherited = Object.entries(process.env).filter(([key]) => !/^npm_config_(global|prefix|location)$/i.test(key));
  return spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: ROOT,
    env: {
      ...Object.fromEntries(inherited),
      npm_config_loglevel: "warn",
      TURBO_TELEMETRY_DISABLED: "1",
      TURBO_NO_UPDATE_NOTIFIER: "1",
      DO_NOT_TRACK: "1",
    },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    shell: process.platform === "win32",
  });
}
