import "@hypath/viewer";
import { toSvg } from "@hypath/viewer/figure";
import { viewerPage } from "@hypath/viewer/page";
import { toPdf } from "@hypath/viewer/pdf";
import { tex } from "@hypath/viewer/tex";

const svg: string = toSvg({ title: "A disk", domain: { outer: { type: "disk", center: [0, 0], radius: 1 } } });
if (!svg.includes("A disk")) throw new Error("the figure lacks its title");
if (!viewerPage({ domain: "disk" }).includes("<hypath-viewer")) throw new Error("the page lacks the viewer");
const pdf = await toPdf(
  { title: "A point", layers: [{ type: "points", points: [{ at: [0, 0], label: "$z_1$" }] }] },
  { tex },
);
if (!new TextDecoder().decode(pdf).startsWith("%PDF")) throw new Error("the PDF is none");
