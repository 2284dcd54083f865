import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../scripts/generate.mjs";

test("a script comes back as it was packed, with its kernels", async () => {
  await generate();
  const { packScript, unpackScript } = await import("../src/launch/packed-script.js");
  const noise = Buffer.concat(
    Array.from({ length: 99 }, (_, i) =>
      createHash("sha256")
        .update(`${i % 70}`)
        .digest(),
    ),
  );
  const kernel = (tail) =>
    Buffer.concat([Buffer.from("\0asm\x01\0\0\0"), noise, Buffer.alloc(tail)]).toString("base64");
  const source = readFileSync(new URL("../src/state/model.ts", import.meta.url), "utf8");
  const script = `a="${kernel(0)}";${source}π;b="${kernel(700)}",c="${kernel(2)}"`;
  const packed = packScript(script);
  expect(packed.lengths).toHaveLength(7);
  expect(packed.code.length).toBeLessThan(script.length / 2);
  expect(unpackScript(packed)).toBe(script);
});
