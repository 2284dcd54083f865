// The API reference: a page for each public entry point, from the declarations that the build makes of the source.
import { join } from "node:path";
import { SyntaxKind } from "typescript/ast";
import { API, SymbolFlags } from "typescript/sync";
import { escapeHtml, highlight } from "./highlight.mjs";
import { ROOT, read } from "./manual.mjs";
import { renderComment } from "./markdown.mjs";

const LIBRARIES = ["geometry", "conformal", "viewer", "core-as"];
const GROUPS = [
  ["Functions", SymbolFlags.Function],
  ["Classes", SymbolFlags.Class],
  ["Constants", SymbolFlags.Variable],
  ["Types", SymbolFlags.Interface | SymbolFlags.TypeAlias],
];
const UNEXPORTED = "Types that are not exported";

export function apiPages() {
  const entries = LIBRARIES.flatMap(entryPointsOf);
  const api = new API({ cwd: ROOT });
  try {
    const program = api.createProgram(
      entries.map(({ types }) => types),
      { strict: true, types: [] },
    );
    const { checker } = program.getProject();
    const original = (symbol) => (symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    const addresses = new Map();
    const item = (entry, symbol, name, group) => {
      const nodes = symbol.declarations.map((handle) => handle.resolve());
      if (!addresses.has(symbol)) addresses.set(symbol, `${entry.file}#${name}`);
      const uses = nodes.flatMap(typeNamesIn).map((node) => [node.text, original(checker.getSymbolAtLocation(node))]);
      return { name, group, nodes, uses, comment: symbol.getDocumentationComment(checker) };
    };

    for (const entry of entries) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(entry.types));
      entry.items = checker.getExportsOfModule(module).map((exported) => {
        const symbol = original(exported);
        return item(entry, symbol, exported.name, GROUPS.find(([, flags]) => symbol.flags & flags)[0]);
      });
    }
    // A signature cannot be read without the types that it names, so those are listed too. The loop meets what it appends.
    for (const entry of entries)
      for (const { uses } of entry.items)
        for (const [name, symbol] of uses)
          if (!addresses.has(symbol) && isOwnType(symbol)) entry.items.push(item(entry, symbol, name, UNEXPORTED));
    return entries.filter(({ items }) => items.length > 0).map((entry) => renderEntry(entry, addresses));
  } finally {
    api.close();
  }
}

function entryPointsOf(library) {
  const { name, description, exports } = JSON.parse(read(`packages/${library}/package.json`));
  return Object.entries(exports)
    .filter(([subpath, { types }]) => types && subpath !== "./internal")
    .map(([subpath, { types }]) => ({
      title: name + subpath.slice(1),
      description: subpath === "." ? `${description}.` : "",
      file: `api-${library}${subpath.slice(1).replace("/", "-")}.html`,
      types: join(ROOT, "packages", library, types),
    }));
}

function typeNamesIn(node) {
  const name = node.kind === SyntaxKind.ExpressionWithTypeArguments ? node.expression : node.typeName;
  const names = name?.kind === SyntaxKind.Identifier ? [name] : [];
  node.forEachChild((child) => void names.push(...typeNamesIn(child)));
  return names;
}

function isOwnType({ flags, declarations }) {
  const isType = flags & (SymbolFlags.Interface | SymbolFlags.TypeAlias | SymbolFlags.Class);
  return isType && !declarations[0].resolve().getSourceFile().fileName.includes("/node_modules/");
}

function renderEntry({ title, description, file, items }, addresses) {
  const sections = [{ depth: 1, id: "", title, html: `<h1>${title}</h1><p>${escapeHtml(description)}</p>` }];
  for (const group of [...GROUPS.map(([name]) => name), UNEXPORTED]) {
    const members = items.filter((item) => item.group === group).sort((a, b) => a.name.localeCompare(b.name, "en"));
    if (members.length === 0) continue;
    const id = group.toLowerCase().replaceAll(" ", "-");
    const index = members.map(({ name }) => `<a href="#${name}">${name}</a>`).join(" ");
    sections.push({ depth: 2, id, title: group, html: `<h2 id="${id}">${group}</h2><p class="names">${index}</p>` });
    sections.push(...members.map((member) => renderItem(member, addresses)));
  }
  return { title, file, kind: "api", sections };
}

function renderItem({ name, nodes, uses, comment }, addresses) {
  const links = new Map(uses.map(([used, symbol]) => [used, addresses.get(symbol)]));
  const code = highlight(nodes.map(signatureOf).join("\n"), "ts").replace(
    /<span class="hljs-(?:comment|string)">[^<]*|<[^>]*>|\w+/g,
    (word) => (word !== name && links.get(word) ? `<a href="${links.get(word)}">${word}</a>` : word),
  );
  const heading = `<h3 id="${name}"><a href="#${name}">${name}</a></h3>`;
  return {
    depth: 3,
    id: name,
    title: name,
    html: `${heading}${renderComment(comment)}<pre><code>${code}</code></pre>`,
  };
}

function signatureOf(node) {
  const text = node
    .getText()
    .replace(/^(export )?(declare )?/, node.kind === SyntaxKind.VariableDeclaration ? "const " : "")
    .replace(/^ *(#private;|private .*)\n/gm, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
  if (node.kind !== SyntaxKind.FunctionDeclaration || text.length <= 88 || text.includes("\n")) return text;
  const parameters = node.parameters.map((parameter) => parameter.getText());
  return text.replace(parameters.join(", "), () => `\n${parameters.map((each) => `  ${each},\n`).join("")}`);
}
