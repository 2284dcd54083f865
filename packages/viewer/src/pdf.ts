// An entry of its own, so that only a program that writes PDF bundles pdfkit and the fonts.
export { toPdf } from "./formats/pdf.js";
