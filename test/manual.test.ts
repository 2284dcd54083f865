import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";

const read = (page) => readFileSync(page, "utf8");
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"))].map(([, code]) => code);
const promisedOutput = (code) =>
  [...code.matchAll(/^(?:console\.log|print)\(.*(?:\/\/|#) (.*)$/gm)].map(([, line]) => `${line}\n`).join("");

test.each([
  "README.md",
  "docs/library.md",
  "docs/maps.md",
  "docs/weights.md",
  "docs/comparison.md",
  "packages/geometry/README.md",
])("the examples in %s print what they say", (page) => {
  const examples = blocksOf(page, "js");
  expect(examples.length).toBeGreaterThan(0);
  for (const contents of examples) {
    const stdin = { contents, resolveDir: process.cwd() };
    const [bundle] = buildSync({ stdin, bundle: true, write: false, tsconfig: "tsconfig.json" }).outputFiles;
    expect(execFileSync(process.execPath, { input: bundle.text, encoding: "utf8" })).toBe(promisedOutput(contents));
  }
});

test("every link between the pages leads somewhere", () => {
  const pages = [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+\.\w+)(?:#[\w-]+)?\)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(targets.length).toBeGreaterThan(pages.length);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

// Only `npm test` is sure to have built the clone.
describe.runIf(process.env.npm_lifecycle_event === "test")("the README's commands", () => {
  const folder = mkdtempSync(join(tmpdir(), "hypath-manual-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  cpSync("docs/examples", join(folder, "docs/examples"), { recursive: true });
  const commands = blocksOf("README.md", "sh").flatMap((block) => block.match(/^npm start .*/gm));

  test.each(commands)("%s", (command) => {
    const args = command.split(" ").slice(1);
    execFileSync("npm", ["--prefix", process.cwd(), ...args], { cwd: folder, stdio: "pipe" });
    expect(existsSync(join(folder, args[args.indexOf("--output") + 1]))).toBe(true);
  });

  test("the call from Python", () => {
    const [code] = blocksOf("README.md", "python");
    expect(execFileSync("python3", ["-c", code], { encoding: "utf8" })).toBe(promisedOutput(code));
  });
});
