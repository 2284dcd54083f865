// Colours matter only in so far as they are clear, or in a mask black.
import type { Properties } from "./styles.js";

const CLEAR =
  /^(?:none|transparent|#\w{3}0|#\w{6}00)$|^(?:rgb|hsl)a?\((?:[^,]*,[^,]*,[^,]*,|[^/]*\/)\s*0*\.?0*%?\s*\)$/;
const BLACK = /^(?:black|#000|#000000|rgb\((?:[\s,]*0%?){3}\s*\))$/;
const PLAIN_COLOUR = /^(?:(?!currentcolor|context)[a-z]+|#\w{3}|#\w{6}|rgb\((?:[\s,]*[\d.]+%?(?![\d.])){3}\s*\))$/;

export function isZero(value: string | undefined): boolean {
  return parseFloat(value ?? "") <= 0;
}

export function paints(properties: Properties, paint: "fill" | "stroke"): boolean {
  const colour = properties.get(paint) ?? (paint === "fill" ? "black" : "none");
  return (
    !CLEAR.test(colour) && !isZero(properties.get(`${paint}-opacity`)) && !isZero(properties.get(`${paint}-width`))
  );
}

export function isFilledBlack(properties: Properties): boolean {
  return BLACK.test(properties.get("fill") ?? "black");
}

/** True if it adds no stroke, gradient or translucency, so that in a mask it either shows or hides. */
export function isPlainlyPainted(properties: Properties): boolean {
  const isOpaque = (name: string): boolean => /^(?:1(?:\.0*)?|100%)$/.test(properties.get(name) ?? "1");
  const isPlain = PLAIN_COLOUR.test(properties.get("fill") ?? "black");
  return isPlain && !paints(properties, "stroke") && isOpaque("opacity") && isOpaque("fill-opacity");
}
