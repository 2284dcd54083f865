import type { Point } from "@hypath/geometry";
import { type Row, readPoints } from "@hypath/geometry/formats";
import { naming } from "@hypath/geometry/internal";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";
import { openInput, readWhole } from "./read-input.js";

export async function loadPoints(path: string, terminal: Terminal): Promise<Row<Point>[]> {
  const input = openInput(path, terminal);
  const bytes = await readWhole(input);
  return naming(input.name, () => readPoints(bytes));
}

export function requireOneStdin(paths: readonly (string | undefined)[]): void {
  if (paths.filter((path) => path === "-").length < 2) return;
  throw new UsageError("two inputs cannot both come from standard input. Put one of them in a file.");
}
