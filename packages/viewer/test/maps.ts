// Small files of the kinds that readers drop on the viewer.
import { createRequire } from "node:module";

// The libraries that the command line reads these files with. The viewer shares no code with them.
const fromGeometry = createRequire(new URL("../../geometry/package.json", import.meta.url));
const { encode } = await import(fromGeometry.resolve("fast-png"));
export const { zipSync } = fromGeometry("fflate");

/** A white room of 12 by 8 pixels, with a black pillar. */
export function floorPng() {
  const isPillar = (i) => [5, 6].includes(i % 12) && [2, 3, 4].includes(Math.floor(i / 12));
  const data = Uint8Array.from({ length: 96 }, (_, i) => (isPillar(i) ? 0 : 254));
  return Buffer.from(encode({ width: 12, height: 8, channels: 1, data }));
}

export const FLOOR_YAML = "image: maps/floor.png # saved\nresolution: 0.5\norigin: [-1.0, 2.0, 0]\nnegate: 0\n";

export const LAKE = JSON.stringify({
  type: "Polygon",
  coordinates: [
    [
      [27.1, 61.1],
      [27.9, 61.2],
      [27.8, 61.6],
      [27.2, 61.5],
      [27.1, 61.1],
    ],
  ],
});
