// The loader's callbacks. Each is called only if the settings say that it exists.

/** The density at a point whose distance to the boundary is d. */
export declare function weightAt(x: f64, y: f64, d: f64): f64;

/** The metric's own distance between two nodes or ends. */
export declare function metricDistance(a: i32, b: i32): f64;

/** Throws: an integral does not converge near this point. */
export declare function weightIsTooRough(x: f64, y: f64): void;
