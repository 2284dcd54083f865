import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Changes when a file under one of the paths is added, removed or written. It reads no file, to stay quick. */
export function fingerprint(paths, skippedNames = []) {
  const hash = createHash("sha1");
  const visit = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      for (const name of readdirSync(path).sort()) if (!skippedNames.includes(name)) visit(join(path, name));
    } else if (stats) hash.update(`${path}\0${stats.size}\0${stats.mtimeMs}\0`);
  };
  for (const path of paths) visit(path);
  return hash.digest("hex");
}
