// Runs every example of the manual. A page's examples run in order, in one folder, as a reader would type them.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { format } from "node:util";
import { createDomain } from "@hypath/geometry";
import { API, formatDiagnostics } from "typescript/sync";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { run } from "../../packages/cli/src/run.js";
import { fakeTerminal } from "../../packages/cli/test/support/in-process.js";
import { commandsOf, exampleFolder, examplesOf, outputsOf, PAGES, ROOT } from "../../scripts/docs/manual.mjs";
import { closeBrowser, hasBrowser, runInBrowser } from "./browser.js";
import { missingLines, promisedLines } from "./promises.js";

const WORK = join(ROOT, ".turbo", `manual-${process.pid}`);
const has = (program) => !spawnSync("sh", ["-c", `command -v ${program}`]).status;
const needsBrowser = ({ language, code }) => language === "html" || /\bdocument\./.test(code);
const NEEDED_PROGRAM = { python: "python3", matlab: "octave-cli", latex: "pdflatex" };

let saved = 0;
function save(code, extension) {
  const path = join(WORK, `example${saved++}.${extension}`);
  writeFileSync(path, code);
  return path;
}

/** Other languages find `hypath` on the PATH, as they do once it is installed. */
function runProgram(program, args) {
  const env = { ...process.env, PATH: `${WORK}${delimiter}${process.env.PATH}` };
  return execFileSync(program, args, { env, encoding: "utf8", stdio: "pipe" });
}

/** In this process, which is faster, except for a batch: its worker threads need the built files. */
async function hypath(args) {
  if (args[0] === "distances") {
    const { status, stdout, stderr } = spawnSync(join(WORK, "hypath"), args, { encoding: "utf8" });
    return { code: status, stdout, stderr };
  }
  const interrupts = new AbortController();
  const { terminal, seen } = fakeTerminal({ interrupts });
  const serves = args[0] === "view" && outputsOf(args).length === 0;
  const watch = serves && setInterval(() => seen.stdout && interrupts.abort(), 20);
  const code = await run(serves ? [...args, "--no-open"] : args, terminal);
  clearInterval(watch);
  return { code, ...seen };
}

async function runCommands(example) {
  let printed = "";
  for (const args of commandsOf(example)) {
    const { code, stdout, stderr } = await hypath(args);
    // An example may show a refusal.
    const expected = /^error: /m.test(example.output ?? "") ? [1, 2] : [0];
    expect(expected, `hypath ${args.join(" ")}\n${stderr}`).toContain(code);
    if (code === 0) expect(outputsOf(args).filter((file) => !existsSync(file))).toEqual([]);
    printed += stderr + stdout;
  }
  return printed;
}

async function runModule({ code, language }) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  try {
    await import(save(code, language));
    return log.mock.calls.map((args) => format(...args)).join("\n");
  } finally {
    log.mockRestore();
  }
}

/** Each returns what the example printed. */
const RUNNERS = {
  sh: runCommands,
  js: runModule,
  ts: runModule,
  json: ({ code }) => void createDomain(JSON.parse(code)),
  python: ({ code }) => runProgram("python3", ["-c", code]),
  matlab: ({ code }) => runProgram("octave-cli", ["--quiet", "--norc", "--no-history", save(code, "m")]),
  latex: ({ code }) => runProgram("pdflatex", ["-halt-on-error", "-interaction=batchmode", save(code, "tex")]),
};

beforeAll(() => {
  mkdirSync(WORK, { recursive: true });
  const launcher = `#!/bin/sh\nexec "${process.execPath}" "${ROOT}packages/cli/dist/hypath.js" "$@"\n`;
  writeFileSync(join(WORK, "hypath"), launcher, { mode: 0o755 });
});
afterAll(async () => {
  await closeBrowser();
  rmSync(WORK, { recursive: true });
});

describe.each(PAGES)("%s", (page) => {
  let folder: string;
  beforeAll(() => {
    folder = exampleFolder();
    process.chdir(folder);
  });
  afterAll(() => {
    process.chdir(ROOT);
    rmSync(folder, { recursive: true });
  });

  // The packaging checks run what only installs, and what needs React.
  const examples = examplesOf(page).filter((example) =>
    example.language === "sh" ? commandsOf(example).length > 0 : example.language !== "tsx",
  );
  if (examples.length === 0) test.skip("has no examples");
  for (const example of examples) {
    const { language, code } = example;
    const canRun = needsBrowser(example) ? hasBrowser : !NEEDED_PROGRAM[language] || has(NEEDED_PROGRAM[language]);
    test.runIf(canRun)(
      `${language}: ${
        code
          .replace(/^import .*/gm, "")
          .trim()
          .slice(0, 70)
          .split("\n")[0]
      }`,
      async () => {
        const runner = needsBrowser(example) ? runInBrowser : RUNNERS[language];
        expect(runner, "a block is an example in a known language, or text").toBeDefined();
        const printed = (await runner(example)) ?? "";
        expect(missingLines(promisedLines(example), printed), `It printed:\n${printed}\n`).toEqual([]);
      },
    );
  }
});

test("the TypeScript examples compile", () => {
  const typed = PAGES.flatMap(examplesOf).filter(({ language }) => language === "ts");
  const files = typed.map(({ code, language }) => save(code, language));
  const control = save('import { createDomain } from "@hypath/geometry";\ncreateDomain({ outer: 1 });', "ts");
  const compilerOptions = { module: "preserve", noUnusedLocals: false, noUnusedParameters: false };
  const config = save(
    JSON.stringify({ extends: `${ROOT}tsconfig.json`, compilerOptions, include: [], files: [...files, control] }),
    "json",
  );
  const api = new API({ cwd: ROOT });
  try {
    const { options, fileNames } = api.parseConfigFile(config);
    const program = api.createProgram(fileNames, options);
    const faultsOf = (file) =>
      formatDiagnostics([...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)], api);
    expect(faultsOf(control)).toContain("is not assignable");
    expect(files.length).toBeGreaterThan(0);
    for (const [index, file] of files.entries()) expect(faultsOf(file), typed[index].page).toBe("");
  } finally {
    api.close();
  }
});
