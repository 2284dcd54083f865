import "@hypath/viewer";
import { toSvg } from "@hypath/viewer/figure";
import { viewerPage } from "@hypath/viewer/page";

const svg: string = toSvg({ title: "A disk", domain: { outer: { type: "disk", center: [0, 0], radius: 1 } } });
if (!svg.includes("A disk")) throw new Error("the figure lacks its title");
if (!viewerPage({ domain: "disk" }).includes("<hypath-viewer")) throw new Error("the page lacks the viewer");
