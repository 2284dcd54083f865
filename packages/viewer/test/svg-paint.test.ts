// The SVG reader against what Chromium paints.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Candidate } from "../../geometry/src/formats/assembly/choose-polygon.js";
import { readDrawing } from "../../geometry/src/formats/read-drawing.js";
import { seededRandom } from "../../geometry/test/support/random-domains.js";
import { findChromium, launchChromium } from "../scripts/chromium.mjs";

const SIZE = 100;
const FRAME = 'd="M10 10H90V90H10Z M30 30H70V70H30Z"';
const [A, B, C] = [10, 40, 70].map((x) => `x="${x}" y="20" width="20" height="50"`);
const BARS = `<rect ${A}/><rect ${B}/><rect ${C}/><circle cx="50" cy="80" r="6"/><rect y="95" width="5" height="5" fill="none"/>`;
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
  ...[
    ['<clipPath id="K"><circle cx="45" cy="45" r="22" fill="none"/><rect x="75" width="9" height="99"/></clipPath>'],
    [`<g clip-rule="evenodd"><clipPath id="K" transform="rotate(9)"><path ${FRAME}/></clipPath></g>`],
    [`<clipPath id="K"><path fill-rule="evenodd" opacity="0" ${FRAME}/></clipPath>`, 'clip-rule="evenodd"'],
    [
      '<clipPath id="K" clipPathUnits="objectBoundingBox" transform="translate(9)"><circle cx=".5" cy=".5" r=".4"/></clipPath>',
    ],
    [
      `<clipPath id="K"><g><rect ${A}/></g><rect visibility="hidden" ${B}/><use href="#c" y="9"/></clipPath><defs><rect id="c" ${C}/></defs>`,
    ],
    [
      `<clipPath id="K" clip-path="url(#j)"><rect ${A}/><rect clip-path="url(#j)" transform="translate(0 9)" ${B}/></clipPath><clipPath id="j"><circle r="70"/></clipPath>`,
    ],
    [`<g display="none"><clipPath id="K"><rect ${A}/></clipPath></g>`],
    [`<clipPath id="K" display="none"><rect ${A}/></clipPath>`],
    [`<clipPath id="K"><rect ${B}/></clipPath>`, 'transform="rotate(10) scale(0.9 1.1)"'],
  ].map(([clip, more = ""]) => `${clip}<g style="clip-path:url('#K')" ${more}>${BARS}</g>`),
  `<clipPath id="k"><circle r="50"/></clipPath><defs><path id="f" ${FRAME}/></defs><use href="#f" x="20" clip-path="url(#k)"/>`,
  `<clipPath id="k"><circle r="50"/></clipPath><svg x="20" width="50" height="50" viewBox="0 0 100 100" clip-path="url(#k)">${BARS}</svg>`,
  `<clipPath id="k"/><rect clip-path="url(#k)" ${A}/><rect ${B}/>`,
  ...[
    '<mask id="m"><rect width="99" height="60" fill="#fff"/><circle cx="50" cy="40" r="30"/><circle cx="50" cy="40" r="9" fill="white"/></mask>',
    '<mask id="m" style="mask-type:alpha" maskUnits="userSpaceOnUse" x="15" y="0" width="60" height="50%"><circle cx="50" cy="40" r="30"/></mask>',
    '<mask id="m" fill="white" maskContentUnits="objectBoundingBox" y="0.2"><path d="M0 0H1L0 1"/></mask>',
  ].map((mask) => `${mask}<g mask="url(#m)">${BARS}</g>`),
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
