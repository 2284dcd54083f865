import MiniSearch from "minisearch";

const MOST_RESULTS = 12;
const EXCERPT_LENGTH = 150;

export function enableSearch(dialog, opener) {
  const input = dialog.querySelector("input");
  const list = dialog.querySelector("ol");
  let index;

  const open = () => {
    index ??= loadIndex();
    dialog.showModal();
    input.select();
  };
  opener.addEventListener("click", open);
  addEventListener("keydown", (event) => {
    const isTyping = event.composedPath()[0].matches?.("input, textarea, select");
    const isShortcut = event.key === "k" ? event.ctrlKey || event.metaKey : event.key === "/" && !isTyping;
    if (!isShortcut || dialog.open) return;
    event.preventDefault();
    open();
  });

  input.addEventListener("input", async () => {
    const results = (await index).search(input.value).slice(0, MOST_RESULTS);
    list.replaceChildren(...results.map(resultItem));
    if (results.length === 0 && input.value.trim()) list.append(element("li", `Nothing matches “${input.value}”.`));
  });
  dialog.addEventListener("submit", () => list.querySelector("a")?.click());
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || target.closest("a, button")) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    // A search field would take the first Escape to empty itself.
    if (event.key === "Escape") dialog.close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [input, ...list.querySelectorAll("a")];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  });
}

/** The sections come as a script, because a page that is opened as a file may not fetch. */
async function loadIndex() {
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(element("script"), { src: "search-index.js", onload, onerror })),
  );
  const index = new MiniSearch({
    idField: "address",
    fields: ["title", "page", "text"],
    storeFields: ["title", "page", "text"],
    tokenize: (text) => text.split(/[^\p{L}\p{N}]+/u),
    processTerm: (term) => term.toLowerCase().normalize("NFD").replace(/\p{M}/gu, ""),
    searchOptions: {
      prefix: true,
      fuzzy: (term) => (term.length > 4 ? 0.2 : false),
      combineWith: "AND",
      boost: { title: 4, page: 1.5 },
      boostDocument: (address) => (/^(api-|gallery|benchmarks)/.test(address) ? 0.5 : 1),
    },
  });
  index.addAll(window.manualSections);
  return index;
}

function resultItem({ id, title, page, text, terms }) {
  const found = new RegExp(`(${terms.toSorted((a, b) => b.length - a.length).join("|")})`, "i");
  const start = text.lastIndexOf(" ", text.search(found) - 40) + 1;
  const end = `${text} `.indexOf(" ", Math.min(start + EXCERPT_LENGTH, text.length));
  const excerpt = `${start > 0 ? "… " : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
  const marked = excerpt.split(found).map((part, index) => (index % 2 ? element("mark", part) : part));
  const link = element("a", element("b", title), element("small", page === title ? "" : page), element("p", ...marked));
  return element("li", Object.assign(link, { href: id }));
}

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}
