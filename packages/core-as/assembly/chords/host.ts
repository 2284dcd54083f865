/** Expands the integrand in the annulus from a radius outwards, and writes the outer radius and its level to `out`. */
export declare function openAnnulus(anchor: i32, sources: usize, count: i32, radius: f64, level: f64, out: usize): void;

/** Writes the jet of that series at (x + iy) 2^level. */
export declare function evaluateAnnulus(x: f64, y: f64, level: f64, jet: usize): void;
