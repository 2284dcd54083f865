export function rectangle(x0, y0, x1, y1) {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export function disk(x, y, radius) {
  return { type: "disk", center: [x, y], radius };
}

export function times(count, make) {
  return Array.from({ length: count }, (_, i) => make(i));
}
