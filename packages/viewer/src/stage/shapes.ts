import type { DomainSpec, Outer, Point } from "@hypath/geometry";
import { Arc, samePoint, separation } from "@hypath/geometry/internal";
import { isRing } from "../figure/outline.js";

/** One part of a domain, as the handles by which it is edited. */
export interface Shape {
  readonly list: "outer" | "holes" | "slits" | "punctures";
  readonly index: number;
  readonly form: "ring" | "line" | "point" | "disk" | "strip" | "sector";
  /** A ring's or a line's vertices, a disk's centre and a point of its rim, or a point on an infinite wall. */
  readonly handles: readonly Point[];
  /** In a ring with arcs, that of the side that starts at each handle. */
  readonly bulges?: readonly number[];
}

/** An arc with this bulge is nearly a whole circle, 25 times as wide as its chord. */
const GREATEST_BULGE = 50;

const known = new WeakMap<DomainSpec, Shape[]>();

export function shapesOf(spec: DomainSpec): Shape[] {
  const shapes = known.get(spec) ?? [
    ...(spec.punctures ?? []).map((at, index): Shape => ({ list: "punctures", index, form: "point", handles: [at] })),
    ...(spec.slits ?? []).map((handles, index): Shape => ({ list: "slits", index, form: "line", handles })),
    ...(spec.holes ?? []).flatMap((hole, index) => areaShape(hole, "holes", index)),
    ...(spec.outer ? areaShape(spec.outer, "outer", 0) : []),
  ];
  known.set(spec, shapes);
  return shapes;
}

function areaShape(area: Outer, list: Shape["list"], index: number): Shape[] {
  const shape = (form: Shape["form"], handles: readonly Point[]): Shape[] => [{ list, index, form, handles }];
  if (isRing(area) || area.type === "arcs") {
    const [vertices, bulges] = isRing(area) ? [area] : [area.vertices, area.bulges];
    const count =
      vertices.length - Number(vertices.length > 1 && samePoint(vertices[0], vertices[vertices.length - 1]));
    return [{ list, index, form: "ring", handles: vertices.slice(0, count), bulges: bulges?.slice(0, count) }];
  }
  if (area.type === "disk") return shape("disk", [area.center, [area.center[0] + area.radius, area.center[1]]]);
  if (area.type === "strip") return shape("strip", [[0, area.halfWidth]]);
  return area.type === "sector" ? shape("sector", [[Math.cos(area.angle / 2), Math.sin(area.angle / 2)]]) : [];
}

function valueFrom({ form, handles, bulges }: Shape): Outer | Point {
  const [[x, y], rim] = handles;
  if (form === "point") return handles[0];
  if (form === "strip") return { type: form, halfWidth: Math.abs(y) };
  if (form === "sector") return { type: form, angle: 2 * Math.abs(Math.atan2(y, x)) };
  if (form === "disk")
    return { type: form, center: handles[0], radius: Number(separation(handles[0], rim).toPrecision(14)) };
  return bulges?.some(Boolean) ? { type: "arcs", vertices: handles, bulges } : handles;
}

/** The domain with a shape in its place, or without it if it has no handles. */
export function withShape(spec: DomainSpec, shape: Shape): DomainSpec {
  const values = shape.handles.length > 0 ? [valueFrom(shape)] : [];
  const { [shape.list]: old, ...rest } = spec;
  const list = shape.list === "outer" ? values : ((old ?? []) as unknown[]).toSpliced(shape.index, 1, ...values);
  return list.length === 0 ? rest : { ...spec, [shape.list]: shape.list === "outer" ? list[0] : list };
}

/** The sides of a ring or a line, or the two halves of a disk's rim. */
export function sidesOf({ form, handles, bulges }: Omit<Shape, "list" | "index">): Arc[] {
  if (form === "disk") {
    const [[x, y], rim] = handles;
    const opposite: Point = [2 * x - rim[0], 2 * y - rim[1]];
    return [new Arc(rim, opposite, 1), new Arc(opposite, rim, 1)];
  }
  const starts = form === "ring" ? handles : form === "line" ? handles.slice(0, -1) : [];
  return starts.map((start, i) => new Arc(start, handles[(i + 1) % handles.length], bulges?.[i] ?? 0));
}

/** With one handle moved, and with `whole` the others too. A disk follows its centre. */
export function moved(shape: Shape, handle: number, to: Point, whole: boolean): Shape {
  const { form, handles } = shape;
  if (!whole && !(form === "disk" && handle === 0)) return { ...shape, handles: handles.with(handle, to) };
  const shifted = (point: Point, axis: number): number =>
    Number((point[axis] - handles[handle][axis] + to[axis]).toPrecision(15));
  return { ...shape, handles: handles.map((point, i) => (i === handle ? to : [shifted(point, 0), shifted(point, 1)])) };
}

/** With a new vertex at a point of one side. The parts of an arc stay on its circle. */
export function split(shape: Shape, side: number, at: Point): Shape {
  const arc = sidesOf(shape)[side];
  const parts = arc.bulge ? [arc.bulgeBetween(arc.a, at), arc.bulgeBetween(at, arc.b)] : [0, 0];
  return {
    ...shape,
    handles: shape.handles.toSpliced(side + 1, 0, at),
    bulges: shape.bulges?.toSpliced(side, 1, ...parts),
  };
}

/** The arc from a through p to b turns by twice the angle between those two chords. */
function bulgeThrough(a: Point, p: Point, b: Point): number {
  const [ux, uy, vx, vy] = [p[0] - a[0], p[1] - a[1], b[0] - p[0], b[1] - p[1]];
  const bulge = Math.tan(Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy) / 2);
  return Number(Math.max(-GREATEST_BULGE, Math.min(GREATEST_BULGE, bulge)).toPrecision(14)) + 0;
}

/** With one side of a ring bent through a point, or straight if the point is within reach of its chord. */
export function bent(shape: Shape, side: number, through: Point, reach: number): Shape {
  const { handles, bulges = handles.map(() => 0) } = shape;
  const chord = new Arc(handles[side], handles[(side + 1) % handles.length], 0);
  const isStraight = separation(chord.nearest(through), through) < reach;
  return { ...shape, bulges: bulges.with(side, isStraight ? 0 : bulgeThrough(chord.a, through, chord.b)) };
}

/** Without one vertex, or with none if too few would be left. Beside an arc, the new side is an arc through it. */
export function withoutHandle(shape: Shape, handle: number): Shape {
  const { form, handles, bulges } = shape;
  const [before, after] = [handle + handles.length - 1, handle + 1].map((place) => place % handles.length);
  const joined =
    bulges?.[before] || bulges?.[handle] ? bulgeThrough(handles[before], handles[handle], handles[after]) : 0;
  const rest = bulges?.with(before, joined).toSpliced(handle, 1);
  const least = form === "ring" && !rest?.some(Boolean) ? 3 : 2;
  return { ...shape, handles: handles.length > least ? handles.toSpliced(handle, 1) : [], bulges: rest };
}
