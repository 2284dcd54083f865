import { compose, IDENTITY, type Matrix, rotation, translation } from "../curves/matrix.js";
import { Scanner } from "./scanner.js";

function matrixOf(name: string, values: readonly number[]): Matrix | undefined {
  const [first, x = 0, y = 0] = values;
  const slope = Math.tan((first * Math.PI) / 180);
  switch (`${name} ${values.length}`) {
    case "matrix 6":
      return values as Matrix;
    case "translate 1":
    case "translate 2":
      return translation(first, x);
    case "scale 1":
    case "scale 2":
      return [first, 0, 0, values[1] ?? first, 0, 0];
    case "rotate 1":
    case "rotate 3":
      return compose(compose(translation(x, y), rotation(first)), translation(-x, -y));
    case "skewx 1":
      return [1, 0, slope, 1, 0, 0];
    case "skewy 1":
      return [1, slope, 0, 1, 0, 0];
    default:
      return undefined;
  }
}

export function parseTransform(text: string, line: number): Matrix {
  const scanner: Scanner = new Scanner(text === "none" ? "" : text, line);
  let matrix = IDENTITY;
  while (!scanner.isDone) {
    const name = scanner.take(/[a-z]+/iy).toLowerCase();
    if (!scanner.take(/\(/y)) scanner.fail("a transform");
    const values: number[] = [];
    while (!scanner.take(/\)/y)) {
      values.push(scanner.number());
      scanner.take(/px|deg/y);
    }
    matrix = compose(matrix, matrixOf(name, values) ?? scanner.fail("a known transform, with its number of values"));
  }
  return matrix;
}
