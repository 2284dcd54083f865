// Small files in the formats that are awkward to write out.

/** Group codes and values, parted by blanks. */
export const DXF = {
  bulge: "0 LWPOLYLINE 90 2 70 1 10 -1 20 0 10 1 20 0 42 1",
  loose: [
    "0 LINE 10 0 20 0 11 2 21 0 0 LINE 10 0 20 2 11 0 21 0 0 LINE 10 0 20 2 11 2 21 2",
    "0 ARC 10 2 20 1 40 1 50 270 51 90 0 LINE 10 2 20 0 11 2 21 2 0 LINE 10 0 20 0 11 -1 21 -1",
  ].join(" "),
  spline: [
    "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 10 1 20 0 10 1 20 1 10 0 20 1",
    "0 LWPOLYLINE 10 1 20 0 10 0 20 0 10 0 20 1",
  ].join(" "),
};

export function dxf(entities, blocks = "") {
  return `0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`.replace(/ +/g, "\n");
}

/** One polygon record. */
export function shapefile(rings) {
  const coordinates = rings.flat(2);
  const first = 152 + 4 * rings.length;
  const bytes = Buffer.alloc(first + 8 * coordinates.length);
  for (const [at, value] of Object.entries({ 0: 9994, 24: bytes.length / 2, 100: 1, 104: (bytes.length - 108) / 2 })) {
    bytes.writeInt32BE(value, Number(at));
  }
  const starts = rings.map((_, i) => [152 + 4 * i, rings.slice(0, i).flat().length]);
  const counts = Object.entries({ 28: 1000, 32: 5, 108: 5, 144: rings.length, 148: coordinates.length / 2 });
  for (const [at, value] of [...counts, ...starts]) bytes.writeInt32LE(value, Number(at));
  for (const [i, value] of coordinates.entries()) bytes.writeDoubleLE(value, first + 8 * i);
  return bytes;
}
