// For the command line. It may change in any release.
export { type Face, loadFont } from "./formats/fonts.js";
