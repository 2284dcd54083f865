// A small SVG canvas for the labelled pictures of the method. The y axis points up.
export const COLOURS = {
  ink: "#1c2430",
  muted: "#5c6675",
  faint: "#b4bcc8",
  inside: "#edf2f9",
  shaded: "#cfe0f7",
  blue: "#1559cf",
  orange: "#d4480f",
  green: "#0b8560",
};

const WIDTH = 680;

export class Sketch {
  #marks = [];

  /** `stretch` is the size of a unit of y, in units of x. */
  constructor(box, stretch = 1) {
    const scale = WIDTH / (box[2] - box[0]);
    this.height = Math.round(scale * stretch * (box[3] - box[1]));
    this.place = ([x, y]) => [scale * (x - box[0]), scale * stretch * (box[3] - y)].map((value) => value.toFixed(1));
  }

  line(points, colour, width = 1.2, dashes = "none") {
    const paint = `fill="none" stroke="${COLOURS[colour]}" stroke-width="${width}" stroke-dasharray="${dashes}"`;
    this.#marks.push(`<polyline points="${points.map(this.place).join(" ")}" ${paint}/>`);
  }

  area(points, colour) {
    this.#marks.push(`<polygon points="${points.map(this.place).join(" ")}" fill="${COLOURS[colour]}"/>`);
  }

  dot(point, colour, radius = 3.5) {
    const [x, y] = this.place(point);
    this.#marks.push(`<circle cx="${x}" cy="${y}" r="${radius}" fill="${COLOURS[colour]}" stroke="#fff"/>`);
  }

  /** With a target, a thin line leads there from the nearer of the text's top and bottom. */
  label(text, at, colour = "ink", target = undefined) {
    const [x, y] = this.place(at);
    if (target) {
      const [toX, toY] = this.place(target);
      const fromY = Number(y) + (target[1] > at[1] ? -9 : 9);
      this.#marks.push(`<path d="M${x} ${fromY}L${toX} ${toY}" stroke="${COLOURS[colour]}" stroke-width="0.7"/>`);
    }
    this.#marks.push(`<text x="${x}" y="${y}" dy="5" fill="${COLOURS[colour]}">${text}</text>`);
  }

  toSvg() {
    const size = `width="${WIDTH}" height="${this.height}"`;
    const style = 'font-family="Arial, sans-serif" font-size="15" text-anchor="middle" stroke-linejoin="round"';
    const head = `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${WIDTH} ${this.height}" ${style}>`;
    return [head, `<rect ${size} fill="#fff"/>`, ...this.#marks, "</svg>\n"].join("\n");
  }
}
