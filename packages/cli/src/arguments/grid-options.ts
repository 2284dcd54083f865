import type { GridOptions } from "@hypath/geometry";
import { progressBar } from "../output/progress-bar.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";
import { grouped, refuse, single, type ValuesOf } from "./option.js";
import { box, number, oneOf } from "./parsers.js";

export const GRID_OPTIONS = grouped("With --method grid", {
  h: single("number", "the spacing of the nodes", number),
  m: single("number", "edges are from m h to √2 m h long (default 4)", number),
  box: single("x0,y0,x1,y1", "the box that the nodes fill (default: the domain's)", box),
  endpoints: single("mode", "snap (the default) or insert", oneOf("snap", "insert")),
  rule: single("rule", "an edge's weight: min, integral or distance", oneOf("min", "integral", "distance")),
});

/** Adds nothing to the library's options unless the method is the grid. */
export function gridOptions(
  values: ValuesOf<typeof GRID_OPTIONS> & { readonly method?: string },
  terminal: Terminal,
): { grid?: GridOptions } {
  if (values.method !== "grid") {
    refuse(values, ["h", "m", "box", "endpoints", "rule"], "applies only to the grid. Add --method grid.");
    return {};
  }
  const { h, m, box, endpoints, rule } = values;
  if (h === undefined) throw new UsageError("--method grid needs the spacing of its nodes. Add, say, --h 0.05.");
  return { grid: { h, m, box, endpoints, rule, onProgress: progressBar(terminal, "searching the grid") } };
}
