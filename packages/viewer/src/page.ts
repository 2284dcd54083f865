import type { DomainSpec } from "@hypath/geometry";
import { escapeXml } from "./figure/text.js";
import { THEMES } from "./figure/theme.js";
import { SCRIPT_SOURCE } from "./generated/script.js";
import { formatSettings, type ViewerSettings } from "./state/settings.js";

export interface PageOptions extends Readonly<ViewerSettings> {
  /** A domain, or a built-in name. */
  readonly domain?: DomainSpec | string;
  readonly title?: string;
}

/** The page can reach no network, whatever it is given. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; style-src 'unsafe-inline'; img-src blob: data:";

/** The standalone viewer as one HTML file. It works from file://, and keeps its state in the address. */
export function viewerPage(options: PageOptions = {}): string {
  const { domain } = options;
  const name = typeof domain === "string" ? domain : domain?.name;
  const title = options.title ?? (name ? `${name} · hypath` : "hypath");
  const text = typeof domain === "object" ? asciiJson(domain) : domain;
  const attributes = [...formatSettings(options), ...(text ? [["domain", text]] : [])]
    .map(([attribute, value]) => ` ${attribute}="${escapeXml(value)}"`)
    .join("");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${escapeXml(title)}</title>
<style>
body { margin: 0; background: ${THEMES.light.paper}; }
@media (prefers-color-scheme: dark) { body { background: ${THEMES.dark.paper}; } }
hypath-viewer { height: 100dvh; }
</style>
<hypath-viewer link${attributes}></hypath-viewer>
<noscript>The viewer needs JavaScript.</noscript>
<script>${SCRIPT_SOURCE}</script>
</html>
`;
}

/** Escaping for HTML would alter the control characters of a name; escaping for JSON keeps them. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
