import type { Box, DomainSpec, Geodesic, Point } from "@hypath/geometry";

/** What to draw. Layers take the library's results as they are, or as they come back from JSON. */
export interface Figure {
  readonly title?: string;
  readonly domain?: DomainSpec;
  /** Later layers lie on top, except that a field is always at the bottom and points are always on top. */
  readonly layers?: readonly Layer[];
  /** The part of the plane to show. By default, the domain's finite features and all the layers. */
  readonly window?: Box;
  /** The width of the band along the boundary that paths keep out of. By default, that of the layers' geodesics. */
  readonly margin?: number;
}

export interface FigureOptions {
  /** The greatest width in CSS pixels, from 240 to 10,000. The height follows from the window. */
  readonly width?: number;
  /** "print" is black and white, and leaves out each of the next four unless it is set to true. */
  readonly theme?: "light" | "dark" | "print";
  readonly title?: boolean;
  /** With the colour bar of a field. */
  readonly legend?: boolean;
  readonly axes?: boolean;
  /** The fills of the domain, of balls and polygons, and the heat map of a field. */
  readonly tint?: boolean;
  /** The export of `@hypath/viewer/tex`. With it, $…$ in a point's label is TeX mathematics. */
  readonly tex?: Typesetter;
}

export type Typesetter = (source: string) => Formula;

/** In ems, from the start of the baseline and with y downwards. */
export interface Formula {
  readonly width: number;
  readonly ascent: number;
  readonly depth: number;
  /** Outlines to fill, each as SVG's path data and transform. */
  readonly glyphs: readonly {
    readonly data: string;
    readonly matrix: readonly [number, number, number, number, number, number];
  }[];
}

export type Layer =
  | GeodesicsLayer
  | PointsLayer
  | BifurcationsLayer
  | MedialAxisLayer
  | BallsLayer
  | FieldLayer
  | LinesLayer
  | PolygonLayer;

interface Labelled {
  /** The layer's entry in the legend. An empty string leaves it out. */
  readonly label?: string;
}

export type MetricName =
  "quasihyperbolic" | "hyperbolic" | "euclidean" | "weight" | "ferrand" | "kulkarni-pinkall" | "tensor" | "surface";

export interface Styled extends Labelled {
  /** Gives the layer the colour that this metric has in every figure. */
  readonly metric?: MetricName;
  /** Which dash pattern to use, from 0, and without a `metric` which colour. By default each layer takes the next. */
  readonly series?: number;
}

export type DrawnGeodesic = Pick<Geodesic, "path"> & Partial<Omit<Geodesic, "path">>;

/** One geodesic, or several in one style, such as ties. A result of the grid method shows its nodes. */
export interface GeodesicsLayer extends Styled {
  readonly type: "geodesics";
  readonly geodesics: readonly DrawnGeodesic[];
  /** Colour each piece by its kind, where the pieces are known. */
  readonly pieces?: boolean;
}

export interface PointsLayer extends Labelled {
  readonly type: "points";
  readonly points: readonly { readonly at: Point; readonly label?: string }[];
}

/** The markers are hollow, unless a `metric` or a `series` gives them a colour. */
export interface BifurcationsLayer extends Styled {
  readonly type: "bifurcations";
  readonly points: readonly Point[];
}

export interface MedialAxisLayer extends Labelled {
  readonly type: "medial-axis";
  readonly edges: readonly {
    readonly path: readonly Point[];
    readonly kind?: string;
    readonly clearance?: { readonly least: number };
  }[];
}

/** Each ring is labelled with its radius. */
export interface BallsLayer extends Styled {
  readonly type: "balls";
  readonly balls: readonly { readonly radius: number; readonly rings: readonly (readonly Point[])[] }[];
}

/** A heat map with contours and a colour bar. */
export interface FieldLayer extends Labelled {
  readonly type: "field";
  readonly field: {
    readonly box: Box;
    readonly columns: number;
    readonly rows: number;
    /** At the cell centres, row by row from the bottom; NaN or null where there is no value. */
    readonly values: ArrayLike<number | null>;
  };
}

/** Thin polylines, such as one family of a conformal grid. */
export interface LinesLayer extends Styled {
  readonly type: "lines";
  readonly lines: readonly (readonly Point[])[];
  /** Lines of a "grid" are fine and never dashed. An "outline" is drawn like the boundary of a domain. */
  readonly role?: "grid" | "outline";
}

export interface PolygonLayer extends Styled {
  readonly type: "polygon";
  readonly polygon: {
    /** Each side starts where the one before it ends. */
    readonly sides: readonly DrawnGeodesic[];
    readonly thinness?: {
      readonly delta: number;
      readonly error?: number;
      readonly at: Point;
      readonly nearest: Point;
    };
  };
}
