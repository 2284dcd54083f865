// A Markdown page as HTML, cut into sections at its headings.
import { posix } from "node:path";
import { Marked } from "marked";
import { escapeHtml, highlight } from "./highlight.mjs";
import { read, resolveFrom } from "./manual.mjs";

/** A picture that is followed by `<!-- viewer: attributes -->` becomes a live viewer. Other readers ignore the comment. */
const LIVE_PICTURE = /^!\[(.*)\]\((.*)\)\n+<!-- viewer: (.*) -->$/gm;

export const renderComment = (comment) =>
  new Marked({ renderer: { html: ({ text }) => escapeHtml(text) } }).parse(comment);

/** Where a file of the repository is in the site. */
export function addressOf(path) {
  if (path === "README.md") return "index.html";
  return path
    .replace(/^docs\//, "")
    .replace(/^packages\/(.*)\/README\.md$/, "$1.md")
    .replace(/\.md$/, ".html");
}

/** GitHub's rule, so that one link serves both there and here. */
const slugOf = (title) =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

export function renderPage(path) {
  const linked = new Set();
  const address = (href) => {
    if (/^(#|\w+:)/.test(href)) return href;
    const [target, ...fragment] = href.split("#");
    linked.add(resolveFrom(path, target));
    return [addressOf(resolveFrom(path, target)), ...fragment].join("#");
  };
  const parser = new Marked({
    walkTokens(token) {
      if (token.type === "link" || token.type === "image") token.href = address(token.href);
      if (token.type === "text") token.text = token.text.replace(/(\d) (ms|µs|s|m|km|kB|MB|GB)\b/g, "$1\u00a0$2");
    },
    renderer: {
      code: ({ text, lang }) => `<pre class="${lang}"><code>${highlight(text, lang ?? "")}</code></pre>`,
      codespan: ({ text }) => `<code${text.length <= 24 ? ' class="short"' : ""}>${escapeHtml(text)}</code>`,
      paragraph({ tokens }) {
        if (tokens.length > 1 || tokens[0].type !== "image") return false;
        const [{ href, text }] = tokens;
        return `<figure><a href="${href}"><img src="${href}" alt="${escapeHtml(text)}"></a></figure>`;
      },
    },
  });

  const source = read(path).replace(LIVE_PICTURE, (_, text, href, attributes) =>
    liveViewer(path, attributes, `<img src="${address(href)}" alt="${escapeHtml(text)}">`),
  );
  const tokens = parser.lexer(source);
  parser.walkTokens(tokens, parser.defaults.walkTokens);

  const sections = [];
  const slugs = [];
  for (const token of tokens) {
    if (token.type !== "heading") {
      const html = parser.parser([token]);
      sections.at(-1).html += token.type === "table" ? labelledTable(html) : html;
      continue;
    }
    const title = token.text.replaceAll("`", "");
    const repeats = slugs.filter((slug) => slug === slugOf(title)).length;
    slugs.push(slugOf(title));
    const id = slugOf(title) + (repeats ? `-${repeats}` : "");
    const { depth } = token;
    const html = `<h${depth} id="${id}"><a href="#${id}">${parser.parseInline(token.text)}</a></h${depth}>`;
    sections.push({ depth, id, title, html });
  }
  const file = addressOf(path);
  return { title: sections[0].title, file, kind: posix.basename(file, ".html"), sections, linked };
}

/** A page that is opened as a file may not fetch another, so the domain that `src` names is written into it. */
function liveViewer(page, attributes, fallback) {
  const inlined = attributes.replace(
    /\bsrc="(.*?)"/,
    (_, file) => `domain="${escapeHtml(read(resolveFrom(page, file)).replace(/\s+/g, " "))}"`,
  );

  return `<figure class="live"><hypath-viewer ${inlined}></hypath-viewer><noscript>${fallback}</noscript></figure>\n`;
}

/** On a phone, a table of prose is set as a list, in which each cell needs its column's name. One of figures scrolls. */
function labelledTable(html) {
  const names = [...html.matchAll(/<th\b[^>]*>(.*?)<\/th>/g)].map(([, name]) => name.replace(/<[^>]*>/g, ""));
  const cells = [...html.matchAll(/<td\b[^>]*>(.*?)<\/td>/g)].map(([, cell]) => textOf(cell));
  const isProse = cells.some((cell) => cell.length > 44);
  let cell = 0;
  const labelled =
    names.length > 2 ? html.replace(/<td\b/g, () => `<td data-name="${names[cell++ % names.length]}"`) : html;
  const shape = isProse ? " prose" : names.length > 3 ? " wide" : "";
  return `<div class="table${shape}" tabindex="0">${labelled}</div>`;
}

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", "#x27": "'" };

export const textOf = (html) =>
  html
    .replace(/<(figure|h\d)\b.*?<\/\1>/gs, "")
    .replace(/<\/(td|th|p|li|pre)>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(amp|lt|gt|quot|#39|#x27);/g, (_, name) => ENTITIES[name])
    .replace(/\s+/g, " ")
    .trim();
