import type { Box } from "../../point.js";
import { type Matrix, translation } from "../curves/matrix.js";
import { lengthOf, type Styled, type Viewport } from "./shapes.js";

function viewBoxOf({ properties }: Styled): number[] | undefined {
  const box = properties
    .get("viewbox")
    ?.trim()
    .split(/[\s,]+/)
    .map(Number);
  return box?.length === 4 && box[2] > 0 && box[3] > 0 ? box : undefined;
}

/** The root's own user units are kept. Where its size depends on the page, so does a percentage, which is then refused. */
export function rootViewport(root: Styled): Viewport {
  const isFixed = (key: string): boolean => /^[\d.e+]+(?:px|in|cm|mm|pt|pc)?$/.test(root.properties.get(key) ?? "");
  const size = ["width", "height"].map((key) => (isFixed(key) ? lengthOf(root, key, []) : undefined) ?? NaN);
  return viewBoxOf(root)?.slice(2) ?? size;
}

export interface Placement {
  readonly matrix: Matrix;
  readonly viewport: Viewport;
  /** What it shows, in the coordinates around it. */
  readonly window: Box;
}

/** Where a symbol or an inner `svg` puts its content. The `use` that refers to it may set its size. */
export function placementOf(element: Styled, around: Viewport, user?: Styled): Placement {
  const [x, y] = ["x", "y"].map((key) => lengthOf(element, key, around) ?? 0);
  const size = ["width", "height"].map(
    (key, k) => (user && lengthOf(user, key, around)) ?? lengthOf(element, key, around) ?? around[k],
  );
  const window: Box = [x, y, x + size[0], y + size[1]];
  const box = viewBoxOf(element);
  if (!box) return { matrix: translation(x, y), viewport: size, window };
  const fit = element.properties.get("preserveaspectratio") ?? "";
  const ratios = [size[0] / box[2], size[1] / box[3]];
  const [sx, sy] = ratios.map((ratio) =>
    /none/.test(fit) ? ratio : Math[/slice/.test(fit) ? "max" : "min"](...ratios),
  );
  const share = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
  const left = x + share("x") * (size[0] - sx * box[2]) - sx * box[0];
  const top = y + share("Y") * (size[1] - sy * box[3]) - sy * box[1];
  return { matrix: [sx, 0, 0, sy, left, top], viewport: box.slice(2), window };
}

/** The box beyond which a mask hides everything. By default it reaches a tenth past each side of the viewport. */
export function maskWindow(mask: Styled, viewport: Viewport): Box {
  const [x, y] = ["x", "y"].map((key, k) => lengthOf(mask, key, viewport) ?? -0.1 * viewport[k]);
  const [width, height] = ["width", "height"].map((key, k) => lengthOf(mask, key, viewport) ?? 1.2 * viewport[k]);
  return [x, y, x + width, y + height];
}
