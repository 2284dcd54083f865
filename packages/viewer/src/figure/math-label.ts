import { InputError } from "@hypath/geometry";
import type { Lettering } from "./labels.js";
import type { TextMark } from "./marks.js";
import type { Formula, Typesetter } from "./model.js";
import { plainText, textWidth } from "./text.js";

export type Matrix = Formula["glyphs"][number]["matrix"];

/** In ems: the height of a capital, and a space. */
const [CAPITAL, SPACE] = [0.7, 0.3];

export function times([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** Text and formulas by turns, starting with text. A dollar sign itself is written \$. */
function runsOf(label: string): string[] {
  const runs = [""];
  const refuse = (fault: string): never => {
    throw new InputError("invalid-option", `label ${label} ${fault}`, { argument: "label" });
  };
  for (const [token] of plainText(label).matchAll(/\\.|./gu)) {
    const inFormula = runs.length % 2 === 0;
    if (inFormula && token === "%") refuse("has a %, which starts a comment in TeX. Write \\%.");
    if (token === "$") runs.push("");
    else runs[runs.length - 1] += token === "\\$" && !inFormula ? "$" : token;
  }
  if (runs.length % 2 === 0) refuse("has a $ that is not closed. Write \\$ for the sign itself.");
  if (runs.some((run, i) => i % 2 === 1 && run.trim() === "")) refuse("has an empty formula. Write one as $z_1$.");
  return runs;
}

/** A label on one line, with mathematics between dollar signs. */
export function mathLettering(label: string, font: Pick<TextMark, "size" | "fill">, typeset: Typesetter): Lettering {
  const { size } = font;
  const runs = runsOf(label);
  const formulas = runs.map((run, i) => (i % 2 === 1 ? typeset(run) : undefined));
  const widths = runs.map((run, i) => size * (formulas[i]?.width ?? textWidth(run, 1)));
  const ascents = runs.map((run, i) => formulas[i]?.ascent ?? (run ? CAPITAL : 0));
  const ascent = size * Math.max(...ascents);
  return {
    width: widths.reduce((sum, width) => sum + width),
    height: ascent + size * Math.max(...formulas.map((formula) => formula?.depth ?? 0)),
    marksIn([left, top, right]) {
      const baseline = top + ascent;
      const starts = widths.map((_, i) => widths.slice(0, i).reduce((sum, width) => sum + width, left));
      const glyphs = formulas.flatMap((formula, i) => {
        const placed: Matrix = [size, 0, 0, size, starts[i], baseline];
        return formula?.glyphs.map(({ matrix, data }) => ({ matrix: times(placed, matrix), data })) ?? [];
      });
      // The width of text is only estimated, so the first and the last hold on to the formula beside them.
      const words = runs.flatMap((run, i): TextMark[] => {
        if (i % 2 === 1 || run.trim() === "") return [];
        const [before, after] = [run.startsWith(" "), run.endsWith(" ")].map((has) => (has ? SPACE * size : 0));
        const [from, to] = [starts[i] + before, starts[i] + widths[i] - after];
        const anchor = i === runs.length - 1 ? undefined : i === 0 ? "end" : "middle";
        const x = anchor === "end" ? to : anchor === "middle" ? (from + to) / 2 : from;
        return [{ ...font, type: "text", text: run.trim(), at: [x, baseline], anchor }];
      });
      const math = { width: right - left, runs, words, glyphs };
      return [{ ...font, type: "text", text: label, at: [(left + right) / 2, baseline], anchor: "middle", math }];
    },
  };
}
