import type { Box, Point } from "@hypath/geometry";
import type { Figure, FigureOptions, Layer } from "@hypath/viewer/figure";
import { grouped, refuse, repeated, toggle, type ValuesOf } from "../arguments/option.js";
import { text } from "../arguments/parsers.js";
import type { Terminal } from "../terminal.js";
import type { BackdropValues } from "./backdrop.js";
import { counted } from "./digits.js";
import { FIGURE_OPTIONS, NEEDS_FIGURE } from "./figure-options.js";
import { EXTENSIONS, type Format, formatOf, isForTex, isPicture, renderFigure } from "./formats.js";
import { countPoints, markInPlane, namesOf, withNames } from "./marked-points.js";
import { OutputFile } from "./output-file.js";

export const OUTPUT_OPTIONS = {
  ...grouped("Output", {
    json: toggle("print the result as JSON, with every digit"),
    output: { ...repeated("file", `write a figure or data: ${EXTENSIONS}`, text), short: "o" },
  }),
  ...FIGURE_OPTIONS,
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
  values: OutputValues & BackdropValues & { readonly obstaclesFrom?: readonly string[] },
  given: readonly (string | undefined)[],
): Promise<Output[]> {
  const inputs = [...given, ...(values.obstaclesFrom ?? [])];
  const outputs = values.output.map((path) => ({ format: formatOf(path), file: new OutputFile(path, inputs) }));
  const pictures = outputs.map(({ format }) => format).filter(isPicture);
  if (pictures.length > 0) await rehearse(values, pictures.every(isForTex) ? "tikz" : "svg");
  else {
    // `refuse` takes false for an option that is left out, but --no-axes is given.
    const [legend, axes, tint] = [values.legend, values.axes, values.tint].map((shows) => shows !== undefined);
    refuse(
      { ...values, legend, axes, tint },
      ["width", "window", "theme", "legend", "axes", "tint", "tex"],
      NEEDS_FIGURE,
    );
  }
  if (!outputs.some(isFigure)) refuse(values, ["title", "label", "mark", "ball", "field", "medialAxis"], NEEDS_FIGURE);
  return outputs;
}

/** Draws a figure of the labels alone, which fails for any option that the real one would refuse. */
async function rehearse(values: OutputValues, format: "svg" | "tikz"): Promise<void> {
  const { window } = values;
  const names = namesOf(values);
  if (names.length === 0) refuse(values, ["tex"], "applies only to the names that --label and --mark give.");
  const at: Point = window ? [window[0], window[1]] : [0, 0];
  const layers: Layer[] = [{ type: "points", points: names.map((name) => ({ at, label: name })) }];
  await renderFigure({ window, layers }, format, await optionsOf(values));
}

async function optionsOf({ width, theme, title, legend, axes, tint, tex }: OutputValues): Promise<FigureOptions> {
  const typesetter = tex ? (await import("@hypath/viewer/tex")).tex : undefined;
  return { width, theme, title: title === undefined ? undefined : true, legend, axes, tint, tex: typesetter };
}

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
      figure ??= finished(terminal.during("drawing", report.figure), destination);
      file.write(await drawFigure(figure, format, values));
    }
  }
  await terminal.print(values.json ? json() : report.text());
  for (const { file } of outputs) terminal.note(`Wrote ${file.path}`);
  return 0;
}

/** A command's figure with the user's title, window and names. */
export function finished(figure: Figure, { values, terminal }: Omit<Destination, "outputs">): Figure {
  const { title = figure.title, window = figure.window, label } = values;
  const points = countPoints(figure);
  if (label.length > points) {
    const given = `--label is given ${counted(label.length, "time")}`;
    terminal.note(`warning: ${given}, but the figure has ${counted(points, "point")}. Add others with --mark.`);
  }
  const unseen = window && values.mark.find(({ at }) => !isIn(window, markInPlane(at, figure)));
  if (unseen) terminal.note(`warning: --mark ${unseen.at} lies outside the figure. Give a --window that holds it.`);
  if (!values.tex && namesOf(values).some((name) => /\$.+\$/.test(name))) {
    terminal.note("The labels are written as they stand. Add --tex to set $…$ as mathematics.");
  }
  return withNames({ ...figure, title, window }, values);
}

function isIn([x0, y0, x1, y1]: Box, [x, y]: Point): boolean {
  return x0 <= x && x <= x1 && y0 <= y && y <= y1;
}

export async function drawFigure(
  figure: Figure,
  format: Exclude<Format, "json">,
  values: OutputValues & { readonly surface?: string },
): Promise<string | Uint8Array> {
  const { surface } = values;
  const drawn = surface && isPicture(format) ? (await import("./relief.js")).withRelief(figure, surface) : figure;
  return renderFigure(drawn, format, await optionsOf(values));
}
