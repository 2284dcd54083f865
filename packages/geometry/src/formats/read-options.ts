import { requirePoint } from "../domain/domain.js";
import { describeValue } from "../domain/validate-spec.js";
import { invalidOption, requireKnownOptions } from "../options.js";
import type { Point } from "../point.js";
import type { Decoders, DomainInput } from "./read-drawing.js";

/** What goes with the content of a file. */
export interface FileOptions {
  /** Starts each message. The format is told from the content, not from the name. */
  readonly filename?: string;
  /** The bytes of a file beside it, if there is one: a ROS map's image, or for ".dbf" and ".prj" a shapefile's. */
  readonly companion?: (name: string) => Uint8Array | undefined;
}

export interface ReadDomainOptions extends FileOptions {
  /** Of several polygons, the one that contains these is used. Without them it is the largest. */
  readonly containing?: readonly Point[];
  /** How far the polygon of a curve may stray from it, as a share of its shape's size. The default is 1e-4. */
  readonly curveTolerance?: number;
  /** Told of each choice made, and of each thing left out or mended. */
  readonly onNotice?: (notice: string) => void;
  /** The file's other shapes are holes, its lines slits and its points punctures. */
  readonly obstacles?: boolean;
  /** More files, all of whose shapes are obstacles. */
  readonly obstaclesFrom?: readonly (FileOptions & { readonly input: DomainInput })[];
  /** Polygons that adjoin or overlap are made one. */
  readonly unite?: boolean;
  /** Only the shapes with these names, or in these layers, are read. */
  readonly select?: readonly string[];
  /** Also mend a ring whose crossings are not small. */
  readonly repair?: boolean;
  /** The file and `containing` are in longitude and latitude. The spec is in metres: see `projectionOf`. */
  readonly geographic?: boolean;
  /** From `@hypath/geometry/decoders`, for PNG, YAML and ZIP. */
  readonly decoders?: Decoders;
}

export const DEFAULT_CURVE_TOLERANCE = 1e-4;
const SWITCHES = ["obstacles", "unite", "repair", "geographic"] as const;
const LISTS = ["containing", "obstaclesFrom", "select"] as const;

export function requireOptions(options: ReadDomainOptions): void {
  requireKnownOptions(options, [
    "filename",
    "curveTolerance",
    "onNotice",
    "companion",
    "decoders",
    ...LISTS,
    ...SWITCHES,
  ]);
  const { curveTolerance = DEFAULT_CURVE_TOLERANCE } = options;
  if (!(typeof curveTolerance === "number" && curveTolerance > 0 && curveTolerance < 1)) {
    throw invalidOption("curveTolerance", `must be between 0 and 1, not ${describeValue(curveTolerance)}.`);
  }
  const demand = (
    keys: readonly (keyof ReadDomainOptions)[],
    test: (value: unknown) => boolean,
    what: string,
  ): void => {
    const wrong = keys.find((key) => options[key] !== undefined && !test(options[key]));
    if (wrong) throw invalidOption(wrong, `must be ${what}.`);
  };
  demand(["onNotice", "companion"], (value) => typeof value === "function", "a function");
  demand(SWITCHES, (value) => typeof value === "boolean", "true or false");
  demand(LISTS, Array.isArray, "a list");
  demand(
    ["obstaclesFrom"],
    (files) => (files as { input?: unknown }[]).every((file) => file?.input),
    "a list of { input }",
  );
  for (const point of options.containing ?? []) requirePoint(point, "containing");
}
