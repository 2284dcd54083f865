// An entry of its own, so that only a program that sets mathematics bundles MathJax.
export { tex } from "./formats/mathjax.js";
