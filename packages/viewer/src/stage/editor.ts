import type { DomainSpec, Point } from "@hypath/geometry";
import { separation } from "@hypath/geometry/internal";
import type { Model } from "../state/model.js";
import { type Hit, hitTest, nearestSide } from "./hit.js";
import { bent, moved, type Shape, shapesOf, split, withoutHandle, withShape } from "./shapes.js";
import type { View } from "./view.js";

export type Tool = "move" | "edit" | "bend" | "outer" | "holes" | "disks" | "slits" | "punctures" | "erase";

/** Where each tool's shape goes in a domain, and its form. */
const DRAWN = {
  holes: ["holes", "ring"],
  disks: ["holes", "disk"],
  slits: ["slits", "line"],
  punctures: ["punctures", "point"],
} as const;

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
    return !["move", "edit", "bend", "erase"].includes(this.tool);
  }

  get canFinish(): boolean {
    return this.draft.length >= (this.tool === "slits" ? 2 : 3);
  }

  choose(tool: Tool): void {
    this.tool = tool;
    this.draft = [];
    this.#model.tell(undefined);
  }

  /** What the tool would act on. Only the sides of a ring can be bent. */
  hit(point: Point): Hit | undefined {
    const hit = (this.tool === "bend" ? nearestSide : hitTest)(this.#domain, point, this.reach * this.#view.pixel);
    return this.tool === "bend" && hit?.shape.form !== "ring" ? undefined : hit;
  }

  /** Where a vertex would go. A slit clings to the boundary, so that it leaves no gap. */
  placed(point: Point): Point {
    const snapped = this.#view.snap(point, true);
    const hit = this.tool === "slits" ? this.hit(point) : undefined;
    if (!hit || hit.on === "circle" || hit.shape.form === "disk") return snapped;
    return hit.on === "handle" ? hit.at : (this.hit(snapped) ?? hit).at;
  }

  /** Takes hold of a handle, of a new vertex on a side, or of a side to bend. */
  grab(point: Point): Drag | undefined {
    const domain = this.#domain;
    const hit = this.tool === "edit" || this.tool === "bend" ? this.hit(point) : undefined;
    if (!hit) return undefined;
    const { shape, place, on, at } = hit;
    const dragged = (to: Point, whole: boolean): Shape => {
      if (this.tool === "bend") return bent(shape, place, to, (this.reach * this.#view.pixel) / 2);
      if (on === "handle" || (on === "circle" && !whole)) return moved(shape, place, to, whole);
      if (!whole) return moved(split(shape, place, at), place + 1, to, false);
      // The point that is held is a handle only for this move.
      const { handles } = moved({ ...shape, handles: [at, ...shape.handles] }, 0, to, true);
      return { ...shape, handles: handles.slice(1) };
    };
    let remembered = false;
    return (to, whole) => {
      if (!remembered) this.#model.remember();
      remembered = true;
      this.#model.edit(withShape(domain, dragged(to, whole)));
    };
  }

  tap(point: Point): void {
    if (this.tool === "erase") this.erase(point);
    else if (this.tool === "punctures") this.#add(this.#domain, [this.placed(point)]);
    else if (this.tool === "disks") this.#tapDisk(this.placed(point));
    else if (this.isDrawing) {
      const ends = this.tool === "slits" ? this.draft.slice(-1) : [...this.draft.slice(0, 1), ...this.draft.slice(-1)];
      if (ends.some((end) => this.#isNear(end, point))) this.finish();
      else this.draft.push(this.placed(point));
    }
  }

  /** A handle takes one vertex with it, and a side the whole shape. */
  erase(point: Point): void {
    const { via = [] } = this.#model.state;
    const stop = via.findIndex((at) => this.#isNear(at, point));
    const hit = this.hit(point);
    if (stop >= 0) this.#model.commit({ via: via.toSpliced(stop, 1) });
    if (stop >= 0 || !hit) return;
    const { shape, place, on } = hit;
    this.#commit(withShape(this.#domain, on === "handle" ? withoutHandle(shape, place) : { ...shape, handles: [] }));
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

  #isNear(a: Point, b: Point): boolean {
    return separation(a, b) < this.reach * this.#view.pixel;
  }

  /** The first tap is the centre, and the second a point of the rim. */
  #tapDisk(point: Point): void {
    const [center] = this.draft;
    if (center && this.#isNear(center, point)) return;
    this.draft = center ? [] : [point];
    if (center) this.#add(this.#domain, [center, point]);
  }

  /** A point on a slanted or curved side is off it by rounding, so it becomes a vertex of that side. */
  #splitAt(points: readonly Point[]): DomainSpec {
    return points.reduce((domain, point) => {
      const hit = hitTest(domain, point, 1e-3 * this.#view.pixel);
      if (hit?.on !== "side") return domain;
      return withShape(domain, split(hit.shape, hit.place, point));
    }, this.#domain);
  }

  #add(domain: DomainSpec, handles: Point[]): void {
    const [list, form] = DRAWN[this.tool as keyof typeof DRAWN];
    this.#commit(withShape(domain, { list, index: Infinity, handles, form }));
  }

  #commit(domain: DomainSpec): void {
    this.#model.remember();
    this.#model.edit(domain);
  }
}
