/** The largest inputs that hypath takes. Anything past them is refused at once, with the code `limit-exceeded`. */
export const limits = {
  /** Vertices, punctures and circles of one domain, together. */
  vertices: 2_000_000,
  /** Pairs of sides, circles and punctures that touch or cross. */
  contacts: 1_000_000,
  /** The size of a coordinate or radius. Products of a few lengths must not overflow. */
  coordinate: 1e60,
  /** The least size of a ring, slit or circle. Products of a few lengths must not underflow. */
  smallestSize: 1e-60,
  /** The size of a bulge. Past it, the ends of an arc are too close together to fix its circle. */
  bulge: 1e8,
  /** The size of a weight, and of its reciprocal. A length in the metric must neither overflow nor lose digits. */
  weight: 1e240,
  /** Bytes of a file that is read whole. */
  fileBytes: 200_000_000,
  /** Cells of an image or a grid. */
  pixels: 100_000_000,
  /** Depth of brackets in a file or an expression, and of elements in SVG. */
  nesting: 100,
  /** Characters of a weight expression. */
  expressionLength: 2_000,
  /** Rows of a list of points or pairs that is read whole. A stream may have any number. */
  rows: 5_000_000,
  /** Characters of one row of such a list. */
  rowLength: 100_000,
} as const;
