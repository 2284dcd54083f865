import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { isSystemError, reasonOf } from "../system-error.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";
import { openBrowser } from "./open-browser.js";

const LOOPBACK = "127.0.0.1";

/** Serves one page to this machine until the user interrupts, which is the normal way to end. */
export async function showPage(
  page: string,
  { port = 0, noOpen }: { readonly port?: number; readonly noOpen: boolean },
  terminal: Terminal,
): Promise<number> {
  const server = createServer((request, response) => respond(page, request, response));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw isSystemError(error) ? new UsageError(`--port ${port}: ${reasonOf(error)}. Choose another.`) : error;
  }
  try {
    const interrupted = once(terminal.streams.catchInterrupts().signal, "abort");
    const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    await terminal.print(`${address}\n`);
    terminal.note("Serving the viewer. Press Ctrl-C to stop.");
    if (!noOpen) openBrowser(address, () => terminal.note("No browser could be started. Open the address yourself."));
    await interrupted;
    return 0;
  } finally {
    server.close().closeAllConnections();
  }
}

function respond(page: string, { method, url = "", headers }: IncomingMessage, response: ServerResponse): void {
  // A web site could point its own name at this address, and then read the user's domain.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "")) response.writeHead(403).end();
  else if (url.split("?")[0] !== "/") response.writeHead(404).end();
  else if (method !== "GET" && method !== "HEAD") response.writeHead(405, { allow: "GET, HEAD" }).end();
  else response.writeHead(200, { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" }).end(page);
}
