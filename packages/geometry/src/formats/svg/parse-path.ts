import type { Point } from "../../point.js";
import { bezier, type Curve, ellipticArc, lineTo, type Subpath } from "../curves/curves.js";
import { Scanner } from "./scanner.js";

/** The sum of two short decimals as it would be typed, so that a path of relative steps closes and touches exactly. */
function decimalSum(a: number, b: number): number {
  const size = Math.max(Math.abs(a), Math.abs(b));
  if (Number.isInteger(a) && Number.isInteger(b)) return a + b;
  const scale = 10 ** (12 - Math.ceil(Math.log10(size)));
  const rounded = Math.round((a + b) * scale) / scale;
  return Math.abs(rounded - (a + b)) <= 2 * Number.EPSILON * size ? rounded : a + b;
}

class PathParser {
  readonly subpaths: Subpath[] = [];
  private readonly scanner: Scanner;
  private current: Point = [0, 0];
  private isRelative = false;
  /** The control points of the last curve, if it was a Bézier curve. */
  private controls: readonly Point[] = [];

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  parse(): void {
    let command = "";
    while (!this.scanner.isDone) {
      const letter = this.scanner.take(this.subpaths.length ? /[mlhvcsqtaz]/iy : /m/iy);
      if (letter) this.isRelative = letter >= "a";
      else if (command === "" || command === "z") this.scanner.fail("a path command");
      command = letter.toLowerCase() || (command === "m" ? "l" : command);
      this.run(command);
    }
  }

  private run(command: string): void {
    const previous = this.controls;
    this.controls = [];
    const last = this.subpaths[this.subpaths.length - 1];
    if (command === "z") {
      last.isClosed = true;
      this.current = last.curves[0].end;
      return;
    }
    if (command === "m") this.subpaths.push({ curves: [], isClosed: false });
    else if (last.isClosed) this.subpaths.push({ curves: [lineTo(this.current)], isClosed: false });
    const curve = this.curve(command, previous);
    this.subpaths[this.subpaths.length - 1].curves.push(curve);
    this.current = curve.end;
  }

  private curve(command: string, previous: readonly Point[]): Curve {
    const { scanner, current } = this;
    if (command === "m" || command === "l") return lineTo(this.point());
    if (command === "h") return lineTo([this.coordinate(0), current[1]]);
    if (command === "v") return lineTo([current[0], this.coordinate(1)]);
    if (command === "a") {
      const flag = (): boolean => (scanner.take(/[01]/y) || scanner.fail("the flag 0 or 1")) === "1";
      const radii: Point = [scanner.number(), scanner.number()];
      const shape = { radii, degrees: scanner.number(), isLarge: flag(), isPositive: flag() };
      return ellipticArc(current, this.point(), shape);
    }
    const count = command === "c" || command === "s" ? 4 : 3;
    const [x, y] = previous.length === count ? previous[count - 2] : current;
    const controls: Point[] = [current];
    if (command === "s" || command === "t") controls.push([2 * current[0] - x, 2 * current[1] - y]);
    while (controls.length < count) controls.push(this.point());
    this.controls = controls;
    return bezier(controls);
  }

  private coordinate(axis: 0 | 1): number {
    const value = this.scanner.number();
    return this.isRelative ? decimalSum(this.current[axis], value) : value;
  }

  private point(): Point {
    return [this.coordinate(0), this.coordinate(1)];
  }
}

export function parsePath(text: string, line: number): Subpath[] {
  const parser = new PathParser(new Scanner(text, line));
  parser.parse();
  return parser.subpaths;
}
