// What surrounds each page: the bar, the contents, the page's outline and the links to its neighbours.
import { escapeHtml } from "./highlight.mjs";

export function layOut(page, chapters) {
  const body = page.sections.map(({ depth, html }) => `<section class="level-${depth}">${html}</section>`).join("\n");
  const isHome = page.file === "index.html";
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${isHome ? "hypath" : `${escapeHtml(page.title)} · hypath`}</title>
<link rel="icon" href="logo.svg">
<link rel="stylesheet" href="site.css">
<script defer src="site.js"></script>
${body.includes("<hypath-viewer") ? '<script defer src="hypath-viewer.js"></script>' : ""}
</head>
<body class="page-${page.kind}">
<a class="skip" href="#content">Skip to the text</a>
<header>
<a class="home" href="index.html"><img src="logo.svg" alt="">hypath</a>
<button class="find" type="button">Search <kbd>/</kbd></button>
<a class="shortcut" href="gallery.html">Gallery</a>
<a class="shortcut" href="hypath-viewer.html">Open the viewer</a>
<button class="menu" type="button" aria-expanded="false" aria-controls="contents">Menu</button>
</header>
<div class="columns">
<nav id="contents" aria-label="Contents"><a class="to-viewer" href="hypath-viewer.html">Open the viewer</a>${contentsList(page, chapters)}</nav>
<main id="content"><article>${body}</article>${neighbours(page, chapters)}</main>
<nav class="outline" aria-label="On this page">${outline(page)}</nav>
</div>
<dialog aria-label="Search">
<form method="dialog"><input type="search" placeholder="Search the manual and the API" aria-label="Search" autocomplete="off"><button type="button">Close</button></form>
<ol aria-live="polite"></ol>
</dialog>
</body>
</html>
`;
}

function contentsList(current, chapters) {
  const link = ({ file, title }) =>
    `<li><a href="${file}"${file === current.file ? ' aria-current="page"' : ""}>${escapeHtml(title)}</a></li>`;
  return chapters.map(({ title, pages }) => `<h2>${title}</h2><ul>${pages.map(link).join("")}</ul>`).join("");
}

function outline({ sections, kind }) {
  const listed = sections.filter(({ depth }) => depth === 2 || (depth === 3 && kind !== "api"));
  if (listed.length < 2) return "";
  const link = ({ depth, id, title }) => `<li class="level-${depth}"><a href="#${id}">${escapeHtml(title)}</a></li>`;
  return `<h2>On this page</h2><ul>${listed.map(link).join("")}</ul>`;
}

function neighbours(current, chapters) {
  const order = chapters.flatMap(({ pages }) => pages);
  const index = order.findIndex(({ file }) => file === current.file);
  const link = (page, rel, word) =>
    page ? `<a rel="${rel}" href="${page.file}"><small>${word}</small>${escapeHtml(page.title)}</a>` : "";
  return `<footer>${link(order[index - 1], "prev", "Previous")}${link(order[index + 1], "next", "Next")}</footer>`;
}
