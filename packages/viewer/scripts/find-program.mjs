import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path that is given, or else the first of these names on PATH. Undefined if there is no such file. */
export function findProgram(given, names) {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return (given ? [given] : onPath).find((path) => existsSync(path));
}
