import { type Box, type Domain, type Geodesic, jDistance, medialAxis, type Point } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import type { Figure, Layer } from "@hypath/viewer/figure";
import { columns, sections, type TextRow } from "../output/columns.js";
import { justified, rounded, roundedPoint } from "../output/digits.js";
import { distanceLabel, geodesicRows, piecesText } from "../output/geodesic-text.js";
import { markedPoints } from "../output/marked-points.js";
import type { Report } from "../output/outputs.js";
import { windowAround } from "../output/window-around.js";

/** The shortest paths in one metric. */
export interface Answer {
  readonly metric: string;
  readonly geodesics: readonly Geodesic[];
  readonly truncated: boolean;
}

/** Gives a distance along a geodesic of the given length. */
export type Station = (length: number) => number;

interface Question {
  readonly domain: Domain;
  readonly name: string;
  readonly from: Point;
  readonly to: Point;
  readonly all: boolean;
  readonly pieces: boolean;
  readonly at: readonly Station[];
  readonly j: boolean;
  readonly medialAxis: boolean;
  readonly window?: Box;
}

export function geodesicReport(answers: readonly Answer[], question: Question): Report {
  const json = (answer: Answer): object => answerJson(answer, question);
  return {
    text: () => sections(...answers.map((answer) => answerText(answer, question))),
    json: () =>
      answers.length > 1 ? Object.fromEntries(answers.map((each) => [each.metric, json(each)])) : json(answers[0]),
    figure: () => figureOf(answers, question),
  };
}

function stationsOn(result: Geodesic, { at }: Question): { distance: number; point: Point }[] {
  return at
    .map((station) => station(result.distance))
    .map((distance) => ({ distance, point: result.pointAt(distance) }));
}

function answerJson({ geodesics, truncated }: Answer, question: Question): object {
  const { distance } = geodesics[0];
  const results = geodesics.map((each) => ({
    ...each,
    at: question.at.length ? stationsOn(each, question) : undefined,
  }));
  const j = question.j ? jDistance(question.domain, question.from, question.to) : undefined;
  return {
    ...(question.all ? { distance, geodesics: results, truncated } : results[0]),
    ...(j !== undefined && { j, ratio: distance / j }),
  };
}

function answerText({ metric, geodesics, truncated }: Answer, question: Question): string {
  const [best] = geodesics;
  const summary = columns([
    ...geodesicRows(best),
    ["metric", metric],
    ["from", formatPoint(question.from)],
    ["to", formatPoint(question.to)],
    ...(question.j ? ratioRows(best, question) : []),
    question.all && ["geodesics", `${geodesics.length}${truncated ? ", and more beyond the limit" : ""}`],
  ]);
  const details = geodesics.map((result, i) => {
    const stations = stationsOn(result, question).map(({ distance, point }) => [
      `at ${rounded(distance)}`,
      roundedPoint(point, result.pieces ? 10 : 6),
    ]);
    const listed = question.pieces && result.pieces?.length ? piecesText(result.pieces) : "";
    const body = sections(listed, columns(stations));
    return body && geodesics.length > 1 ? `geodesic ${i + 1}\n${body}` : body;
  });
  return sections(summary, ...details);
}

function ratioRows({ distance, error }: Geodesic, { domain, from, to }: Question): TextRow[] {
  const j = jDistance(domain, from, to);
  const ratio = justified(distance / j, Math.max(error ?? 0, 1e-11 * distance) / j);
  return [["j", rounded(j, 12)], ...(j > 0 ? [["distance/j", ratio]] : [])];
}

function figureOf(answers: readonly Answer[], question: Question): Figure {
  const { domain, name, from, to, pieces } = question;
  const geodesics = answers.flatMap((answer) => answer.geodesics);
  const stations = geodesics.flatMap((result) => stationsOn(result, question));
  const layers: Layer[] = [
    ...answers.map(
      (answer): Layer => ({ type: "geodesics", geodesics: answer.geodesics, pieces, label: labelOf(answer) }),
    ),
    markedPoints([from, to]),
    markedPoints(
      stations.map(({ point }) => point),
      (i) => rounded(stations[i].distance, 4),
    ),
  ];
  if (!question.medialAxis) return { title: name, domain: domain.spec, layers };
  // An unbounded domain's axis has no end, so it is cut where the figure ends.
  const points = geodesics.flatMap(({ path }) => path);
  const window = question.window ?? (domain.box ? undefined : windowAround(domain, points));
  const axis: Layer = { type: "medial-axis", edges: medialAxis(domain, { box: window }) };
  return { title: name, domain: domain.spec, layers: [axis, ...layers], window };
}

function labelOf({ metric, geodesics }: Answer): string {
  const [best] = geodesics;
  const what = best.method === "grid" ? "grid path" : "geodesic";
  const paths = geodesics.length > 1 ? `${geodesics.length} ${what}s` : what;
  return `${paths} (${metric}), length ${distanceLabel(best)}`;
}
