// The host's own. They are seldom called, and the library's would add a tenth to the kernel's size.
export declare function sin(angle: f64): f64;
export declare function cos(angle: f64): f64;
