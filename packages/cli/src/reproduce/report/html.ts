import manifest from "../../../package.json" with { type: "json" };
import type { Picture, Table } from "../experiment.js";
import { type Result, verdictOf } from "../result.js";
import { type Cell, layoutOf } from "./layout.js";
import { STYLES } from "./styles.js";

export interface Drawing extends Picture {
  readonly svg: string;
  /** The extension of its own file. */
  readonly format: string;
}

export interface Chapter {
  readonly result: Result;
  readonly drawings: readonly Drawing[];
}

/** One page that needs no script, network or other file. */
export function reportHtml(chapters: readonly Chapter[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Shortest paths in planar domains, recomputed</title>
<style>${STYLES}</style>
</head>
<body>
<header>
<p class="source">Recomputed by hypath ${manifest.version}</p>
<h1>Shortest paths in planar domains with hyperbolic type metrics</h1>
<p>The experiments of the paper by Shuliang Gao, Anni Hakanen, Antti Rasila and Matti Vuorinen,
<a href="https://arxiv.org/abs/2512.17211">arXiv:2512.17211</a>. The tables have up to three columns for a quantity:</p>
<dl>
<div><dt>printed</dt><dd>What the paper prints. These are the only stored values.</dd></div>
<div><dt>grid</dt><dd>What the paper's graph gives, computed anew with its Algorithms 1 and 2.</dd></div>
<div><dt>exact</dt><dd>What the true geodesics give, computed with no grid.</dd></div>
</dl>
<p>A printed value is reproduced if ours rounds to it in every digit. One that is not is <mark>marked</mark>, and a note
under its table gives the cause, or says that it is not known. Unless a section says otherwise, an edge weighs its length
over the smaller clearance of its ends, and each end point is moved to the nearest node.</p>
${contents(chapters.map(({ result }) => result))}
</header>
<main>
${chapters.map(chapter).join("\n")}
</main>
</body>
</html>
`;
}

/** Escapes a text, lowers its subscripts, and keeps each equation on one line. */
function html(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/_(.)/gu, "<sub>$1</sub>")
    .replaceAll(" = ", "&nbsp;=&nbsp;");
}

function contents(results: readonly Result[]): string {
  const rows = results.map((result) => {
    const link = `<a href="#${result.name}">${html(result.title)}</a>`;
    return `<tr><td>${link}</td><td>${html(result.source)}</td><td>${verdictOf([result])}</td></tr>`;
  });
  const total = `<tfoot><tr><td>All</td><td></td><td>${verdictOf(results)}</td></tr></tfoot>`;
  return `<table class="contents">
<thead><tr><th>Experiment</th><th>In the paper</th><th>Values reproduced</th></tr></thead>
<tbody>${rows.join("\n")}</tbody>${results.length > 1 ? total : ""}
</table>`;
}

function chapter({ result: { name, title, source, setting, tables, remarks }, drawings }: Chapter): string {
  return `<section id="${name}">
<div class="opening"><h2>${html(title)}</h2>
<p class="source">${html(source)}</p>
<p>${html(setting)}</p></div>
${tables.map(comparisons).join("\n")}
<ul>${remarks.map((remark) => `<li>${html(remark)}</li>`).join("\n")}</ul>
<div class="figures">${drawings.map(figure).join("\n")}</div>
</section>`;
}

function comparisons(table: Table): string {
  const { inputs, quantities, rows, notes } = layoutOf(table);
  const names = [
    ...inputs.map((input) => `<th rowspan="2">${html(input)}</th>`),
    ...quantities.map(({ name, sources }) => `<th colspan="${sources.length}" class="quantity">${html(name)}</th>`),
  ];
  const sources = quantities.flatMap((quantity) =>
    quantity.sources.map((source) => `<th class="${source}">${source}</th>`),
  );
  return `<div class="comparisons">
<h3>${html(table.caption)} <a href="${table.name}.csv" class="file">CSV</a></h3>
<div class="scrolls"><table>
<thead><tr>${names.join("")}</tr><tr class="sources">${sources.join("")}</tr></thead>
<tbody>${rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("\n")}</tbody>
</table></div>
${notes.map(({ mark, text }) => `<p class="note"><b>${mark}</b> ${html(text)}</p>`).join("\n")}
</div>`;
}

function cell({ text, source, mark }: Cell): string {
  const content = mark ? `<mark>${html(text)}</mark><sup>${mark}</sup>` : html(text);
  return `<td class="${source ?? "input"}">${content}</td>`;
}

function figure({ name, caption, size, svg, format }: Drawing): string {
  const labelled = svg.replace("<svg", `<svg aria-labelledby="caption-${name}"`);
  const file = `<a href="${name}.${format}" class="file">${format.toUpperCase()}</a>`;
  return `<figure class="${size}">${labelled}<figcaption id="caption-${name}">${html(caption)}&nbsp;${file}</figcaption></figure>`;
}
