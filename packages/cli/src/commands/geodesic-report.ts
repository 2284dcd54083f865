import { type Geodesic, jDistance, type Point, type Waypoint } from "@hypath/geometry";
import { formatPoint } from "@hypath/geometry/internal";
import type { Figure, Layer } from "@hypath/viewer/figure";
import { type MetricChoice, metricKind, metricName } from "../arguments/metric-options.js";
import type { LoadedDomain } from "../input/load-domain.js";
import { columns, sections, type TextRow } from "../output/columns.js";
import { justified, rounded, roundedPoint } from "../output/digits.js";
import { distanceLabel, geodesicRows, piecesText } from "../output/geodesic-text.js";
import { markedPoints } from "../output/marked-points.js";
import type { Report } from "../output/outputs.js";
import { measuresOf } from "./geodesic-travel.js";

/** The shortest paths in one metric. */
export interface Answer {
  readonly choice: MetricChoice;
  readonly geodesics: readonly Geodesic[];
  readonly truncated: boolean;
}

/** Gives a distance along a geodesic of the given length. */
export type Station = (length: number) => number;

interface Question extends LoadedDomain {
  readonly from: Point;
  readonly via: readonly Point[];
  /** As the user has them, so on a map in degrees. */
  readonly waypoints?: readonly Waypoint[];
  readonly thin?: number;
  readonly margin?: number;
  readonly to: Point;
  readonly all: boolean;
  readonly pieces: boolean;
  readonly at: readonly Station[];
  readonly j: boolean;
}

export function geodesicReport(answers: readonly Answer[], question: Question): Report {
  const json = (answer: Answer): object => answerJson(answer, question);
  return {
    text: () => sections(...answers.map((answer) => answerText(answer, question))),
    json: () =>
      answers.length > 1
        ? Object.fromEntries(answers.map((each) => [metricName(each.choice), json(each)]))
        : json(answers[0]),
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
    ...question.coordinates.shown({ ...each, at: question.at.length ? stationsOn(each, question) : undefined }),
    ...measuresOf(each, question),
    margin: question.margin || undefined,
    waypoints: question.waypoints,
  }));
  const j = question.j ? jDistance(question.domain, question.from, question.to) : undefined;
  return {
    ...(question.all ? { distance, geodesics: results, truncated } : results[0]),
    ...(j !== undefined && { j, ratio: distance / j }),
  };
}

function answerText({ choice, geodesics, truncated }: Answer, question: Question): string {
  const metric = metricName(choice);
  const [best] = geodesics;
  const { coordinates } = question;
  const summary = columns([
    ...geodesicRows(best),
    ["metric", metric],
    ["from", formatPoint(coordinates.shown(question.from))],
    ...question.via.map((stop) => ["via", formatPoint(coordinates.shown(stop))]),
    ["to", formatPoint(coordinates.shown(question.to))],
    ...(question.j ? ratioRows(best, question) : []),
    question.all && ["geodesics", `${geodesics.length}${truncated ? ", and more beyond the limit" : ""}`],
  ]);
  const details = geodesics.map((result, i) => {
    const stations = stationsOn(result, question).map(({ distance, point }) => [
      `at ${rounded(distance)}`,
      roundedPoint(coordinates.shown(point), result.pieces ? 10 : 6),
    ]);
    const listed = question.pieces && result.pieces?.length ? piecesText(coordinates.shown(result.pieces)) : "";
    const body = sections(listed, columns(stations));
    return body && geodesics.length > 1 ? `geodesic ${i + 1}\n${body}` : body;
  });
  return sections(summary, lengthsText(best, metric, question), ...details);
}

function lengthsText(result: Geodesic, metric: string, question: Question): string {
  const { euclideanLength, leastClearance, scale } = measuresOf(result, question);
  const [unit, units] = scale ? [" m", "metres on the ground"] : ["", "the units of the domain"];
  const digits = result.pieces ? 8 : 6;
  const variation = scale && rounded(100 * (scale.greatest / scale.least - 1), 2);
  const rows = columns([
    ["length", rounded(euclideanLength, digits) + unit],
    ["least clearance", rounded(leastClearance, digits) + unit],
    !!question.margin && ["margin", question.margin + unit],
    scale && [
      "map scale",
      `${scale.least.toFixed(6)} to ${scale.greatest.toFixed(6)}: it varies by ${variation}% along the path`,
    ],
    question.waypoints && ["waypoints", String(question.waypoints.length)],
  ]);
  const cost = metric === "euclidean" ? "" : "The distance is a cost in the metric. ";
  return `${rows}${cost}Length and clearance are in ${units}.\n`;
}

function ratioRows({ distance, error }: Geodesic, { domain, from, to }: Question): TextRow[] {
  const j = jDistance(domain, from, to);
  const ratio = justified(distance / j, Math.max(error ?? 0, 1e-11 * distance) / j);
  return [["j", rounded(j, 12)], ...(j > 0 ? [["distance/j", ratio]] : [])];
}

function figureOf(answers: readonly Answer[], question: Question): Figure {
  const { domain, name, from, via, to, pieces, coordinates } = question;
  const legs = question.thin ? question.waypoints?.map(({ point }) => coordinates.toPlane(point, "point")) : undefined;
  const geodesics = answers.flatMap((answer) => answer.geodesics);
  const stations = geodesics.flatMap((result) => stationsOn(result, question));
  // The legend can explain the pieces of one metric only.
  const inPieces = answers.find((answer) => answer.geodesics[0].pieces);
  const layers: Layer[] = [
    ...answers.map(
      (answer): Layer => ({
        type: "geodesics",
        geodesics: answer.geodesics,
        metric: metricKind(answer.choice),
        pieces: pieces && answer === inPieces,
        label: labelOf(answer),
      }),
    ),
    ...(legs ? [legsLayer(legs, answers[0])] : []),
    markedPoints([from, ...via, to]),
    markedPoints(
      stations.map(({ point }) => point),
      (i) => rounded(stations[i].distance, 4),
    ),
  ];
  return { title: name, domain: domain.spec, layers };
}

function legsLayer(path: readonly Point[], { choice }: Answer): Layer {
  const label = `legs between ${path.length} waypoints`;
  return { type: "lines", lines: [path], metric: metricKind(choice), series: 1, label };
}

function labelOf({ choice, geodesics }: Answer): string {
  const [best] = geodesics;
  const what = best.method === "grid" ? "grid path" : "geodesic";
  const paths = geodesics.length > 1 ? `${geodesics.length} ${what}s` : what;
  return `${paths} (${metricName(choice)}), length ${distanceLabel(best)} in the metric`;
}
