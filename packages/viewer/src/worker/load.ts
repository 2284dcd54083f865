import { builtinDomain, builtinDomains } from "@hypath/conformal";
import { createDomain, type DomainSpec, InputError, type Point } from "@hypath/geometry";
import { writeDomain } from "@hypath/geometry/formats";
import { readDomainFile } from "@hypath/geometry/internal";
import { windowOf } from "../figure/window.js";
import { type OpenedFile, openFiles } from "./files/open-files.js";
import type { Example, Loaded, LoadJob } from "./jobs.js";
import { suggestPoints } from "./suggest-points.js";

const BUILTIN_NAME = /^[a-z][\w-]*(:[^\n([]*)?$/i;
const FILE_NAME = /^[^\n<{([]+\.((geo|topo)?json|wkt|kml|shp|svg|dxf|pgm|png|ya?ml|zip|kmz|map|csv|tsv|txt)$/i;

export function examples(): Example[] {
  return builtinDomains.map(({ name, description, parameters = [] }) => ({
    name,
    description,
    parameters: parameters.map((parameter) => parameter.name).join(", "),
    defaults: parameters.map((parameter) => Number(parameter.default.toPrecision(6))).join(", "),
  }));
}

function isFileList(source: unknown): source is File[] {
  return Array.isArray(source) && source[0] instanceof File;
}

export async function load({ source, options, points }: LoadJob): Promise<Loaded> {
  if (typeof source === "string" && FILE_NAME.test(source.trim())) {
    const message = `The viewer fetches nothing. Give it the text of ${source.trim()}, not its name.`;
    throw new InputError("invalid-option", message);
  }
  if (typeof source === "string" && BUILTIN_NAME.test(source.trim())) {
    const { spec, from, to } = builtinDomain(source);
    return { domain: spec, example: spec.name, ...suggestPoints(createDomain(spec), [from, to]) };
  }
  const notices: string[] = [];
  const reading = { ...options, containing: points, onNotice: (notice: string) => notices.push(notice) };
  const read = ({ input, ...file }: OpenedFile): DomainSpec => {
    const { spec, crossing } = readDomainFile(input, { ...reading, ...file });
    if (crossing) notices.push(`Not mended: ${crossing.message}`);
    return spec;
  };
  const domain: DomainSpec = isFileList(source)
    ? read(await openFiles(source))
    : typeof source === "string"
      ? read({ input: source })
      : JSON.parse(writeDomain(source));
  if (options?.geographic) notices.push("The map is projected, and its coordinates are now metres.");
  const remark = notices.join(" ") || undefined;
  try {
    return { domain, remark, ...suggestPoints(createDomain(domain), []) };
  } catch (error) {
    // A ring that crosses itself is shown with its fault, so that it can be mended.
    if (!(error instanceof InputError && error.at)) throw error;
    const [x0, y0, x1, y1] = windowOf({ domain });
    const along = (t: number): Point => [x0 + t * (x1 - x0), (y0 + y1) / 2];
    return { domain, remark, from: along(0.25), to: along(0.75), third: along(0.5) };
  }
}
