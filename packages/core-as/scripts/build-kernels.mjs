// Compiles each assembly/<kernel>/index.ts, or only the kernels named, to src/generated/<kernel>.ts.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--uncheckedBehavior", "always"];

async function compile(kernel) {
  let binary;
  const { error, stderr } = await asc.main(
    [`assembly/${kernel}/index.ts`, "--outFile", "kernel.wasm", "--use", "abort=", ...FLAGS],
    { writeFile: (_name, contents) => (binary = contents) },
  );
  if (error) throw new Error(`kernel ${kernel} does not compile:\n${stderr}`);
  const base64 = Buffer.from(binary).toString("base64");
  writeFileSync(`src/generated/${kernel}.ts`, `export const wasm: string = "${base64}";\n`);
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
mkdirSync("src/generated", { recursive: true });
const named = process.argv.slice(2);
const kernels = named.length
  ? named
  : readdirSync("assembly").filter((name) => existsSync(`assembly/${name}/index.ts`));
for (const kernel of kernels) await compile(kernel);
