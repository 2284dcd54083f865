const QUOTED = `"[^"\\n]*"|'[^'\\n]*'`;
const COMMENT = new RegExp(`(?<=[:\\s])(${QUOTED})|(?:^|\\s)#.*`, "gm");
/** A key, and its value: a list in brackets, a list of dashed lines, quoted text, or the rest of the line. */
const ENTRY =
  /(^|[{,])([ \t]*)["']?(\w+)["']?[ \t]*:(?:\s*\[([^\]]*)\]|((?:\s*\n[ \t]*- .*)+)|[ \t]*"([^"]*)"|[ \t]*'([^']*)'|(.*?)(?=$|\s*\}|,\s*["']?\w+["']?\s*:))/gm;

/** The YAML of a ROS map, which is one level of scalars and lists. Every scalar stays text, and deeper keys are skipped. */
export function parseFlatYaml(text: string): Record<string, string | string[]> {
  const plain = text.replace(/\r\n?/g, "\n").replaceAll("\xa0", " ").replace(COMMENT, "$1");
  const items = (list: string[]): string[] => list.map((item) => item.replace(/["']/g, "").trim()).filter(Boolean);
  const matches = [...plain.matchAll(ENTRY)];
  const isFlow = matches[0]?.[1] === "{" || /^\s*\{/.test(plain);
  const outermost = matches.filter(([, opener, indent]) => isFlow || (!opener && indent === matches[0][2]));
  const entries = outermost.map(([, , , key, bracketed, dashed, double, single, bare]) => {
    const list = bracketed?.split(",") ?? dashed?.split(/\n[ \t]*- /);
    const scalar = double ?? single ?? bare?.trim().replace(/^(true|false)$/i, (word) => word.toLowerCase());
    return [key, list ? items(list) : scalar];
  });
  return Object.fromEntries(entries);
}
