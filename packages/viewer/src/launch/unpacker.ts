// A Worker that unpacks the solvers' Worker, which takes too long for the page's own thread.
import { type PackedScript, unpackScript } from "./packed-script.js";

addEventListener("message", ({ data }: MessageEvent<PackedScript>) => postMessage(unpackScript(data)));
