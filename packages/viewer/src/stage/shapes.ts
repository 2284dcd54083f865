import type { Disk, DomainSpec, Outer, Point, Ring } from "@hypath/geometry";
import { isRing } from "../figure/outline.js";

/** One part of a domain, as the handles by which it is edited. */
export interface Shape {
  readonly list: "outer" | "holes" | "slits" | "punctures";
  readonly index: number;
  /** A ring's or a line's vertices, a disk's centre and a point of its rim, or a point on an infinite wall. */
  readonly handles: readonly Point[];
  readonly form: "ring" | "line" | "point" | "disk" | "strip" | "sector";
}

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
  if (isRing(area)) return shape("ring", String(area[0]) === String(area.at(-1)) ? area.slice(0, -1) : area);
  if (area.type === "disk") return shape("disk", [area.center, [area.center[0] + area.radius, area.center[1]]]);
  if (area.type === "strip") return shape("strip", [[0, area.halfWidth]]);
  return area.type === "sector" ? shape("sector", [[Math.cos(area.angle / 2), Math.sin(area.angle / 2)]]) : [];
}

function valueFrom({ form }: Shape, handles: readonly Point[]): Outer | Ring | Disk | Point {
  const [[x, y], rim] = handles;
  if (form === "point") return handles[0];
  if (form === "strip") return { type: form, halfWidth: Math.abs(y) };
  if (form === "sector") return { type: form, angle: 2 * Math.abs(Math.atan2(y, x)) };
  if (form !== "disk") return handles;
  return { type: form, center: handles[0], radius: Number(Math.hypot(rim[0] - x, rim[1] - y).toPrecision(14)) };
}

/** The domain with a shape rebuilt from new handles, or without the shape if there are none. */
export function withHandles(spec: DomainSpec, shape: Shape, handles: readonly Point[]): DomainSpec {
  const values = handles.length > 0 ? [valueFrom(shape, handles)] : [];
  const { [shape.list]: old, ...rest } = spec;
  const list = shape.list === "outer" ? values : ((old ?? []) as unknown[]).toSpliced(shape.index, 1, ...values);
  return list.length === 0 ? rest : { ...spec, [shape.list]: shape.list === "outer" ? list[0] : list };
}

/** The handles with one of them moved, and with `whole` the others too. A disk follows its centre. */
export function movedHandles(shape: Shape, handle: number, to: Point, whole: boolean): Point[] {
  if (!whole && !(shape.form === "disk" && handle === 0)) return shape.handles.with(handle, to);
  const shifted = (point: Point, axis: number): number =>
    Number((point[axis] - shape.handles[handle][axis] + to[axis]).toPrecision(15));
  return shape.handles.map((point, i) => (i === handle ? to : [shifted(point, 0), shifted(point, 1)]));
}

/** Without one vertex, or without the shape if too few would be left. */
export function withoutHandle(spec: DomainSpec, shape: Shape, handle: number): DomainSpec {
  const least = shape.form === "ring" ? 3 : 2;
  return withHandles(spec, shape, shape.handles.length > least ? shape.handles.toSpliced(handle, 1) : []);
}
