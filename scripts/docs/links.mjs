import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** What is wrong with the links of some HTML files: a missing file or anchor, or a resource that needs the network. */
export function brokenLinks(folder, files) {
  const pages = new Map(files.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
  const faultOf = (file, tag, address) => {
    if (/^(\w+:|\/\/)/.test(address)) return tag === "a" ? undefined : "needs the network";
    const [target, anchor] = address.split("#");
    if (!existsSync(join(folder, target || file))) return "does not exist";
    if (anchor && pages.get(target || file)?.includes(` id="${anchor}"`) === false) return "names no heading";
  };
  return [...pages].flatMap(([file, html]) =>
    [...html.matchAll(/<([\w-]+)[^>]* (?:href|src)="([^"]*)"/g)].flatMap(([, tag, address]) => {
      const fault = faultOf(file, tag, address);
      return fault ? [`${file}: ${address} ${fault}`] : [];
    }),
  );
}
