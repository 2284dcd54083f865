import { availableParallelism } from "node:os";
import type { Point } from "@hypath/geometry";
import { defineCommand } from "../arguments/command.js";
import { METRIC_OPTIONS, methodOption, metricKind, metricOptions } from "../arguments/metric-options.js";
import { refuse, single, toggle, type ValuesOf } from "../arguments/option.js";
import { text, wholeNumber } from "../arguments/parsers.js";
import { BatchFigure } from "../batch/batch-figure.js";
import { extraColumns } from "../batch/extra-columns.js";
import { Matrix } from "../batch/matrix.js";
import type { ListedPoint } from "../batch/messages.js";
import { openPairList } from "../batch/pair-list.js";
import { checkedPoints, pairsAmong } from "../batch/point-list.js";
import { type Batch, runBatch } from "../batch/run-batch.js";
import type { Sink } from "../batch/table-writer.js";
import { csvTable, gromovTable, jsonTable, matrixTable, type Table } from "../batch/tables.js";
import { DOMAIN_OPERAND, DOMAIN_OPTIONS, type LoadedDomain, loadDomain } from "../input/load-domain.js";
import { loadPoints, requireOneStdin } from "../input/load-points.js";
import { openInput } from "../input/read-input.js";
import { drawFigure, finished, isFigure, OUTPUT_OPTIONS, type Output, openOutputs } from "../output/outputs.js";
import type { Terminal } from "../terminal.js";
import { UsageError } from "../usage-error.js";

/** Each worker holds its own copy of the domain, so more than this must be asked for. */
const MOST_DEFAULT_JOBS = 8;
const SAMPLE_POINTS = 100;
/** The library would refuse more, but only after all their distances had been found. */
const MOST_GROMOV_POINTS = 1000;

const OPTIONS = {
  pairs: single("file", "a list of pairs x1,y1,x2,y2, or - for standard input", text),
  points: single("file", "a list of points x,y: each is paired with every later one", text),
  matrix: toggle("with --points, write the CSV as a square table"),
  gromov: toggle("with --points, print the four-point Gromov δ in place of the rows"),
  j: toggle("add the columns j and ratio, the distance over j"),
  compare: toggle("add a column for each point-pair metric of the compare command"),
  jobs: single(
    "count",
    `worker threads (default: one for each core, at most ${MOST_DEFAULT_JOBS})`,
    wholeNumber(1, 256),
  ),
  ...METRIC_OPTIONS,
  method: methodOption("polyline"),
  ...OUTPUT_OPTIONS,
  ...DOMAIN_OPTIONS,
};

type Values = ValuesOf<typeof OPTIONS>;

interface Work extends Pick<Batch, "spans" | "expectedCount"> {
  readonly loaded: LoadedDomain;
  readonly points?: readonly ListedPoint[];
  readonly matrix?: Matrix;
}

export const command = defineCommand({
  summary: "find the distances of many pairs of points",
  details:
    "Rows stream out as CSV, in the order of the input. A bad row gets a message in the error column and makes " +
    "the exit code 1; the other rows are kept. Ctrl-C leaves whole rows.",
  operand: DOMAIN_OPERAND,
  options: OPTIONS,
  examples: [
    "distances octagon --pairs pairs.csv --j --output distances.csv",
    "distances hole --points points.csv --matrix",
    "distances disk --points points.csv --metric hyperbolic --gromov",
  ],
  async run(operand, values, terminal) {
    refuseMisfits(values);
    requireOneStdin([operand, values.pairs, values.points]);
    const outputs = await openOutputs(values, [operand, values.pairs, values.points]);
    const options = await metricOptions(values);
    const { metric, weight, tensor, surface, tolerance, margin, method } = values;
    const figure = new BatchFigure(metricKind(values));

    const solve = ({ loaded, points, matrix, ...work }: Work): Promise<number> => {
      const batch: Batch = {
        ...work,
        setup: {
          spec: loaded.domain.spec,
          choice: { metric, weight, tensor, surface, tolerance, margin, method },
          extraColumns: extraColumns(values),
          points,
        },
        jobs: values.jobs ?? Math.min(availableParallelism(), MOST_DEFAULT_JOBS),
        sinks: sinksOf(values, outputs, matrix),
        onRows({ distances, coordinates }) {
          matrix?.add(distances);
          figure.add(coordinates);
        },
        async onSolved() {
          if (values.gromov) matrix?.findGromovDelta();
          const drawings = outputs.filter(isFigure);
          const drawn = drawings.length ? finished(figure.draw(loaded, options, matrix), { values, terminal }) : {};
          for (const { format, file } of drawings) {
            file.write(await drawFigure(drawn, format, values));
            terminal.note(`Wrote ${file.path}`);
          }
        },
      };
      return runBatch(batch, terminal);
    };
    const load = (points: readonly (Point | undefined)[]): Promise<LoadedDomain> =>
      // Two points alone in different polygons would fail the whole file, and not their row.
      loadDomain(operand, { ...values, containing: points.slice(0, points.length > 2 ? SAMPLE_POINTS : 1) }, terminal);

    if (values.pairs === undefined) return solve(await pointWork({ values, outputs, load }, terminal));
    const input = openInput(values.pairs, terminal);
    try {
      const { firstPoints, ...list } = await openPairList(input);
      return await solve({ ...list, loaded: await load(firstPoints) });
    } finally {
      input.close();
    }
  },
});

function refuseMisfits(values: Values): void {
  if ((values.pairs === undefined) === (values.points === undefined)) {
    throw new UsageError("give either --pairs FILE, with x1,y1,x2,y2 on each line, or --points FILE, with x,y.");
  }
  if (values.pairs !== undefined) refuse(values, ["matrix", "gromov"], "applies only to --points.");
  if (values.margin) refuse(values, ["j", "compare"], "is measured to the boundary itself, so leave --margin out.");
  if (values.matrix) refuse(values, ["j", "compare"], "does not apply with --matrix, which holds distances alone.");
  if (values.gromov && !values.json && !values.output.some((path) => /\.(csv|json)$/i.test(path))) {
    refuse(
      values,
      ["matrix", "j", "compare"],
      "needs a place for its table, since --gromov prints δ. Add --output table.csv.",
    );
  }
}

interface PointRequest {
  readonly values: Values;
  readonly outputs: readonly Output[];
  load(points: readonly (Point | undefined)[]): Promise<LoadedDomain>;
}

async function pointWork({ values, outputs, load }: PointRequest, terminal: Terminal): Promise<Work> {
  const listed = await loadPoints(values.points ?? "", terminal);
  if (listed.length < 2) throw new UsageError("--points needs at least 2 points.");
  if (values.gromov && (listed.length < 4 || listed.length > MOST_GROMOV_POINTS)) {
    throw new UsageError(`--gromov needs from 4 to ${MOST_GROMOV_POINTS} points, not ${listed.length}.`);
  }
  const loaded = await load(listed.map(({ value }) => value));
  const points = checkedPoints(listed, loaded);
  const keepsMatrix = values.matrix || values.gromov || values.json || outputs.some(({ format }) => format !== "csv");
  return {
    loaded,
    points,
    spans: pairsAmong(points.length),
    expectedCount: () => (points.length * (points.length - 1)) / 2,
    matrix: keepsMatrix ? new Matrix(points) : undefined,
  };
}

/** Rows that go to a file are not printed as well, unless --json asks for it. */
function sinksOf(values: Values, outputs: readonly Output[], matrix?: Matrix): Sink[] {
  const shape = { extraColumns: extraColumns(values), numbered: values.points !== undefined, matrix };
  const csv = (): Table => (matrix && values.matrix ? matrixTable(matrix) : csvTable(shape));
  const files = outputs
    .filter((output) => !isFigure(output))
    .map(({ format, file }) => ({ table: format === "json" ? jsonTable(shape) : csv(), file }));
  if (values.json) return [...files, { table: jsonTable(shape) }];
  if (matrix && values.gromov) return [...files, { table: gromovTable(matrix) }];
  return files.length ? files : [{ table: csv() }];
}
