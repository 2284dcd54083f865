import {
  balls,
  createDomain,
  type Domain,
  type DomainSpec,
  distanceField,
  HypathError,
  type InputError,
  medialAxis,
} from "@hypath/geometry";
import { requireInside } from "@hypath/geometry/internal";
import { contoursOf } from "../figure/contours.js";
import { toCsv } from "../formats/csv.js";
import { toGeoJson } from "../formats/geojson.js";
import { conformalGridLines } from "./conformal-grid.js";
import { solveGeodesics } from "./geodesics.js";
import type { Job, LoadJob, Reply, Request, ViewerFault } from "./jobs.js";
import { examples, load } from "./load.js";
import { metricOptions } from "./metrics.js";
import { packContours, packLines } from "./packing.js";
import { solveWaypoints } from "./waypoints.js";

const WRITERS = { geojson: toGeoJson, csv: toCsv };
const FIELD_RESOLUTION = 200;

let spec: DomainSpec = {};
let indexed: Domain | undefined;

function solve(job: Exclude<Job, LoadJob>): Reply {
  indexed ??= createDomain(spec);
  switch (job.type) {
    case "check":
      return {};
    case "medial-axis": {
      const paths = medialAxis(indexed, { box: job.box }).map(({ path }) => path);
      return { lines: { layer: job.type, packed: packLines(paths) } };
    }
    case "conformal-grid":
      return { lines: { layer: job.type, packed: packLines(conformalGridLines(indexed, job.from, job.box)) } };
    case "balls": {
      // Checked here so that an error calls the centre `from`.
      const center = requireInside(indexed, job.from, "from");
      return { result: { layer: job.type, balls: balls(indexed, center, job.radii, metricOptions(job)) } };
    }
    case "field": {
      const options = { ...metricOptions(job), box: job.box, resolution: FIELD_RESOLUTION };
      const field = distanceField(indexed, job.from, options);
      return { result: { layer: job.type, field }, contours: packContours(contoursOf(field, spec)) };
    }
    case "waypoints":
      return { result: solveWaypoints(indexed, job) };
    default:
      return { result: solveGeodesics(indexed, job) };
  }
}

async function answer(job: Request["job"]): Promise<Reply> {
  if (job.type === "load") return { loaded: await load(job) };
  return job.type === "write" ? { text: WRITERS[job.format](job.figure) } : solve(job);
}

function faultOf(error: unknown): ViewerFault {
  if (!(error instanceof HypathError)) return { code: "internal", message: `hypath failed on this input: ${error}` };
  const { code, message, at, argument } = error as InputError;
  return { code, message, at, argument };
}

addEventListener("message", async ({ data: { job, domain } }: MessageEvent<Request>) => {
  if (domain) [spec, indexed] = [domain, undefined];
  const extras = job.type === "load" ? { examples: examples() } : {};
  try {
    postMessage({ ...extras, ...(await answer(job)) });
  } catch (error) {
    postMessage({ ...extras, fault: faultOf(error) });
  }
});
