import type { Box, DomainSpec } from "@hypath/geometry";
import { contoursOf } from "./contours.js";
import { type ColourBar, type LegendEntry, lineSample } from "./legend.js";
import { marginEntry, marginMarks } from "./margin.js";
import { corners, cross, grown, type Mark } from "./marks.js";
import type { FieldLayer } from "./model.js";
import { outlineOf } from "./outline.js";
import { Plot } from "./plot.js";
import { formatNumber } from "./text.js";
import { rampColour, type Theme, WALL_WIDTH } from "./theme.js";

export interface Ground {
  readonly field?: FieldLayer;
  readonly margin?: number;
  /** Fills that go under the holes. */
  readonly tints?: readonly Mark[];
  /** Whether each contour of the field says its value, as it must where there is no colour bar. */
  readonly captionsContours?: boolean;
}

/** The domain, with the heat map in it. The outside is painted over the map, so no format needs a clipping path. */
export function groundMarks(plot: Plot, domain: DomainSpec | undefined, ground: Ground = {}): Mark[] {
  const { theme, window, frame } = plot;
  const { field, margin, tints = [] } = ground;
  const heat = field ? heatMarks(plot, field, domain, ground) : [];
  if (!domain) return [...heat, ...tints];
  const { outer, holes, walls } = outlineOf(domain, window, 0.03 * plot.pixel, { keepsArcs: true });
  const vertices = walls.reduce((sum, wall) => sum + wall.length, 0);
  const wall = plot.stroke(walls, { stroke: theme.ink, width: WALL_WIDTH });
  const isIntricate = vertices > 1000 && wall.lines.reduce((sum, line) => sum + line.length, 0) > 600;
  const cover = [...heat, ...(margin ? marginMarks(plot, domain, margin) : [])];
  const inside = plot.fill([outer], { fill: theme.inside });
  const outside = { ...inside, lines: [corners(grown(frame, 1)), ...inside.lines], fill: theme.paper };
  const punctures = plot.visible(domain.punctures ?? []);
  return [
    ...(theme.isTinted ? [inside] : []),
    ...(cover.length > 0 ? [...cover, outside] : []),
    ...tints,
    ...(theme.isTinted || cover.length > 0 ? holes.map((hole) => plot.fill([hole], { fill: theme.paper })) : []),
    isIntricate ? { ...wall, width: 0.6 } : wall,
    plot.stroke(domain.slits ?? [], { stroke: theme.ink, width: 1.8 }),
    ...punctures.map((at) => cross(at, punctures.length > 200 ? 1.5 : 3, { stroke: theme.ink, width: 1.4 })),
  ];
}

/** What the legend says of the ground. A tinted field has a colour bar instead. */
export function groundLegend(plot: Plot, domain: DomainSpec | undefined, { field, margin }: Ground): LegendEntry[] {
  const { ink, isTinted } = plot.theme;
  const entries: LegendEntry[] = [];
  if (field && field.label !== "" && !isTinted) {
    entries.push({ label: field.label ?? "distance", sample: lineSample({ stroke: ink, width: 0.45 }) });
  }
  if (domain && margin) entries.push(marginEntry(plot, domain, margin));
  if (plot.visible(domain?.punctures ?? []).length > 0) {
    entries.push({ label: "puncture", sample: (at) => [cross(at, 3, { stroke: ink, width: 1.4 })] });
  }
  return entries;
}

export function colourBarOf({ field, label = "distance" }: FieldLayer, theme: Theme, domain?: DomainSpec): ColourBar {
  const { levels, bandsPerContour, contourStep } = contoursOf(field, domain);
  const colours = levels.map((_, band) => rampColour(theme, band / (levels.length - 1)));
  return { label, colours, bandsPerContour, contourStep };
}

function heatMarks(
  whole: Plot,
  layer: FieldLayer,
  domain: DomainSpec | undefined,
  { captionsContours }: Ground,
): Mark[] {
  const plot = cropped(whole, layer.field.box);
  if (!plot) return [];
  const { levels, bandsPerContour } = contoursOf(layer.field, domain);
  const { colours } = colourBarOf(layer, plot.theme, domain);
  const contours = levels.filter((_, band) => band > 0 && band % bandsPerContour === 0);
  const { ink, isTinted } = plot.theme;
  const paint = isTinted ? { stroke: ink, width: 0.6, opacity: 0.45 } : { stroke: ink, width: 0.45 };
  return [
    ...(isTinted ? levels.map(({ rings }, band) => plot.fill(rings, { fill: colours[band] })) : []),
    ...contours.map(({ lines, value }) => ({
      ...plot.stroke(lines, paint),
      caption: captionsContours ? formatNumber(value, 6) : undefined,
      isContour: true,
      givesWay: true,
    })),
  ];
}

function cropped({ window, toPixels, theme, isDown }: Plot, box: Box): Plot | undefined {
  const [x0, y0] = [Math.max(window[0], box[0]), Math.max(window[1], box[1])];
  const [x1, y1] = [Math.min(window[2], box[2]), Math.min(window[3], box[3])];
  if (x0 >= x1 || y0 >= y1) return undefined;
  const [top, bottom] = isDown ? [y0, y1] : [y1, y0];
  return new Plot([x0, y0, x1, y1], [...toPixels([x0, top]), ...toPixels([x1, bottom])], theme, isDown);
}
