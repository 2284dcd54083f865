// The SVG reader against what Chromium paints.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Candidate } from "../../geometry/src/formats/assembly/choose-polygon.js";
import { readDrawing } from "../../geometry/src/formats/read-drawing.js";
import { seededRandom } from "../../geometry/test/support/random-domains.js";
import { findChromium, launchChromium } from "../scripts/chromium.mjs";

const SIZE = 100;
const FRAME = 'd="M10 10H90V90H10Z M30 30H70V70H30Z"';
const [A, B, C] = [10, 40, 70].map((x) => `x="${x}" y="20" width="20" height="50"`);
const document = (body, prologue = "") =>
  `${prologue}<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE}">${body}</svg>`;

const styled = (sheet) =>
  `<style>${sheet}</style><g id="g" class="p q"><rect class="a b" ${A}/><g><rect id="r" data-k="x-y" ${B}/></g><rect class="b" style="display:inline" ${C}/></g>`;

const BODIES = [
  ...[
    ".b{display:none}.a{display:inline}",
    ".a{display:inline}.b{display:none!important}",
    "#r{fill:red}rect{fill:none}g rect.a{fill:blue}",
    "#g>rect{fill:none}",
    ".p.q g *{visibility:hidden}",
    ".a+g{opacity:0}.a~rect{fill:transparent}",
    "[data-k|=x],rect:first-child:not(#r){fill:rgba(0,0,0,0)}",
    "g>:nth-child(2n+1){fill-opacity:0}rect:last-of-type{fill-opacity:1}",
    "@charset 'x';@media print{.a{display:none}}@media screen{#r{display:none}}",
    "@media not print{.a{fill:none}}@font-face{font-family:'a}b'}rect:hover{display:none}",
    ":root{--paint:none}.a{fill:var(--paint)}#r{fill:var(--other,red)}",
    "g{visibility:hidden}#r{visibility:visible}.a{visibility:bogus}",
    "<![CDATA[/* .a{ */.a{width:5px;y:50%}#r{transform:translate(5px,10px)}]]>",
    "g{fill:none}#g &gt; .a{fill:initial}#r{fill:inherit}",
  ].map(styled),
  `<style media="print">rect{display:none}</style><rect ${A}/>`,
  `<path fill-rule="evenodd" style="fill-rule:bogus" ${FRAME}/>`,
  `<g fill-rule="evenodd"><use href="#f"/></g><defs><path id="f" ${FRAME}/></defs>`,
  `<switch><rect requiredExtensions="x" ${A}/><rect systemLanguage="tlh" ${A}/><rect ${B}/><rect ${C}/></switch>`,
  '<svg x="20" y="20" width="60%" height="40"><circle cx="100%" cy="50%" r="40%"/><rect width="10%" height="200%"/></svg>',
  '<svg x="10" width="80" height="40" viewBox="0 0 10 10" preserveAspectRatio="xMinYMax slice"><ellipse cx="50%" cy="5" rx="40%" ry="3"/></svg>',
  '<symbol id="s" viewBox="0 0 2 2"><rect x="1" width="3" height="50%"/></symbol><use href="#s" x="9" width="40" height="60" transform="rotate(20)"/>',
  '<svg width="20" height="20" overflow="visible"><rect width="300%" height="50"/></svg>',
  '<polygon points="50,5 79,95 2,40 98,40 21,95"/>',
  '<path d="M10 90C150 0-50 0 90 90M20 20A30 20 30 1 1 60 60Q0 90 20 20" fill-rule="evenodd"/>',
];

function scribble(seed) {
  const random = seededRandom(seed);
  // On a coarse lattice, so that sides overlap and meet in vertices.
  const coordinate = () => (seed % 4 < 2 ? 10 * Math.round(10 * random()) : 100 * random());
  const ring = () => `M${Array.from({ length: 12 }, coordinate).join(" ")}Z`;
  return `<path fill-rule="${seed % 2 ? "evenodd" : "nonzero"}" d="${ring()}${ring()}${ring()}"/>`;
}

const DOCUMENTS = [
  ...[...BODIES, ...Array.from({ length: 16 }, (_, seed) => scribble(seed))].map((body) => document(body)),
  document(
    `<path style="&st;" ${FRAME}/>&box;`,
    `<!DOCTYPE svg [<!ENTITY st "fill-rule:evenodd"><!ENTITY box '<rect xmlns="http://www.w3.org/2000/svg" ${B}/>'>]>`,
  ),
];

describe.skipIf(!findChromium() && !process.env.CI)("the shapes that are read cover what Chromium paints", () => {
  let [browser, page] = [];
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  test.each(DOCUMENTS)("%s", async (svg) => {
    const opacities = await page.evaluate(
      async ([text, size]) => {
        const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
        await image.decode();
        const context = new OffscreenCanvas(size, size).getContext("2d");
        context.drawImage(image, 0, 0);
        return context
          .getImageData(0, 0, size, size)
          .data.filter((_, i) => i % 4 === 3)
          .join();
      },
      [svg, SIZE],
    );
    const notices = [];
    const { polygons } = readDrawing(svg, { curveTolerance: 1e-4, notify: (notice) => notices.push(notice) });
    const shapes = polygons.map((polygon) => new Candidate(polygon));
    const wrong = opacities.split(",").filter((opacity, pixel) => {
      const point = [(pixel % SIZE) + 0.5, Math.floor(pixel / SIZE) + 0.5];
      const isPainted = opacity > 127;
      if (shapes.some((shape) => shape.holds(point)) === isPainted) return false;
      return shapes.every((shape) => shape.distanceTo(point) > 0.75);
    });
    expect(wrong).toHaveLength(0);
    expect(polygons.length).toBeGreaterThan(0);
    expect(notices.join()).not.toContain("not understood");
  });
});
