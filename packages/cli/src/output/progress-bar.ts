import type { Terminal } from "../terminal.js";

const WIDTH = 24;
/** Quick work shows no bar at all. */
const FIRST_MS = 300;
const REDRAW_MS = 100;

/** Returns the function to tell the share that is done. With NaN, only the detail is shown. */
export function progressBar(terminal: Terminal, label: string): (fraction: number, detail?: string) => void {
  let due = performance.now() + FIRST_MS;
  return (fraction, detail = "") => {
    if (performance.now() < due) return;
    due = performance.now() + REDRAW_MS;
    const share = Math.min(fraction, 1);
    const bar = `${"█".repeat(Math.round(share * WIDTH) || 0).padEnd(WIDTH, "░")} ${Math.floor(100 * share)}% `;
    terminal.status(`${label} ${Number.isNaN(share) ? "" : bar}${detail}`);
  };
}
