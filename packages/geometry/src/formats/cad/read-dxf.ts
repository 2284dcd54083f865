import { limits } from "../../domain/limits.js";
import { ringOf } from "../../domain/rings.js";
import { describeValue } from "../../domain/validate-spec.js";
import { isUsable } from "../../overlay/outline.js";
import { Flattener } from "../curves/flatten.js";
import { compose, IDENTITY, type Matrix, rotation, translation } from "../curves/matrix.js";
import type { CurvedLine, Drawing, Notify, Polygon } from "../drawing.js";
import { pathOf } from "./dxf-paths.js";
import { joinLines } from "./join-lines.js";
import { type DxfDocument, type Entity, parseDxf } from "./parse-dxf.js";

/** Entities whose coordinates are in a plane of their own, which a mirror image has upside down. */
const IN_OWN_PLANE = /^(?:LWPOLYLINE|POLYLINE|ARC|CIRCLE|SOLID|INSERT)$/;
const MIRROR: Matrix = [-1, 0, 0, 1, 0, 0];

interface Context {
  readonly matrix: Matrix;
  /** Entities of layer 0 in a block take the layer of its insertion. */
  readonly layer: string;
  readonly depth: number;
}

function hasWidth(entity: Entity): boolean {
  return [40, 41, 43].some((code) => entity.numbers(code).some(Boolean));
}

class DxfReader {
  readonly polygons: Polygon[] = [];
  readonly lines: CurvedLine[] = [];
  readonly unread = new Map<string, number>();
  readonly flattener: Flattener;
  hasWidths = false;
  private readonly document: DxfDocument;

  constructor(document: DxfDocument, tolerance: number) {
    this.document = document;
    this.flattener = new Flattener(tolerance);
    for (const entity of document.entities) this.add(entity, { matrix: IDENTITY, layer: "0", depth: 0 });
  }

  private add(entity: Entity, around: Context): void {
    const { type } = entity;
    this.flattener.spend(1);
    const layer = (entity.text(8) ?? "0") === "0" ? around.layer : (entity.text(8) ?? "");
    // Paper space, and what is invisible.
    if (entity.number(67) || entity.number(60) || this.document.hiddenLayers.has(layer.toUpperCase())) return;
    const isTilted = Math.hypot(entity.number(210), entity.number(220)) > 1e-9;
    if (isTilted && (IN_OWN_PLANE.test(type) || type === "ELLIPSE")) {
      this.skip(`${type} outside the xy plane`);
      return;
    }
    const isMirrored = IN_OWN_PLANE.test(type) && entity.number(230, 1) < 0;
    const context = {
      matrix: isMirrored ? compose(around.matrix, MIRROR) : around.matrix,
      layer,
      depth: around.depth + 1,
    };
    if (type === "INSERT") this.insert(entity, context);
    else if (type !== "CIRCLE") this.addPath(entity, context);
    else if (entity.number(40) > 0) {
      this.polygons.push({ layer, outer: this.flattener.circle(entity.point(10), entity.number(40), context.matrix) });
    }
  }

  private addPath(entity: Entity, { matrix, layer }: Context): void {
    const path = pathOf(entity);
    if (!path) {
      this.skip(entity.type);
      return;
    }
    this.hasWidths ||= entity.type.endsWith("POLYLINE") && [entity, ...entity.members].some(hasWidth);
    const { isClosed, ...sides } = this.flattener.trace(path, matrix);
    const { points, bulges } = sides;
    if (!points.every(isUsable)) entity.fail(`has a coordinate beyond ±${limits.coordinate}`);
    if (isClosed && (bulges || points.length > 2)) this.polygons.push({ layer, outer: ringOf(sides) });
    else if (points.length > 1 || entity.type === "POINT") this.lines.push({ layer, ...sides });
  }

  private insert(entity: Entity, context: Context): void {
    const name = entity.text(2) ?? "";
    const block =
      this.document.blocks.get(name.toUpperCase()) ?? entity.fail(`refers to no block ${describeValue(name)}`);
    if (context.depth > limits.nesting) entity.fail("refers to itself, or nests too deep");
    const [x, y] = block.point(10);
    const scaled = compose([entity.number(41, 1), 0, 0, entity.number(42, 1), 0, 0], translation(-x, -y));
    const placed = compose(context.matrix, compose(translation(...entity.point(10)), rotation(entity.number(50))));
    for (let column = 0; column < Math.max(1, entity.number(70)); column++) {
      for (let row = 0; row < Math.max(1, entity.number(71)); row++) {
        this.flattener.spend("reference");
        const matrix = compose(
          compose(placed, translation(column * entity.number(44), row * entity.number(45))),
          scaled,
        );
        for (const member of block.members) this.add(member, { ...context, matrix });
      }
    }
  }

  private skip(kind: string): void {
    this.unread.set(kind.slice(0, 40), (this.unread.get(kind.slice(0, 40)) ?? 0) + 1);
  }
}

/** The model space of a DXF drawing, seen from above. */
export function readDxf(text: string, tolerance: number, notify: Notify): Drawing {
  const { polygons, lines, unread, flattener, hasWidths } = new DxfReader(parseDxf(text), tolerance);
  const kinds = Array.from(unread, ([kind, count]) => `${kind} (${count})`).slice(0, 20);
  if (kinds.length) notify(`These entities are left out: ${kinds.join(", ")}.`);
  if (hasWidths) notify("Wide polylines count as lines of no width.");
  const joined = joinLines(lines.filter(({ points }) => points.length > 1));
  const points = lines.filter(({ points }) => points.length === 1);
  const open = joined.lines.map((line) => ({ layer: line.layer, points: flattener.polyline(line) }));
  if (flattener.notice) notify(flattener.notice);
  return { polygons: [...polygons, ...joined.polygons], lines: [...open, ...points] };
}
