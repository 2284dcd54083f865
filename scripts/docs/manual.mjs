// The manual as data: its pages, their examples and their pictures. The site, the pictures and the tests all read it here.
import { cpSync, mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { marked } from "marked";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Paths are from the root of the repository, with forward slashes. */
export const read = (path) => readFileSync(join(ROOT, path), "utf8");
export const resolveFrom = (page, target) => posix.join(posix.dirname(page), target);

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
];

export function tokensOfType(tokens, type) {
  const found = [];
  marked.walkTokens(tokens, (token) => void (token.type === type && found.push(token)));
  return found;
}

/** The README's tables under "Manual" are the contents: `[{ title, pages: [{ title, path }] }]`, headed by their first cell. */
export function contents() {
  const manual = read("README.md").split(/^## Manual$/m)[1];
  return tokensOfType(marked.lexer(manual.split(/^## /m)[0]), "table").map(({ header, rows }) => ({
    title: header[0].text,
    pages: rows.map(([{ tokens }]) => ({ title: tokens[0].text, path: tokens[0].href })),
  }));
}

/** A page's blocks of code. A `text` block straight after another block is the `output` of that one. */
export function examplesOf(page) {
  const tokens = marked.lexer(read(page)).filter(({ type }) => type !== "space");
  return tokens.flatMap(({ type, lang, text }, index) => {
    if (type !== "code" || lang === "text") return [];
    const next = tokens[index + 1];
    return [{ page, language: lang, code: text, output: next?.lang === "text" ? next.text : undefined }];
  });
}

/** The calls of hypath in a shell example, each as its arguments, up to a comment, a pipe or a redirection. */
export function commandsOf({ language, code }) {
  if (language !== "sh") return [];
  return code
    .replaceAll("\\\n", " ")
    .split("\n")
    .flatMap((line) => line.match(/^(?:hypath|npm start --) (.*)/)?.[1] ?? [])
    .map((line) => {
      const words = [...line.matchAll(/'([^']*)'|"([^"]*)"|[#|>].*|(\S+)/g)];
      return words.flatMap(([, single, double, bare]) => single ?? double ?? bare ?? []);
    });
}

export const outputsOf = (args) => args.filter((_, index) => ["--output", "-o"].includes(args[index - 1]));

/** A new folder in which examples can run, whether they name their files from docs/examples or from the root. */
export function exampleFolder() {
  const folder = mkdtempSync(join(tmpdir(), "hypath-manual-"));
  for (const place of [".", "docs/examples"])
    cpSync(join(ROOT, "docs/examples"), join(folder, place), { recursive: true });
  return folder;
}

/**
 * Each picture that a page shows, with the commands that write its `source`: a file of the same name, or for a
 * screenshot NAME.png the viewer page NAME.html.
 */
export function pictures() {
  const commands = PAGES.flatMap(examplesOf).flatMap(commandsOf);
  const writing = (file) => commands.filter((args) => outputsOf(args).includes(file));
  const shown = PAGES.flatMap((page) =>
    tokensOfType(marked.lexer(read(page)), "image").map(({ href }) => resolveFrom(page, href)),
  );
  return [...new Set(shown)].map((path) => {
    const name = posix.basename(path);
    const source = writing(name).length > 0 ? name : name.replace(/\.png$/, ".html");
    return { path, name, source, commands: writing(source) };
  });
}
