import type { Figure } from "@hypath/viewer/figure";
import { refuse, repeated, single, toggle, type ValuesOf } from "../arguments/option.js";
import { box, number, oneOf, text } from "../arguments/parsers.js";
import type { Terminal } from "../terminal.js";
import { EXTENSIONS, type Format, formatOf, isPicture, renderFigure } from "./formats.js";
import { OutputFile } from "./output-file.js";

export const OUTPUT_OPTIONS = {
  json: toggle("print the result as JSON, with every digit"),
  output: { ...repeated("file", `write a figure or data: ${EXTENSIONS}`, text), short: "o" },
  title: single("text", "figure: the title", text),
  width: single("pixels", "figure: the greatest width", number),
  window: single("x0,y0,x1,y1", "figure: the part of the plane to show", box),
  theme: single("name", "figure: light (the default) or dark", oneOf("light", "dark")),
};

export type OutputValues = ValuesOf<typeof OUTPUT_OPTIONS>;

/** One result in all its forms. Each is computed only if it is asked for. */
export interface Report {
  text(): string;
  json(): unknown;
  figure(): Figure;
  /** By default, the vertices of the figure's layers. */
  csv?(): string;
}

export interface Output {
  readonly format: Format;
  readonly file: OutputFile;
}

/** Checks all that is asked of the output, so that no long work ends in a refusal. `inputs` are never overwritten. */
export async function openOutputs(
  values: OutputValues & { readonly obstaclesFrom?: readonly string[] },
  given: readonly (string | undefined)[],
): Promise<Output[]> {
  const inputs = [...given, ...(values.obstaclesFrom ?? [])];
  const outputs = values.output.map((path) => ({ format: formatOf(path), file: new OutputFile(path, inputs) }));
  const { width, window, theme } = values;
  if (outputs.some(({ format }) => isPicture(format))) await renderFigure({ window }, "svg", { width, theme });
  else refuse(values, ["width", "window", "theme"], NEEDS_FIGURE);
  if (!outputs.some(isFigure)) refuse(values, ["title"], NEEDS_FIGURE);
  return outputs;
}

export const NEEDS_FIGURE = "applies only to a figure. Add, say, --output figure.svg.";

export function isFigure(output: Output): output is Output & { format: Exclude<Format, "json" | "csv"> } {
  const { format } = output;
  return isPicture(format) || format === "geojson";
}

export interface Destination {
  readonly outputs: readonly Output[];
  readonly values: OutputValues;
  readonly terminal: Terminal;
}

/** Writes the files, and then prints the result. Resolves to the exit code. */
export async function deliver(report: Report, destination: Destination): Promise<number> {
  const { outputs, values, terminal } = destination;
  const json = (): string => `${JSON.stringify(report.json())}\n`;
  let figure: Figure | undefined;
  for (const { format, file } of outputs) {
    if (format === "json") file.write(json());
    else if (format === "csv" && report.csv) file.write(report.csv());
    else {
      figure ??= report.figure();
      file.write(await drawFigure(figure, format, values));
    }
  }
  await terminal.print(values.json ? json() : report.text());
  for (const { file } of outputs) terminal.note(`Wrote ${file.path}`);
  return 0;
}

export async function drawFigure(
  figure: Figure,
  format: Exclude<Format, "json">,
  { title = figure.title, window = figure.window, width, theme, surface }: OutputValues & { readonly surface?: string },
): Promise<string | Uint8Array> {
  const plain = { ...figure, title, window };
  const drawn = surface && isPicture(format) ? (await import("./relief.js")).withRelief(plain, surface) : plain;
  return renderFigure(drawn, format, { width, theme });
}
