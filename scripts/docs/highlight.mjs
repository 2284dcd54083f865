import hljs from "highlight.js/lib/common";
import latex from "highlight.js/lib/languages/latex";
import matlab from "highlight.js/lib/languages/matlab";

hljs.registerLanguage("latex", latex);
hljs.registerLanguage("matlab", matlab);

export const escapeHtml = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

export function highlight(code, language) {
  if (language === "sh") return highlightShell(code);
  return hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escapeHtml(code);
}

/** Commands wrap to fit the screen, so each is a block, and an option and its value are never parted. */
function highlightShell(code) {
  const commands = code.replace(/ *\\\n */g, " ").split("\n");
  return commands
    .map((command) => {
      const words = command.replace(
        /#.*|(--[\w-]+|-o)( (?!--|#)(?:'[^']*'|"[^"]*"|\S+))?|\S+/g,
        (word, flag, value) => {
          if (word.startsWith("#")) return `<span class="hljs-comment">${escapeHtml(word)}</span>`;
          const html = flag ? `<span class="hljs-attr">${flag}</span>${escapeHtml(value ?? "")}` : escapeHtml(word);
          return `<span class="word">${html}</span>`;
        },
      );
      return `<span class="command">${words}\n</span>`;
    })
    .join("");
}
