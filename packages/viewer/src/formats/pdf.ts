import { create } from "fontkit";
import PDFDocument from "pdfkit";
import { toBytes } from "pdfkit/output";
import { type DotMark, type PathMark, rectangle, type Scene, type TextMark } from "../figure/marks.js";
import type { Figure, FigureOptions } from "../figure/model.js";
import { sceneOf } from "../figure/scene.js";
import { codeOf, plainText } from "../figure/text.js";
import { type Face, loadFont } from "./fonts.js";
import { PAPER_WIDTH, POINTS_PER_PIXEL } from "./paper.js";
import { pathData } from "./svg.js";

/** A point of PDF is 1/72 inch, and one of TeX 1/72.27. */
const SCALE = (POINTS_PER_PIXEL * 72) / 72.27;

/** One page of the figure's own size, which is that of `toTikz`. It is all vectors, with its fonts embedded. */
export async function toPdf(
  figure: Figure,
  { width = PAPER_WIDTH, ...options }: FigureOptions = {},
): Promise<Uint8Array> {
  const scene = sceneOf(figure, { ...options, width });
  const pdf = new PDFDocument({
    size: [SCALE * scene.width, SCALE * scene.height],
    margin: 0,
    font: null,
    pdfVersion: "1.4",
    // With a fixed date, the same figure gives the same bytes.
    info: { Creator: "hypath", CreationDate: new Date(0), ...(figure.title && { Title: plainText(figure.title) }) },
  });
  const bytes = toBytes(pdf);
  const styles = new Set(scene.marks.flatMap((mark) => (mark.type === "text" ? [faceOf(mark, scene)] : [])));
  const fonts = await fontsOf(pdf, styles.size > 0 ? [...styles, "sans"] : []);

  pdf.transform(SCALE, 0, 0, SCALE, 0, 0).lineCap("round").lineJoin("round");
  // The page is rounded to a millionth of a point, so the background reaches beyond it.
  for (const mark of [
    rectangle([-1, -1, scene.width + 1, scene.height + 1], { fill: scene.background }),
    ...scene.marks,
  ]) {
    pdf.save();
    if (mark.type === "text") write(pdf, mark, preferring(fonts, faceOf(mark, scene)));
    else draw(pdf, mark);
    pdf.restore();
  }
  pdf.end();
  return bytes;
}

function faceOf({ bold, italic }: TextMark, { font }: Scene): Face {
  return bold ? "bold" : italic ? "italic" : font;
}

/** Arimo has more characters than Computer Modern, so it comes second. */
function preferring(fonts: readonly Font[], first: Face): Font[] {
  return [first, "sans"].flatMap((face) => fonts.filter((font) => font.face === face));
}

interface Font {
  readonly face: Face;
  has(character: string): boolean;
}

function fontsOf(pdf: PDFDocument, faces: readonly Face[]): Promise<Font[]> {
  const register = async (face: Face): Promise<Font> => {
    const bytes = await loadFont(face);
    const font = create(bytes);
    pdf.registerFont(face, bytes);
    return { face, has: (character) => font.hasGlyphForCodePoint(character.codePointAt(0) as number) };
  };
  return Promise.all([...new Set(faces)].map(register));
}

/** Each character goes in the first font that has it. One that none has is written as its code, and not left out. */
function runsOf(text: string, fonts: readonly Font[]): { face: Face; text: string }[] {
  const runs: { face: Face; text: string }[] = [];
  for (const character of plainText(text).normalize("NFC")) {
    const font = fonts.find(({ has }) => has(character));
    const { face } = font ?? fonts[0];
    if (runs.at(-1)?.face !== face) runs.push({ face, text: "" });
    runs[runs.length - 1].text += font ? character : codeOf(character);
  }
  return runs;
}

function draw(pdf: PDFDocument, mark: PathMark | DotMark): void {
  const { fill, stroke, width = 1, dash, opacity } = mark;
  if (opacity !== undefined) pdf.opacity(opacity);
  if (fill) pdf.fillColor(fill);
  if (stroke) pdf.strokeColor(stroke).lineWidth(width);
  if (dash) pdf.dash(dash);
  if (mark.type === "dot") pdf.circle(...mark.at, mark.radius);
  else pdf.path(pathData(mark));
  if (fill && stroke) pdf.fillAndStroke("even-odd");
  else if (fill) pdf.fill("even-odd");
  else pdf.stroke();
}

function write(
  pdf: PDFDocument,
  { at: [x, y], text, size, fill, anchor, math }: TextMark,
  fonts: readonly Font[],
): void {
  pdf.fillColor(fill);
  if (math) {
    for (const words of math.words) write(pdf, words, fonts);
    for (const { matrix, data } of math.glyphs)
      pdf
        .save()
        .transform(...matrix)
        .path(data)
        .fill("non-zero")
        .restore();
    return;
  }
  const runs = runsOf(text, fonts).map((run) => ({ ...run, width: pdf.font(run.face, size).widthOfString(run.text) }));
  const whole = runs.reduce((sum, { width }) => sum + width, 0);
  let start = x - whole * (anchor === "end" ? 1 : anchor === "middle" ? 0.5 : 0);
  for (const run of runs) {
    pdf.font(run.face, size).text(run.text, start, y, { lineBreak: false, baseline: "alphabetic" });
    start += run.width;
  }
}
