import type { DomainSpec, Point } from "@hypath/geometry";
import type { Model } from "../state/model.js";
import { type Hit, hitTest } from "./hit.js";
import { movedHandles, type Shape, shapesOf, withHandles, withoutHandle } from "./shapes.js";
import type { View } from "./view.js";

export type Tool = "move" | "edit" | "outer" | "holes" | "slits" | "punctures" | "erase";

/** What follows the pointer between a press and its release. */
export type Drag = (to: Point, whole: boolean) => void;

/** The tools, in the plane's coordinates, so that the pointer and the keyboard share them. */
export class Editor {
  tool: Tool = "move";
  /** The vertices of the shape that is being drawn. */
  draft: Point[] = [];
  /** Where the pointer or the keyboard's cursor is. */
  cursor?: Point;
  /** In pixels: a finger needs more than a mouse. */
  reach = 9;
  readonly #model: Model;
  readonly #view: View;

  constructor(model: Model, view: View) {
    this.#model = model;
    this.#view = view;
  }

  get #domain(): DomainSpec {
    return this.#model.state.domain ?? {};
  }

  get isDrawing(): boolean {
    return this.tool !== "move" && this.tool !== "edit" && this.tool !== "erase";
  }

  get canFinish(): boolean {
    return this.draft.length >= (this.tool === "slits" ? 2 : 3);
  }

  choose(tool: Tool): void {
    this.tool = tool;
    this.draft = [];
    this.#model.tell(undefined);
  }

  hit(point: Point, domain = this.#domain): Hit | undefined {
    return hitTest(domain, point, this.reach * this.#view.pixel);
  }

  /** Where a vertex would go. A slit clings to the boundary, so that it leaves no gap. */
  placed(point: Point): Point {
    const snapped = this.#view.snap(point, true);
    const hit = this.tool === "slits" ? this.hit(point) : undefined;
    if (!hit || hit.on === "circle" || hit.shape.form === "disk") return snapped;
    return hit.on === "handle" ? hit.at : (this.hit(snapped) ?? hit).at;
  }

  /** Takes hold of a handle, or of a new vertex on a side. */
  grab(point: Point): Drag | undefined {
    const domain = this.#domain;
    const hit = this.tool === "edit" ? this.hit(point) : undefined;
    if (!hit) return undefined;
    const { shape, handle, on, at } = hit;
    const held = on === "side" ? { ...shape, handles: shape.handles.toSpliced(handle, 0, at) } : shape;
    let remembered = false;
    return (to, whole) => {
      if (!remembered) this.#model.remember();
      remembered = true;
      const moved = movedHandles(held, handle, to, whole);
      this.#model.edit(withHandles(domain, shape, whole && on === "side" ? moved.toSpliced(handle, 1) : moved));
    };
  }

  tap(point: Point): void {
    if (this.tool === "erase") this.erase(point);
    else if (this.tool === "punctures") this.#add(this.#domain, [this.placed(point)]);
    else if (this.isDrawing) {
      const ends = this.tool === "slits" ? this.draft.slice(-1) : [...this.draft.slice(0, 1), ...this.draft.slice(-1)];
      const reach = this.reach * this.#view.pixel;
      if (ends.some(([x, y]) => Math.hypot(x - point[0], y - point[1]) < reach)) this.finish();
      else this.draft.push(this.placed(point));
    }
  }

  /** A handle takes one vertex with it, and a side the whole shape. */
  erase(point: Point): void {
    const hit = this.hit(point);
    if (!hit) return;
    const { shape, handle, on } = hit;
    this.#commit(on === "handle" ? withoutHandle(this.#domain, shape, handle) : withHandles(this.#domain, shape, []));
  }

  finish(): void {
    if (!this.canFinish) return;
    const { draft, tool } = this;
    this.draft = [];
    if (tool === "outer") {
      this.tool = "move";
      this.#model.load({ source: { outer: draft }, byUser: true, keepView: true });
    } else this.#add(tool === "slits" ? this.#splitAt(draft) : this.#domain, draft);
  }

  /** While drawing, undo takes the last vertex back. */
  undo(): void {
    if (!this.draft.pop()) this.#model.step("undo");
  }

  /** The handle after or before the one at the cursor. */
  neighbour(direction: number): Point | undefined {
    const handles = shapesOf(this.#domain).flatMap((shape) => shape.handles);
    // Where shapes touch, two handles are at one place, and only identity tells them apart.
    const current = handles.indexOf(this.cursor as Point);
    return handles.at((current < 0 ? Math.min(0, direction) : current + direction) % handles.length);
  }

  /** A point on a slanted side is off it by rounding, so it becomes a vertex of that side. */
  #splitAt(points: readonly Point[]): DomainSpec {
    return points.reduce((domain, point) => {
      const hit = hitTest(domain, point, 1e-3 * this.#view.pixel);
      if (hit?.on !== "side") return domain;
      return withHandles(domain, hit.shape, hit.shape.handles.toSpliced(hit.handle, 0, point));
    }, this.#domain);
  }

  #add(domain: DomainSpec, handles: Point[]): void {
    const list = this.tool as "holes" | "slits" | "punctures";
    const shape: Shape = { list, index: Infinity, handles, form: list === "punctures" ? "point" : "line" };
    this.#commit(withHandles(domain, shape, handles));
  }

  #commit(domain: DomainSpec): void {
    this.#model.remember();
    this.#model.edit(domain);
  }
}
