// Writes the site. Its pages are plain files that link to each other, so it needs neither a server nor a network.
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { apiPages } from "./api.mjs";
import { layOut } from "./layout.mjs";
import { brokenLinks } from "./links.mjs";
import { contents, PAGES, ROOT } from "./manual.mjs";
import { addressOf, renderPage, textOf } from "./markdown.mjs";

const COPIED = [
  "scripts/docs/assets/logo.svg",
  "packages/viewer/dist/hypath-viewer.js",
  "packages/viewer/dist/hypath-viewer.html",
];

/** Returns the number of pages, and the faults that were found in them. */
export function writeSite(folder) {
  const listed = contents();
  const paths = ["README.md", ...listed.flatMap(({ pages }) => pages.map(({ path }) => path))];
  const manual = paths.map(renderPage);
  const api = apiPages();
  const pages = [...manual, ...api];
  const chapters = [
    ...listed.map(({ title, pages }) => ({
      title,
      pages: pages.map(({ title, path }) => ({ title, file: addressOf(path) })),
    })),
    { title: "API reference", pages: api },
  ];
  chapters[0].pages.unshift({ title: "Overview", file: "index.html" });

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const page of pages) writeFileSync(join(folder, page.file), layOut(page, chapters));
  writeFileSync(
    join(folder, "search-index.js"),
    `window.manualSections = ${JSON.stringify(pages.flatMap(searchable))};`,
  );
  for (const path of COPIED) cpSync(join(ROOT, path), join(folder, path.split("/").at(-1)));
  for (const path of new Set(manual.flatMap(({ linked }) => [...linked])))
    if (!path.endsWith(".md") && existsSync(join(ROOT, path)))
      cpSync(join(ROOT, path), join(folder, addressOf(path)), { recursive: true });
  cpSync(join(ROOT, "node_modules/@fontsource-variable/source-sans-3/LICENSE"), join(folder, "fonts/LICENSE"));
  buildSync({
    entryPoints: ["site.js", "site.css"].map((name) => join(ROOT, "scripts/docs/assets", name)),
    outdir: folder,
    bundle: true,
    minify: true,
    target: ["es2022", "chrome111", "firefox111", "safari16"],
    loader: { ".woff2": "file" },
    assetNames: "fonts/[name]",
  });

  const unlisted = PAGES.filter((path) => path.startsWith("docs/") && !paths.includes(path));
  const files = pages.map(({ file }) => file);
  const faults = [...unlisted.map((path) => `${path} is not in the README's contents`), ...brokenLinks(folder, files)];
  return { count: pages.length, faults };
}

function searchable({ title: page, file, sections }) {
  return sections.map(({ id, title, html }) => ({ page, title, address: `${file}#${id}`, text: textOf(html) }));
}
