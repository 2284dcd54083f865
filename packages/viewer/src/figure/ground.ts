import type { Box, DomainSpec } from "@hypath/geometry";
import { contoursOf } from "./contours.js";
import type { ColourBar } from "./legend.js";
import { corners, cross, type Mark, rectangle } from "./marks.js";
import type { FieldLayer } from "./model.js";
import { outlineOf } from "./outline.js";
import { Plot } from "./plot.js";
import { rampColour, type Theme } from "./theme.js";

/** The domain, with the heat map in it. The outside is painted over the map, so no format needs a clipping path. */
export function groundMarks(
  plot: Plot,
  domain: DomainSpec | undefined,
  layer?: FieldLayer,
  tints: readonly Mark[] = [],
): Mark[] {
  const { theme, window } = plot;
  const heat = layer ? heatMarks(plot, layer, domain) : [];
  if (!domain) return [...heat, ...tints];
  const { outer, holes, walls } = outlineOf(domain, window, 0.03 * plot.pixel);
  const vertices = walls.reduce((sum, wall) => sum + wall.length, 0);
  const wall = plot.stroke(walls, { stroke: theme.ink, width: 1.4 });
  const isIntricate = vertices > 1000 && wall.lines.reduce((sum, line) => sum + line.length, 0) > 600;
  const area = layer
    ? [
        rectangle(plot.frame, { fill: theme.inside }),
        ...heat,
        plot.fill([corners(window), outer], { fill: theme.paper }),
      ]
    : [plot.fill([outer], { fill: theme.inside })];
  const punctures = plot.visible(domain.punctures ?? []);
  return [
    ...area,
    ...tints,
    ...holes.map((hole) => plot.fill([hole], { fill: theme.paper })),
    isIntricate ? { ...wall, width: 0.6 } : wall,
    plot.stroke(domain.slits ?? [], { stroke: theme.ink, width: 1.8 }),
    ...punctures.map((at) => cross(at, punctures.length > 200 ? 1.5 : 3, { stroke: theme.ink, width: 1.4 })),
  ];
}

export function colourBarOf({ field, label = "distance" }: FieldLayer, theme: Theme, domain?: DomainSpec): ColourBar {
  const { levels, bandsPerContour, contourStep } = contoursOf(field, domain);
  const colours = levels.map((_, band) => rampColour(theme, band / (levels.length - 1)));
  return { label, colours, bandsPerContour, contourStep };
}

function heatMarks(whole: Plot, layer: FieldLayer, domain?: DomainSpec): Mark[] {
  const plot = cropped(whole, layer.field.box);
  if (!plot) return [];
  const { levels, bandsPerContour } = contoursOf(layer.field, domain);
  const { colours } = colourBarOf(layer, plot.theme, domain);
  const contours = levels.filter((_, band) => band > 0 && band % bandsPerContour === 0);
  return [
    ...levels.map(({ rings }, band) => plot.fill(rings, { fill: colours[band] })),
    ...contours.map(({ lines }) => plot.stroke(lines, { stroke: plot.theme.ink, width: 0.6, opacity: 0.45 })),
  ];
}

function cropped({ window, toPixels, theme, isDown }: Plot, box: Box): Plot | undefined {
  const [x0, y0] = [Math.max(window[0], box[0]), Math.max(window[1], box[1])];
  const [x1, y1] = [Math.min(window[2], box[2]), Math.min(window[3], box[3])];
  if (x0 >= x1 || y0 >= y1) return undefined;
  const [top, bottom] = isDown ? [y0, y1] : [y1, y0];
  return new Plot([x0, y0, x1, y1], [...toPixels([x0, top]), ...toPixels([x1, bottom])], theme, isDown);
}
