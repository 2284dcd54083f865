import { type Box, type Geodesic, jDistance, medialAxis, type Point, type Waypoint } from "@hypath/geometry";
import { boxSize, formatPoint } from "@hypath/geometry/internal";
import type { Figure, Layer } from "@hypath/viewer/figure";
import type { LoadedDomain } from "../input/load-domain.js";
import { columns, sections, type TextRow } from "../output/columns.js";
import { justified, rounded, roundedPoint } from "../output/digits.js";
import { distanceLabel, geodesicRows, piecesText } from "../output/geodesic-text.js";
import { markedPoints } from "../output/marked-points.js";
import type { Report } from "../output/outputs.js";
import { windowAround } from "../output/window-around.js";
import { measuresOf } from "./geodesic-travel.js";

/** The shortest paths in one metric. */
export interface Answer {
  readonly metric: string;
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
  readonly medialAxis: boolean;
  readonly window?: Box;
}

/** In metres. */
const WIDEST_MAP = 2e7;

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

function answerText({ metric, geodesics, truncated }: Answer, question: Question): string {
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
  const layers: Layer[] = [
    ...answers.map(
      (answer): Layer => ({ type: "geodesics", geodesics: answer.geodesics, pieces, label: labelOf(answer) }),
    ),
    ...(legs ? [{ type: "lines", lines: [legs], label: `legs between ${legs.length} waypoints` } as const] : []),
    markedPoints([from, ...via, to]),
    markedPoints(
      stations.map(({ point }) => point),
      (i) => rounded(stations[i].distance, 4),
    ),
  ];
  const points = geodesics.flatMap(({ path }) => path);
  // The far side of the globe is blown up, and an unbounded domain's axis has no end.
  const isEndless = domain.spec.projection
    ? !domain.box || boxSize(domain.box) > WIDEST_MAP
    : question.medialAxis && !domain.box;
  const window = question.window ?? (isEndless ? windowAround(domain, points) : undefined);
  if (!question.medialAxis) return { title: name, domain: domain.spec, layers, window };
  const axis: Layer = { type: "medial-axis", edges: medialAxis(domain, { box: window }) };
  return { title: name, domain: domain.spec, layers: [axis, ...layers], window };
}

function labelOf({ metric, geodesics }: Answer): string {
  const [best] = geodesics;
  const what = best.method === "grid" ? "grid path" : "geodesic";
  const paths = geodesics.length > 1 ? `${geodesics.length} ${what}s` : what;
  return `${paths} (${metric}), length ${distanceLabel(best)} in the metric`;
}
