import { describeValue } from "../../domain/validate-spec.js";
import { type Drawing, type Labels, type Notify, SimpleFeatures } from "../drawing.js";
import { fileError } from "../file-error.js";
import { parseReal, plainMinus } from "../numbers.js";
import type { Element } from "../parse-xml.js";

function childrenNamed({ children }: Element, name: string): Element[] {
  return children.filter((child) => child.name === name);
}

function positionsOf(geometry: Element): number[][] {
  const [{ text, line } = { text: "", line: geometry.line }] = childrenNamed(geometry, "coordinates");
  const tuples = plainMinus(text).replace(/\s+/g, " ").replace(/ ?, ?/g, ",").trim();
  return (tuples ? tuples.split(" ") : []).map((tuple) => {
    const numbers = tuple.split(",").map(parseReal);
    if (numbers.length >= 2 && numbers.length <= 3 && !numbers.some(Number.isNaN)) return numbers.slice(0, 2);
    throw fileError(
      line,
      `this is not valid KML: ${describeValue(tuple)} is not longitude,latitude or that with a height.`,
    );
  });
}

export function readKml(root: Element, notify: Notify): Drawing {
  const features = new SimpleFeatures();
  const unread = new Set<string>();
  const visit = (element: Element, around: Labels): void => {
    const { name, line } = element;
    const title = childrenNamed(element, "name")[0]?.text.trim();
    const labels = name === "placemark" ? { ...around, name: title } : name === "folder" ? { layer: title } : around;
    const ringsIn = (boundary: string): number[][][] =>
      childrenNamed(element, boundary).flatMap((each) => childrenNamed(each, "linearring").map(positionsOf));
    if (name === "polygon") {
      const outers = ringsIn("outerboundaryis");
      if (outers.length !== 1) throw fileError(line, "this is not valid KML: a Polygon needs one outerBoundaryIs.");
      features.add("polygon", [...outers, ...ringsIn("innerboundaryis")], labels);
    } else if (name === "linestring" || name === "linearring") features.add("linestring", positionsOf(element), labels);
    else if (name === "point") features.add("multipoint", positionsOf(element), labels);
    else if (/^(?:networklink|groundoverlay|model|gx:(?:multi)?track)$/.test(name)) unread.add(name);
    else for (const child of element.children) visit(child, labels);
  };
  visit(root, {});
  if (unread.size) notify(`These elements are left out: ${[...unread].join(", ")}.`);
  return features.drawing(notify, true);
}
