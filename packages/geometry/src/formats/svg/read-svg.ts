import { boxOf, joinBoxes } from "../../domain/box.js";
import { limits } from "../../domain/limits.js";
import { boxOfShape } from "../../domain/rings.js";
import { describeValue } from "../../domain/validate-spec.js";
import { ringOfBox } from "../../overlay/overlay.js";
import type { Box } from "../../point.js";
import { Flattener } from "../curves/flatten.js";
import { apply, compose, IDENTITY, type Matrix, translation } from "../curves/matrix.js";
import type { Drawing, Notify } from "../drawing.js";
import { fileError, limitError } from "../file-error.js";
import type { Element } from "../parse-xml.js";
import { Clip, coveredBy, type Painted } from "./clip.js";
import { isFilledBlack, isPlainlyPainted, isZero, paints } from "./paint.js";
import { type Brush, paintShape, requireInRange } from "./paint-shape.js";
import { parseTransform } from "./parse-transform.js";
import { lengthOf, type Styled, type Viewport } from "./shapes.js";
import { type Properties, Styles } from "./styles.js";
import { maskWindow, placementOf, rootViewport } from "./viewport.js";

/** What shapes are gathered for. Only a picture and a mask heed their paint, and only bounds ignore clips. */
type Purpose = "picture" | "clip" | "mask" | "bounds";

interface Canvas extends Painted {
  readonly purpose: Purpose;
  /** Of a mask: it has more than flat colours. */
  isShaded?: boolean;
}

/** What an element inherits. */
interface Context {
  readonly matrix: Matrix;
  readonly properties: Properties;
  readonly viewport: Viewport;
  readonly canvas: Canvas;
  readonly layer?: string;
  readonly depth: number;
}

const SHAPE = /^(?:path|polygon|polyline|line|rect|circle|ellipse)$/;
const CONTAINER = /^(?:svg|g|a|switch|use)$/;
const UNREAD = /^(?:text|image|foreignobject)$/;
const LOCAL_URL = /^url\(\s*["']?(#[^"')]*?)["']?\s*\)$/i;
const MOST_NOTICES = 12;
/** Vertices that go into the overlays of clips. */
const MOST_CLIPPED = 20_000_000;
/** How many vertices it counts as to make a clip. */
const CLIP_COST = 20;

/** No extension is supported, and the language is English. */
function meetsConditions({ attributes }: Element): boolean {
  const languages = attributes.get("systemlanguage");
  return !attributes.has("requiredextensions") && (languages === undefined || /(?:^|,)\s*en\b/i.test(languages));
}

function childrenOf({ name, children }: Element): Element[] {
  if (name !== "switch") return children;
  const isDrawable = ({ name }: Element): boolean => [SHAPE, CONTAINER, UNREAD].some((kind) => kind.test(name));
  return children.filter((child) => isDrawable(child) && meetsConditions(child)).slice(0, 1);
}

function isSet({ properties }: Styled, key: string): boolean {
  return (properties.get(key) ?? "none") !== "none";
}

function transformOf(element: Styled): Matrix {
  const { line, properties } = element;
  const transform = properties.get("transform") ?? "";
  const origin = `${properties.get("transform-origin")} ${properties.get("transform-box")}`;
  const isOriginMoved = /[1-9]|center|right|bottom|fill-box|stroke-box/.test(origin);
  const hasOwn = ["translate", "rotate", "scale"].some((key) => isSet(element, key));
  if ((isOriginMoved && /rotate|scale|skew|matrix/.test(transform)) || hasOwn) {
    const unread = "transform-origin, transform-box, translate, rotate and scale are not read as properties.";
    throw fileError(line, `${unread} Write them into the transform.`);
  }
  return parseTransform(transform, line);
}

function blank(purpose: Purpose): Canvas {
  return { purpose, shapes: [], lines: [] };
}

class SvgReader {
  readonly picture = blank("picture");
  readonly notices = new Set<string>();
  readonly flattener: Flattener;
  private readonly styles = new Styles((notice) => this.notices.add(notice));
  private readonly byId = new Map<string, Element>();
  private readonly clips = new Map<string, Clip[]>();
  private clipped = 0;

  constructor(root: Element, tolerance: number) {
    this.flattener = new Flattener(tolerance);
    this.register(root);
    this.visit(root, { matrix: IDENTITY, properties: new Map(), viewport: [], canvas: this.picture, depth: 0 });
  }

  private register(element: Element): void {
    const id = element.attributes.get("id");
    if (id && !this.byId.has(`#${id}`)) this.byId.set(`#${id}`, element);
    if (element.name === "style") this.styles.addSheet(element);
    if (/^(?:script|set|animate)/.test(element.name)) this.notices.add("Scripts and animations are not run.");
    for (const child of element.children) this.register(child);
  }

  private visit(element: Element, parent: Context, user?: Styled): void {
    const { name, line } = element;
    const { canvas } = parent;
    this.flattener.spend(name === "use" ? "reference" : 1);
    const isDrawn = SHAPE.test(name) || CONTAINER.test(name) || UNREAD.test(name) || (name === "symbol" && user);
    if (!isDrawn || !meetsConditions(element)) return;
    if (canvas.purpose === "clip" && name !== "use" && !SHAPE.test(name) && name !== "text") return;
    const properties = this.styles.propertiesOf(element, parent.properties);
    const isClear = /picture|mask/.test(canvas.purpose) && isZero(properties.get("opacity"));
    if (properties.get("display") === "none" || isClear) return;
    if (parent.depth > limits.nesting) throw fileError(line, "this element refers to itself, or nests too deep.");
    if (canvas.purpose === "mask" && (UNREAD.test(name) || !isPlainlyPainted(properties))) canvas.isShaded = true;
    if (UNREAD.test(name)) {
      this.notices.add("Text and images are left out.");
      return;
    }
    const styled = { name, line, properties };
    const [context, window] = this.contextOf(styled, parent, user);
    const clips = canvas.purpose === "bounds" ? [] : [...window, ...this.clipsOf(element, styled, context)];
    if (clips.length === 0) {
      this.draw(element, styled, context);
      return;
    }
    const whole = blank(canvas.purpose);
    this.draw(element, styled, { ...context, canvas: whole });
    const { shapes, lines } = clips.reduce((painted: Painted, clip) => clip.cut(painted), whole);
    for (const shape of shapes) canvas.shapes.push(shape);
    for (const each of lines) canvas.lines.push(each);
    canvas.isShaded ||= whole.isShaded;
  }

  private draw(element: Element, styled: Styled, context: Context): void {
    if (SHAPE.test(element.name)) this.addShape(styled, context);
    else if (element.name !== "use") for (const child of childrenOf(element)) this.visit(child, context);
    else {
      const used = this.byId.get(element.attributes.get("href") ?? "");
      if (used) this.visit(used, context, styled);
      else this.notices.add("A <use> refers to nothing in this file, and is left out.");
    }
  }

  /** What the element's content inherits, and the window of an inner viewport. */
  private contextOf(element: Styled, parent: Context, user?: Styled): [Context, Clip[]] {
    const { name, properties } = element;
    const matrix = compose(parent.matrix, transformOf(element));
    const layer = (name === "g" && (properties.get("inkscape:label") ?? properties.get("id"))) || undefined;
    const context = { ...parent, matrix, properties, layer: parent.layer ?? layer, depth: parent.depth + 1 };
    if (parent.depth === 0) return [{ ...context, viewport: rootViewport(element) }, []];
    if (name === "use") {
      const [x, y] = ["x", "y"].map((key) => lengthOf(element, key, parent.viewport) ?? 0);
      return [{ ...context, matrix: compose(matrix, translation(x, y)) }, []];
    }
    if (name !== "svg" && name !== "symbol") return [context, []];
    const { window, ...inner } = placementOf(element, parent.viewport, user);
    const hides = !/^(?:visible|auto)$/.test(properties.get("overflow") ?? "");
    const clip = hides ? this.clipToBox(window, matrix, element.line) : [];
    return [{ ...context, matrix: compose(matrix, inner.matrix), viewport: inner.viewport }, clip];
  }

  /** The clips and masks that `source` puts on an element: that is the element itself, or its clip path. */
  private clipsOf(element: Element, styled: Styled, context: Context, source = styled): Clip[] {
    if (["mask-image", "mask-mode"].some((key) => isSet(source, key))) {
      this.notices.add("The properties mask-image and mask-mode are not applied.");
    }
    return (["clip-path", "mask"] as const).flatMap((key) => {
      if (!isSet(source, key) || (key === "mask" && context.canvas.purpose === "clip")) return [];
      const value = source.properties.get(key) ?? "";
      const target = this.byId.get(LOCAL_URL.exec(value)?.[1] ?? "");
      // On the root, a clip is in the page's pixels.
      if (target?.name !== key.replace("-", "") || context.depth === 1) {
        this.notices.add(`The ${key} ${describeValue(value)} is not understood, and is not applied.`);
        return [];
      }
      const properties = this.propertiesInPlace(target);
      if (properties.get("display") === "none") return [];
      const definition = { name: target.name, line: target.line, properties };
      const deeper = { ...context, depth: context.depth + 1 };
      if (deeper.depth > limits.nesting) throw fileError(target.line, `this ${key} refers to itself.`);
      const fitted = (): Matrix => this.fitToBounds(element, styled, context);
      if (key === "mask") return this.maskOf(target, definition, { ...deeper, properties }, fitted);
      const isFitted = properties.get("clippathunits") === "objectBoundingBox";
      const matrix = compose(compose(context.matrix, transformOf(definition)), isFitted ? fitted() : IDENTITY);
      return [
        ...this.clipToContent(target, { ...deeper, properties, matrix }),
        ...this.clipsOf(element, styled, deeper, definition),
      ];
    });
  }

  private maskOf(mask: Element, definition: Styled, context: Context, fitted: () => Matrix): Clip[] {
    const { properties } = definition;
    const spaceOf = (isFitted: boolean): Matrix => (isFitted ? compose(context.matrix, fitted()) : context.matrix);
    const matrix = spaceOf(properties.get("maskcontentunits") === "objectBoundingBox");
    const isFitted = properties.get("maskunits") !== "userSpaceOnUse";
    const window = maskWindow(definition, isFitted ? [1, 1] : context.viewport);
    return [
      ...this.clipToContent(mask, { ...context, matrix }),
      ...this.clipToBox(window, spaceOf(isFitted), mask.line),
    ];
  }

  /** To what a clip path or a mask draws. Plotting programs put one on each of thousands of shapes, so it is kept. */
  private clipToContent({ name, attributes, children }: Element, context: Context): Clip[] {
    const key = `${context.matrix} ${context.viewport} ${attributes.get("id")}`;
    const known = this.clips.get(key);
    if (known) return known;
    this.flattener.spend(CLIP_COST);
    const canvas = blank(name === "mask" ? "mask" : "clip");
    for (const child of children) this.visit(child, { ...context, canvas });
    if (canvas.isShaded)
      this.notices.add("A mask with strokes, gradients, translucency, text or images is not applied.");
    const isAlpha = context.properties.get("mask-type") === "alpha";
    const shapes = isAlpha ? canvas.shapes.map((shape) => ({ ...shape, isBlack: false })) : canvas.shapes;
    const clips = canvas.isShaded ? [] : [new Clip(coveredBy(shapes, this.spend), this.spend)];
    this.clips.set(key, clips);
    return clips;
  }

  /** Takes the unit square to the bounding box of an element's geometry, painted or not. */
  private fitToBounds(element: Element, styled: Styled, context: Context): Matrix {
    const canvas = blank("bounds");
    this.draw(element, styled, { ...context, matrix: IDENTITY, canvas });
    const ofLines = boxOf(canvas.lines.flatMap(({ points }) => points));
    const [x0, y0, x1, y1] = canvas.shapes.map(({ outer }) => boxOfShape(outer)).reduce(joinBoxes, ofLines);
    return x0 <= x1 ? [x1 - x0, 0, 0, y1 - y0, x0, y0] : IDENTITY;
  }

  /** A clip path or a mask inherits from where it stands, not from what refers to it. */
  private propertiesInPlace(element: Element): Properties {
    return this.styles.propertiesOf(
      element,
      element.parent?.parent ? this.propertiesInPlace(element.parent) : new Map(),
    );
  }

  /** Nothing if its size depends on the page. */
  private clipToBox(box: Box, matrix: Matrix, line: number): Clip[] {
    if (!box.every(Number.isFinite)) return [];
    const outer = ringOfBox(box).map((corner) => apply(matrix, corner));
    requireInRange(outer, line);
    return [new Clip(coveredBy([{ outer }], this.spend), this.spend)];
  }

  private readonly spend = (vertices: number): void => {
    this.clipped += vertices;
    if (this.clipped > MOST_CLIPPED) throw limitError("the clips and masks are too intricate for so many shapes.");
  };

  private addShape(element: Styled, { matrix, viewport, canvas, layer }: Context): void {
    const { properties } = element;
    if (canvas.purpose !== "bounds" && /^(?:hidden|collapse)$/.test(properties.get("visibility") ?? "")) return;
    const brush = this.brushOf(element, canvas.purpose);
    if (!brush.isFilled && !brush.isStroked) return;
    const { shapes, lines } = paintShape(element, brush, { matrix, viewport }, this.flattener);
    const [name, isBlack] = [properties.get("id"), canvas.purpose === "mask" && isFilledBlack(properties)];
    for (const shape of shapes) canvas.shapes.push({ name, layer, isBlack, ...shape });
    for (const line of lines) canvas.lines.push({ name, layer, ...line });
  }

  private brushOf({ name, properties }: Styled, purpose: Purpose): Brush {
    if (purpose === "bounds") return { isFilled: true, isStroked: true, isEvenOdd: false };
    if (purpose === "clip")
      return { isFilled: true, isStroked: false, isEvenOdd: properties.get("clip-rule") === "evenodd" };
    const [isFilled, isStroked] = [name !== "line" && paints(properties, "fill"), paints(properties, "stroke")];
    if (!isFilled && !isStroked) this.notices.add("Shapes with neither fill nor stroke are left out.");
    else if (!isFilled && properties.has("stroke-width")) this.notices.add("Strokes count as lines of no width.");
    if ([...properties].some(([key, value]) => key.startsWith("marker") && /^url/i.test(value))) {
      this.notices.add("Markers are left out.");
    }
    // Outlines with no fill have no rule either, and one inside another is then meant as a hole.
    return { isFilled, isStroked, isEvenOdd: properties.get("fill-rule") === "evenodd" || !isFilled };
  }
}

/** What an SVG drawing paints, in the user units of its root. */
export function readSvg(root: Element, tolerance: number, notify: Notify): Drawing {
  const { picture, notices, flattener } = new SvgReader(root, tolerance);
  for (const notice of [...notices].slice(0, MOST_NOTICES)) notify(notice);
  if (notices.size > MOST_NOTICES) notify(`There are ${notices.size - MOST_NOTICES} more notices like these.`);
  if (flattener.notice) notify(flattener.notice);
  return { polygons: picture.shapes, lines: picture.lines, yAxis: "down" };
}
