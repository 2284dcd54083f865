import type { DomainSpec, Point } from "@hypath/geometry";
import { type Arc, samePoint } from "@hypath/geometry/internal";
import { cross, type Mark, segment } from "../figure/marks.js";
import type { Plot } from "../figure/plot.js";
import { axisName, TICK_SIZE, ticksFor } from "../figure/ticks.js";
import type { Editor, Tool } from "./editor.js";
import type { Hit } from "./hit.js";
import { shapesOf, sidesOf } from "./shapes.js";

/** More handles than these would hide the boundary. They appear on zooming in. */
const MOST_HANDLES = 500;
export const DANGER = "#e5384f";

/** Faint rules at round numbers, labelled along the left and lower edges. */
export function graticule({ window, frame: [, , width, height], toPixels, theme }: Plot): Mark[] {
  const rule = { stroke: theme.muted, width: 1, opacity: 0.1 };
  const font = { type: "text", size: TICK_SIZE, fill: theme.muted, halo: theme.paper } as const;
  const across = ticksFor(window[0], window[2], { pixels: width, horizontal: true });
  const up = ticksFor(window[1], window[3], { pixels: (height * 40) / 52, horizontal: false });
  const marks: Mark[] = [];
  for (const { value, label } of across.ticks) {
    const [x] = toPixels([value, 0]);
    marks.push(segment([x, 0], [x, height], rule));
    if (x > 30 && x < width - 20) marks.push({ ...font, at: [x, height - 6], text: label, anchor: "middle" });
  }
  for (const { value, label } of up.ticks) {
    const [, y] = toPixels([0, value]);
    marks.push(segment([0, y], [width, y], rule));
    if (y > (up.origin ? 32 : 12) && y < height - 24) marks.push({ ...font, at: [6, y + 4], text: label });
  }
  if (across.origin)
    marks.push({ ...font, at: [width / 2, height - 22], text: axisName("x", across), anchor: "middle" });
  if (up.origin) marks.push({ ...font, at: [6, 16], text: axisName("y", up) });
  return marks;
}

export function faultMarks(plot: Plot, at: Point): Mark[] {
  return plot.visible([at]).flatMap((centre): Mark[] => [
    { type: "dot", at: centre, radius: 14, fill: DANGER, opacity: 0.18 },
    { type: "dot", at: centre, radius: 14, stroke: DANGER, width: 2 },
  ]);
}

function traced(side: Arc): Point[] {
  const steps = side.bulge ? 48 : 1;
  return Array.from({ length: steps + 1 }, (_, i) => side.pointAt(i / steps));
}

/** What a click would erase, or a drag would bend. */
function sidesAtStake(tool: Tool, hit: Hit | undefined): Arc[] {
  if (!hit || hit.on === "handle" || tool === "edit") return [];
  return tool === "bend" ? [sidesOf(hit.shape)[hit.place]] : sidesOf(hit.shape);
}

/** The handles, the shape being drawn, and what the cursor would take hold of. */
export function editorMarks(plot: Plot, editor: Editor, domain: DomainSpec): Mark[] {
  const { tool, draft, cursor } = editor;
  if (tool === "move") return [];
  const accent = tool === "erase" ? DANGER : plot.theme.series[0];
  const dots = (points: Point[], radius: number, fill: string): Mark[] =>
    points.map((at) => ({ type: "dot", at, radius, fill, stroke: accent, width: 1.5 }));
  const crosshair = plot.visible(cursor ? [cursor] : []).map((at) => cross(at, 3, { stroke: plot.theme.muted }));
  if (editor.isDrawing) {
    const next = cursor ? [editor.placed(cursor)] : [];
    const points = [...draft, ...next];
    const isCircle = tool === "disks" && points.length > 1 && !samePoint(points[0], points[1]);
    const line = isCircle ? sidesOf({ form: "disk", handles: points }).flatMap(traced) : points;
    return [
      plot.fill(tool === "slits" ? [] : [line], { fill: accent, opacity: 0.12 }),
      plot.stroke([line], { stroke: accent, width: 1.8 }),
      ...dots(plot.visible(draft), 4, plot.theme.paper),
      ...dots(plot.visible(next), 3, accent),
    ];
  }
  const handles = plot.visible(shapesOf(domain).flatMap((shape) => shape.handles));
  const hit = cursor && editor.hit(cursor);
  return [
    plot.stroke(sidesAtStake(tool, hit).map(traced), { stroke: accent, width: 3 }),
    ...dots(handles.length > MOST_HANDLES ? [] : handles, handles.length > 100 ? 2.5 : 4, plot.theme.paper),
    ...(hit ? dots(plot.visible([hit.at]), 5, accent) : crosshair),
  ];
}
