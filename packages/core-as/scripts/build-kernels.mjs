// Compiles each assembly/<kernel>/index.ts, or only the kernels named, to src/generated/<kernel>.ts.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { compileKernel } from "./compile-kernel.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
mkdirSync("src/generated", { recursive: true });
const named = process.argv.slice(2);
const kernels = named.length
  ? named
  : readdirSync("assembly").filter((name) => existsSync(`assembly/${name}/index.ts`));
for (const kernel of kernels) writeFileSync(`src/generated/${kernel}.ts`, await compileKernel(kernel));
