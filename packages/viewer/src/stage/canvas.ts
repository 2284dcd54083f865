import { circleOf } from "../figure/arcs.js";
import { FONT_FAMILY, type Mark } from "../figure/marks.js";

/** Replaces what a canvas shows with the marks, sharp at the screen's resolution. */
export function paint(
  canvas: HTMLCanvasElement,
  size: { width: number; height: number },
  marks: readonly Mark[],
): void {
  const [width, height] = [size.width, size.height].map((pixels) => Math.round(pixels * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) return;
  context.setTransform(width / size.width, 0, 0, height / size.height, 0, 0);
  context.clearRect(0, 0, size.width, size.height);
  context.lineCap = context.lineJoin = "round";
  for (const mark of marks) draw(context, mark);
}

function draw(context: CanvasRenderingContext2D, mark: Mark): void {
  if (mark.fill) context.fillStyle = mark.fill;
  if (mark.type === "text") {
    context.setLineDash([]);
    context.font = `${mark.size}px ${FONT_FAMILY}`;
    context.textAlign = mark.anchor === "middle" ? "center" : mark.anchor === "end" ? "right" : "left";
    if (mark.halo) {
      Object.assign(context, { strokeStyle: mark.halo, lineWidth: 3, globalAlpha: 0.7 });
      context.strokeText(mark.text, ...mark.at);
    }
    context.globalAlpha = 1;
    context.fillText(mark.text, ...mark.at);
    return;
  }
  context.globalAlpha = mark.opacity ?? 1;
  context.beginPath();
  if (mark.type === "dot") context.arc(...mark.at, mark.radius, 0, 2 * Math.PI);
  else {
    for (const line of mark.lines) {
      context.moveTo(line[0][0], line[0][1]);
      for (let i = 1; i < line.length + (mark.closed ? 1 : 0); i++) {
        const next = line[i % line.length];
        const arc = line[i - 1].bulge ? circleOf(line[i - 1], next) : undefined;
        if (arc) context.arc(...arc.center, arc.radius, arc.start, arc.end, arc.end < arc.start);
        else context.lineTo(next[0], next[1]);
      }
      if (mark.closed) context.closePath();
    }
  }
  if (mark.fill) context.fill("evenodd");
  if (!mark.stroke) return;
  context.strokeStyle = mark.stroke;
  context.lineWidth = mark.width ?? 1;
  context.setLineDash(mark.dash ?? []);
  context.stroke();
}
