import { limits } from "../../domain/limits.js";
import { cross, signedDistance } from "../../domain/predicates.js";
import { type AnyRing, asRing, boxOfShape, isRing, ringOf, verticesOf } from "../../domain/rings.js";
import type { ClosedShape, Ring } from "../../domain/spec.js";
import { isUsable } from "../../overlay/outline.js";
import { type Area, loopAround, loopsOf, overlay, ringOfBox } from "../../overlay/overlay.js";
import { samePoint } from "../../point.js";
import { Flattener } from "../curves/flatten.js";
import { apply, compose, IDENTITY, type Matrix, translation } from "../curves/matrix.js";
import type { Drawing, Labels, Line, Notify, Polygon } from "../drawing.js";
import { fileError, limitError } from "../file-error.js";
import type { Element } from "../parse-xml.js";
import { parsePath } from "./parse-path.js";
import { parseTransform } from "./parse-transform.js";
import { lengthOf, pathOf, type Styled, type Viewport } from "./shapes.js";
import { type Properties, Styles } from "./styles.js";
import { placementOf, rootViewport } from "./viewport.js";

/** What an element inherits. */
interface Context {
  readonly matrix: Matrix;
  readonly properties: Properties;
  readonly viewport: Viewport;
  /** The inner viewports that clip it. */
  readonly windows: readonly Ring[];
  readonly layer?: string;
  readonly depth: number;
}

const SHAPE = /^(?:path|polygon|polyline|line|rect|circle|ellipse)$/;
const CONTAINER = /^(?:svg|g|a|switch|use)$/;
const UNREAD = /^(?:text|image|foreignobject)$/;
const MOST_NOTICES = 12;

function isZero(value: string | undefined): boolean {
  return parseFloat(value ?? "") <= 0;
}

function paints(properties: Properties, paint: "fill" | "stroke"): boolean {
  const colour = properties.get(paint) ?? (paint === "fill" ? "black" : "none");
  const isClear =
    /^(?:none|transparent|#\w{3}0|#\w{6}00)$|^(?:rgb|hsl)a?\((?:[^,]*,[^,]*,[^,]*,|[^/]*\/)\s*0*\.?0*%?\s*\)$/;
  return (
    !isClear.test(colour) && !isZero(properties.get(`${paint}-opacity`)) && !isZero(properties.get(`${paint}-width`))
  );
}

/** No extension is supported, and the language is English. */
function meetsConditions({ attributes }: Element): boolean {
  const languages = attributes.get("systemlanguage");
  return !attributes.has("requiredextensions") && (languages === undefined || /(?:^|,)\s*en\b/i.test(languages));
}

/** True if a convex ring holds all of a shape, or the box of one with arcs. */
function isWithin(shape: ClosedShape, window: Ring): boolean {
  const points = isRing(shape) ? shape : ringOfBox(boxOfShape(shape));
  const way = Math.sign(signedDistance(window[0], window[1], window[2]));
  return window.every((a, i) => points.every((point) => way * signedDistance(a, window[(i + 1) % 4], point) >= 0));
}

function clipped(areas: Area<AnyRing>[], windows: readonly Ring[]): Area<AnyRing>[] {
  const cutting = windows.filter((window) => areas.some(({ outer }) => !isWithin(outer, window)));
  if (cutting.length === 0) return areas;
  const loops = [...loopsOf(areas, 1), ...cutting.map((window) => loopAround(window, 1))];
  return overlay(loops, (winding) => winding > cutting.length).areas;
}

class SvgReader {
  readonly polygons: Polygon[] = [];
  readonly lines: Line[] = [];
  readonly notices = new Set<string>();
  readonly flattener: Flattener;
  private readonly styles = new Styles((notice) => this.notices.add(notice));
  private readonly byId = new Map<string, Element>();

  constructor(root: Element, tolerance: number) {
    this.flattener = new Flattener(tolerance);
    this.register(root);
    this.visit(root, { matrix: IDENTITY, properties: new Map(), viewport: [], windows: [], depth: 0 });
  }

  private register(element: Element): void {
    const id = element.attributes.get("id");
    if (id && !this.byId.has(`#${id}`)) this.byId.set(`#${id}`, element);
    if (element.name === "style") this.styles.addSheet(element);
    if (/^(?:script|set|animate)/.test(element.name)) this.notices.add("Scripts and animations are not run.");
    for (const child of element.children) this.register(child);
  }

  private visit(element: Element, parent: Context, user?: Styled): void {
    const { name, line, attributes } = element;
    this.flattener.spend(name === "use" ? "reference" : 1);
    const isDrawn = SHAPE.test(name) || CONTAINER.test(name) || UNREAD.test(name) || (name === "symbol" && user);
    if (!isDrawn || !meetsConditions(element)) return;
    const properties = this.styles.propertiesOf(element, parent.properties);
    if (properties.get("display") === "none" || isZero(properties.get("opacity"))) return;
    if (parent.depth > limits.nesting) throw fileError(line, "this <use> refers to itself, or nests too deep.");
    const styled = { name, line, properties };
    if (UNREAD.test(name)) this.notices.add("Text and images are left out.");
    else if (SHAPE.test(name)) this.addShape(styled, this.contextOf(styled, parent));
    else {
      const context = this.contextOf(styled, parent, user);
      if (name !== "use") for (const child of this.childrenOf(element)) this.visit(child, context);
      else {
        const used = this.byId.get(attributes.get("href") ?? "");
        if (used) this.visit(used, context, styled);
        else this.notices.add("A <use> refers to nothing in this file, and is left out.");
      }
    }
  }

  private childrenOf({ name, children }: Element): Element[] {
    if (name !== "switch") return children;
    const isDrawable = ({ name }: Element): boolean => [SHAPE, CONTAINER, UNREAD].some((kind) => kind.test(name));
    return children.filter((child) => isDrawable(child) && meetsConditions(child)).slice(0, 1);
  }

  private contextOf(element: Styled, parent: Context, user?: Styled): Context {
    const { name, line, properties } = element;
    const has = (key: string): boolean => (properties.get(key) ?? "none") !== "none";
    if (has("clip-path") || has("mask")) this.notices.add("Clips and masks are not applied.");
    const transform = properties.get("transform") ?? "";
    const origin = `${properties.get("transform-origin")} ${properties.get("transform-box")}`;
    const isOriginMoved = /[1-9]|center|right|bottom|fill-box|stroke-box/.test(origin);
    if ((isOriginMoved && /rotate|scale|skew|matrix/.test(transform)) || ["translate", "rotate", "scale"].some(has)) {
      const unread = "transform-origin, transform-box, translate, rotate and scale are not read as properties.";
      throw fileError(line, `${unread} Write them into the transform.`);
    }
    const matrix = compose(parent.matrix, parseTransform(transform, line));
    const layer = (name === "g" && (properties.get("inkscape:label") ?? properties.get("id"))) || undefined;
    const context = { ...parent, matrix, properties, layer: parent.layer ?? layer, depth: parent.depth + 1 };
    if (parent.depth === 0) return { ...context, viewport: rootViewport(element) };
    if (name === "use") {
      const [x, y] = ["x", "y"].map((key) => lengthOf(element, key, parent.viewport) ?? 0);
      return { ...context, matrix: compose(matrix, translation(x, y)) };
    }
    if (name !== "svg" && name !== "symbol") return context;
    const { window, ...inner } = placementOf(element, parent.viewport, user);
    const clips = !/^(?:visible|auto)$/.test(properties.get("overflow") ?? "") && window.every(Number.isFinite);
    const windows = clips
      ? [...parent.windows, ringOfBox(window).map((corner) => apply(matrix, corner))]
      : parent.windows;
    return { ...context, matrix: compose(matrix, inner.matrix), viewport: inner.viewport, windows };
  }

  private addShape(element: Styled, context: Context): void {
    const { name, properties } = element;
    const { matrix, viewport, windows, layer } = context;
    if (/^(?:hidden|collapse)$/.test(properties.get("visibility") ?? "")) return;
    const [isFilled, isStroked] = [name !== "line" && paints(properties, "fill"), paints(properties, "stroke")];
    if (!isFilled && !isStroked) {
      this.notices.add("Shapes with neither fill nor stroke are left out.");
      return;
    }
    if (!isFilled && properties.has("stroke-width")) this.notices.add("Strokes count as lines of no width.");
    if ([...properties].some(([key, value]) => key.startsWith("marker") && value.startsWith("url"))) {
      this.notices.add("Markers are left out.");
    }
    const labels: Labels = { name: properties.get("id"), layer };
    let rings: AnyRing[];
    if (name === "circle") {
      const [x, y, radius] = ["cx", "cy", "r"].map((key) => lengthOf(element, key, viewport) ?? 0);
      if (!(radius > 0)) return;
      const outer = this.flattener.circle([x, y], radius, matrix);
      if (windows.every((window) => isWithin(outer, window))) {
        this.polygons.push({ ...labels, outer });
        return;
      }
      rings = [asRing(outer)];
    } else rings = this.ringsOf(element, context, isFilled, isStroked ? labels : undefined);
    if (!rings.every((ring) => verticesOf(ring).every(isUsable))) {
      throw limitError(`line ${element.line}: a coordinate is beyond ±${limits.coordinate}. Scale the drawing down.`);
    }
    // Outlines with no fill have no rule either, and one inside another is then meant as a hole.
    const isEvenOdd = properties.get("fill-rule") === "evenodd" || !isFilled;
    const loops = rings.map((ring) => ({ ring, gain: 1 }));
    const { areas, walls } = overlay(loops, (winding) => (isEvenOdd ? winding % 2 : winding) !== 0);
    // A fill paints over a cut of no width, but a stroke shows it.
    const slits = isStroked ? walls.map((wall) => this.flattener.polyline(wall)) : [];
    for (const area of clipped(areas, windows))
      this.polygons.push({ ...labels, ...area, slits, isSound: !slits.length });
  }

  /** The rings of a shape. What a stroke draws besides, under `stroke`, goes to the lines. */
  private ringsOf(element: Styled, { matrix, viewport }: Context, isFilled: boolean, stroke?: Labels): AnyRing[] {
    const rings: AnyRing[] = [];
    for (const subpath of parsePath(pathOf(element, viewport), element.line)) {
      const sides = this.flattener.trace(subpath, matrix);
      const { points, bulges, isClosed } = sides;
      const second = points.find((point) => !samePoint(point, points[0])) ?? points[0];
      const isFlat = !bulges && points.every((point) => cross(points[0], second, point) === 0);
      // Filling closes an open subpath.
      if (!isFlat && (isClosed || isFilled)) rings.push(ringOf(sides));
      else if (stroke && points.length > 1) this.lines.push({ ...stroke, points: this.flattener.polyline(sides) });
    }
    return rings;
  }
}

/** What an SVG drawing paints, in the user units of its root. */
export function readSvg(root: Element, tolerance: number, notify: Notify): Drawing {
  const { polygons, lines, notices, flattener } = new SvgReader(root, tolerance);
  for (const notice of [...notices].slice(0, MOST_NOTICES)) notify(notice);
  if (notices.size > MOST_NOTICES) notify(`There are ${notices.size - MOST_NOTICES} more notices like these.`);
  if (flattener.notice) notify(flattener.notice);
  return { polygons, lines, yAxis: "down" };
}
