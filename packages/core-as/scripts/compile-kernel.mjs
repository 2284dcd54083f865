import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--uncheckedBehavior", "always"];
const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

/** The source of a module that holds assembly/<kernel>/index.ts as WebAssembly. */
export async function compileKernel(kernel, { flags = [], folder = PACKAGE } = {}) {
  let binary;
  const files = [`assembly/${kernel}/index.ts`, "--baseDir", folder, "--outFile", "kernel.wasm"];
  const { error, stderr } = await asc.main([...files, "--use", "abort=", ...FLAGS, ...flags], {
    writeFile: (_name, contents) => (binary = contents),
  });
  if (error) throw new Error(`kernel ${kernel} does not compile:\n${stderr}`);
  return `export const wasm: string = "${Buffer.from(binary).toString("base64")}";\n`;
}
