import { limits } from "../../domain/limits.js";
import { InputError } from "../../errors.js";
import type { Notify, Polygon } from "../drawing.js";
import { fileError, limitError } from "../file-error.js";
import { fillRings } from "./fill.js";
import { flatten } from "./flatten.js";
import { parsePath } from "./parse-path.js";
import { type Element, parseXml } from "./parse-xml.js";
import { lengthOf, pathOf } from "./shapes.js";
import { Styles } from "./styles.js";
import { apply, compose, IDENTITY, type Matrix, parseTransform, stretches, translation } from "./transform.js";

/** What an element inherits. */
interface Context {
  readonly matrix: Matrix;
  readonly fill?: string;
  readonly fillRule?: string;
  readonly depth: number;
}

/** How many vertices a `use` counts as. */
const USE_COST = 100;

function viewBoxOf({ attributes }: Element): number[] | undefined {
  const box = attributes
    .get("viewbox")
    ?.trim()
    .split(/[\s,]+/)
    .map(Number);
  return box?.length === 4 && box[2] > 0 && box[3] > 0 ? box : undefined;
}

class SvgReader {
  readonly polygons: Polygon[] = [];
  readonly notices = new Set<string>();
  private readonly styles = new Styles();
  private readonly byId = new Map<string, Element>();
  private readonly root: Element;
  private readonly tolerance: number;
  private readonly viewport: readonly number[];
  private spent = 0;

  constructor(root: Element, tolerance: number) {
    this.root = root;
    this.tolerance = tolerance;
    this.viewport =
      viewBoxOf(root)?.slice(2) ?? ["width", "height"].map((key) => parseFloat(root.attributes.get(key) ?? ""));
    this.register(root);
    this.visit(root, { matrix: IDENTITY, depth: 0 });
  }

  private register(element: Element): void {
    const id = element.attributes.get("id");
    if (id) this.byId.set(`#${id}`, element);
    if (element.name === "style") this.styles.addSheet(element.text);
    for (const child of element.children) this.register(child);
  }

  /** Elements count as well as vertices, since each `use` of a group can double the work. */
  private readonly spend = (count: number): void => {
    this.spent += count;
    if (this.spent > limits.vertices) {
      throw limitError(
        `the drawing is past ${limits.vertices} vertices or ${limits.vertices / USE_COST} <use> elements.`,
      );
    }
  };

  private visit(element: Element, parent: Context, user?: Element): void {
    const { name, line, attributes } = element;
    this.spend(name === "use" ? USE_COST : 1);
    const isShape = /^(?:path|polygon|polyline|line|rect|circle|ellipse)$/.test(name);
    if (!isShape && !/^(?:svg|g|a|switch|use)$/.test(name) && !(name === "symbol" && user)) return;
    const property = (key: string): string | undefined => this.styles.propertyOf(element, key);
    if (property("display") === "none" || (isShape && property("visibility") === "hidden")) return;
    if (parent.depth > limits.nesting) throw fileError(line, "this <use> refers to itself, or nests too deep.");
    if (/^url/.test(property("clip-path") ?? property("mask") ?? ""))
      this.notices.add("Clips and masks are not applied.");
    const transform = property("transform");
    const isOriginMoved = /[1-9]|center|right|bottom|fill-box|stroke-box/.test(
      `${property("transform-origin")} ${property("transform-box")}`,
    );
    if (isOriginMoved && /rotate|scale|skew|matrix/.test(transform ?? "")) {
      throw fileError(line, "transform-origin and transform-box are not read. Write the origin into the transform.");
    }
    const own = compose(parseTransform(transform ?? "", line), this.placement(element, user));
    const context: Context = {
      matrix: compose(parent.matrix, own),
      fill: property("fill") ?? parent.fill,
      fillRule: property("fill-rule") ?? parent.fillRule,
      depth: parent.depth + 1,
    };
    const used = name === "use" ? this.byId.get(attributes.get("href") ?? "") : undefined;
    if (isShape) this.addShape(element, context);
    else if (used) this.visit(used, context, element);
    else for (const child of element.children) this.visit(child, context);
  }

  /** Where a `use`, a symbol or an inner `svg` puts its content. The root's own user units are kept. */
  private placement(element: Element, user?: Element): Matrix {
    if (element === this.root || !/^(?:use|svg|symbol)$/.test(element.name)) return IDENTITY;
    const [x, y] = ["x", "y"].map((key, k) => lengthOf(element, key, this.viewport[k]) ?? 0);
    const box = viewBoxOf(element);
    if (!box) return translation(x, y);
    const size = ["width", "height"].map(
      (key, k) =>
        (user && lengthOf(user, key, this.viewport[k])) ?? lengthOf(element, key, this.viewport[k]) ?? this.viewport[k],
    );
    const fit = element.attributes.get("preserveaspectratio") ?? "";
    const ratios = [size[0] / box[2], size[1] / box[3]];
    const [sx, sy] = ratios.map((ratio) =>
      /none/.test(fit) ? ratio : Math[/slice/.test(fit) ? "max" : "min"](...ratios),
    );
    const share = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
    const left = x + share("x") * (size[0] - sx * box[2]) - sx * box[0];
    return [sx, 0, 0, sy, left, y + share("Y") * (size[1] - sy * box[3]) - sy * box[1]];
  }

  private addShape(element: Element, { matrix, fill, fillRule }: Context): void {
    const name = element.attributes.get("id");
    const [most, least] = stretches(matrix);
    const radius = element.name === "circle" ? (lengthOf(element, "r") ?? 0) : 0;
    if (radius > 0 && most - least < 1e-14 * most) {
      const [x, y] = ["cx", "cy"].map((key, k) => lengthOf(element, key, this.viewport[k]) ?? 0);
      this.polygons.push({
        name,
        outer: { type: "disk", center: apply(matrix, [x, y]), radius: radius * most },
        holes: [],
      });
      return;
    }
    const { tolerance, spend } = this;
    const rings = parsePath(pathOf(element, this.viewport), element.line).flatMap((subpath) => {
      if (subpath.curves.some(({ bend }) => bend)) {
        this.notices.add(`Curves are replaced by polygons, to within ${tolerance} of each outline's size.`);
      }
      const { ring, isClosed } = flatten(subpath, { matrix, tolerance, spend });
      // Filling closes an open subpath.
      if (ring.length > 2 && (isClosed || fill !== "none")) return [ring];
      if (ring.length > 1) this.notices.add("Open lines are left out. Native JSON can give slits.");
      return [];
    });
    // Outlines with no fill have no rule either, and one inside another is then meant as a hole.
    const isEvenOdd = fillRule === "evenodd" || fill === "none";
    for (const polygon of fillRings(rings, isEvenOdd, name)) this.polygons.push(polygon);
  }
}

/** The filled shapes of an SVG drawing, in the user units of its root, so with y pointing down the page. */
export function readSvg(text: string, tolerance: number, notify: Notify): Polygon[] {
  const root = parseXml(text).children.find(({ name }) => name === "svg");
  if (!root) throw new InputError("invalid-file", "this XML is not SVG. Convert it to GeoJSON, WKT or SVG.");
  const { polygons, notices } = new SvgReader(root, tolerance);
  for (const notice of notices) notify(notice);
  notify("SVG coordinates are kept as written. Their y axis points down, so figures show the drawing upside down.");
  return polygons;
}
