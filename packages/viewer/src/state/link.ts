import { type DomainSpec, InputError } from "@hypath/geometry";
import { inflate } from "../worker/files/inflate.js";
import { attributeOf, formatSettings, parseSetting, SETTING_KEYS, type ViewerSettings } from "./settings.js";

export interface LinkState extends ViewerSettings {
  /** A built-in name, or a domain. */
  readonly domain: string | DomainSpec;
}

/** Links must open for ever: a change of meaning takes a new number, and keeps the reader of the old one. */
const VERSION = "1";
/** Firefox takes no longer address. */
const LONGEST_LINK = 1_000_000;
const LARGEST_DOMAIN = 64 * 2 ** 20;

/** The fragment of a link, without its "#": the attributes as keys, with a domain deflated under `z`. */
export async function writeLink(state: LinkState): Promise<string> {
  const { domain } = state;
  const last = typeof domain === "string" ? ["domain", domain] : ["z", await deflated(domain)];
  const link = String(new URLSearchParams([["v", VERSION], ...formatSettings(state), last])).replace(
    /%2C|%3A/g,
    decodeURIComponent,
  );
  if (link.length <= LONGEST_LINK) return link;
  throw new InputError(
    "limit-exceeded",
    `This domain needs a link of ${link.length} characters, and browsers take ${LONGEST_LINK}. Export it as JSON instead.`,
  );
}

/** Undefined if the fragment is not a viewer's link, such as a heading's anchor. */
export async function readLink(fragment: string): Promise<LinkState | undefined> {
  const keys = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!keys.has("v")) return undefined;
  if (keys.get("v") !== VERSION) {
    throw new InputError("invalid-file", "This link was made by a newer version of the viewer. Open it in that one.");
  }
  const domain = keys.get("domain") ?? (await inflated(keys.get("z") ?? ""));
  return Object.assign({ domain }, ...SETTING_KEYS.map((key) => parseSetting(key, keys.get(attributeOf(key)))));
}

/** True for a file, and for a server that only this computer can reach. */
export function isLocal({ protocol, hostname }: { protocol: string; hostname: string }): boolean {
  return !/^https?:$/.test(protocol) || /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}

const packed = new WeakMap<DomainSpec, Promise<string>>();

/** A drag writes many links with one domain. */
function deflated(domain: DomainSpec): Promise<string> {
  const text = packed.get(domain) ?? deflate(JSON.stringify(domain));
  packed.set(domain, text);
  return text;
}

async function deflate(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function inflated(text: string): Promise<DomainSpec> {
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
    return JSON.parse(new TextDecoder().decode(await inflate(bytes, "deflate", LARGEST_DOMAIN)));
  } catch {
    throw new InputError("invalid-file", "This link is damaged, or was cut short. Ask for the whole of it.");
  }
}
