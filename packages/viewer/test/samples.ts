export const pond = {
  outer: [
    [0, 0],
    [15, 0],
    [15, 8],
    [0, 8],
  ],
  holes: [
    [
      [3, 1],
      [6, 1],
      [6, 5],
      [3, 5],
    ],
    { type: "disk", center: [11, 4], radius: 1 },
  ],
  slits: [
    [
      [8, 8],
      [8, 6],
      [9, 5],
    ],
  ],
  punctures: [[13, 2]],
};

export const MARKUP = `</title></script><img src=x onerror="window.ran=1"> & 'q'`;

export function rectangle(x0, y0, x1, y1) {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

/** The Euclidean distance from the origin in the unit disk, whose contours are circles. */
export function radialField(size = 80) {
  const values = Float64Array.from({ length: size * size }, (_, cell) => {
    const radius = Math.hypot((2 * (cell % size) + 1) / size - 1, (2 * Math.floor(cell / size) + 1) / size - 1);
    return radius < 1 ? radius : Number.NaN;
  });
  return { box: [-1, -1, 1, 1], columns: size, rows: size, values };
}

/** Every kind of layer, with the same text wherever text can go. */
export function fullFigure(text) {
  const path = [
    [2, 1],
    [2, 6],
    [7, 6],
    [7, 1],
  ];
  const pieces = [
    { kind: "arc", from: [2, 1], to: [4, 6], length: 4 },
    { kind: "axis-line", from: [4, 6], to: [7, 1], length: 5 },
  ];
  const side = { path, distance: 9, error: 1e-9, method: "exact", pieces };
  return {
    title: text,
    domain: { ...pond, name: text },
    layers: [
      { type: "field", label: text, field: { ...radialField(20), box: [0, 0, 15, 8] } },
      { type: "geodesics", label: text, geodesics: [side], pieces: true },
      { type: "geodesics", geodesics: [{ path, distance: 10, error: null, method: "grid" }] },
      { type: "points", points: [{ at: [2, 1], label: text }] },
      { type: "bifurcations", points: [[4, 6]] },
      {
        type: "medial-axis",
        edges: [
          {
            path: [
              [0, 0],
              [1, 1],
            ],
            kind: "segment",
            clearance: { least: 0 },
          },
        ],
      },
      {
        type: "balls",
        balls: [{ radius: 0.5, rings: [rectangle(12, 5, 14, 7).reverse(), rectangle(12.5, 5.5, 13, 6)] }],
      },
      {
        type: "lines",
        lines: [
          [
            [1, 7],
            [7, 7],
          ],
        ],
      },
      { type: "polygon", polygon: { sides: [side], thinness: { delta: 0.5, at: [2, 6], nearest: [7, 6] } } },
    ],
  };
}
