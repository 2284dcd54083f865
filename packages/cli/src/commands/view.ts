import type { Point } from "@hypath/geometry";
import { parseWeight } from "@hypath/geometry/formats";
import { requireInside } from "@hypath/geometry/internal";
import type { PageOptions } from "@hypath/viewer/page";
import { defineCommand } from "../arguments/command.js";
import { refuse, repeated, single, toggle } from "../arguments/option.js";
import { number, point, text, wholeNumber } from "../arguments/parsers.js";
import { DOMAIN_KEYS, DOMAIN_OPERAND, DOMAIN_OPTIONS, loadDomain } from "../input/load-domain.js";
import { OutputFile } from "../output/output-file.js";
import { UsageError } from "../usage-error.js";

export const command = defineCommand({
  summary: "explore a domain in the browser",
  details:
    "It serves the viewer to this machine alone, until Ctrl-C. With --output it writes one file instead, which " +
    "works with no server and no network.",
  operand: { ...DOMAIN_OPERAND, optional: true },
  options: {
    from: single("point", "where the point A starts", point),
    to: single("point", "where the point B starts", point),
    via: repeated("point", "a stop on the way from A to B", point),
    margin: single("length", "where the margin's slider starts", number),
    weight: single("formula", 'show the geodesic of a metric w(x, y, d) |dz|, such as "1/d^2"', text),
    layers: single("list", "what to show, such as quasihyperbolic,pieces,medial-axis", text),
    title: single("text", "the title of the page", text),
    output: { ...single("file.html", "write the page to a file", text), short: "o" },
    port: single("number", "the port to serve on (default: any free one)", wholeNumber(1, 65535)),
    noOpen: toggle("only print the address"),
    ...DOMAIN_OPTIONS,
  },
  examples: [
    "view",
    "view hole --from 2,1 --to 7,1",
    "view asterisk:5 --layers quasihyperbolic,balls --output star.html",
  ],
  async run(operand, values, terminal) {
    const { output } = values;
    if (output !== undefined) {
      if (!/\.html?$/i.test(output)) throw new UsageError(`--output ${output} must end in .html for the viewer.`);
      refuse(values, ["port", "noOpen"], "does not apply with --output, which serves nothing.");
    }
    if (!operand) refuse(values, ["from", "to", "via", ...DOMAIN_KEYS], "applies only to a domain. Name one.");
    const file = output === undefined ? undefined : new OutputFile(output, [operand]);
    const loaded = operand
      ? await loadDomain(operand, { ...values, containing: [values.from, values.to] }, terminal)
      : undefined;
    const inside = (at: Point, name: string): Point =>
      loaded ? requireInside(loaded.domain, loaded.coordinates.toPlane(at, name), name) : at;
    const [from, to] = [values.from && inside(values.from, "from"), values.to && inside(values.to, "to")];
    const via = values.via.length > 0 ? values.via.map((stop) => inside(stop, "via")) : undefined;
    const { margin, weight, title } = values;
    if (weight !== undefined) parseWeight(weight);

    const { viewerPage } = await import("@hypath/viewer/page");
    const isBuiltin = loaded?.sample && values.obstaclesFrom.length === 0;
    const domain = isBuiltin ? loaded.name : loaded && { ...loaded.domain.spec, name: loaded.name || undefined };
    // The viewer checks the names, and lists them if one is wrong.
    const layers = (values.layers ?? (weight && "quasihyperbolic,weighted"))?.split(",") as PageOptions["layers"];
    const page = viewerPage({ domain, from, to, via, margin, weight, layers, title });
    if (!file) return (await import("../view/show-page.js")).showPage(page, values, terminal);
    file.write(page);
    terminal.note(`Wrote ${file.path}`);
    return 0;
  },
});
