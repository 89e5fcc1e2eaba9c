/** Solids must share at least this much in two directions: touching along an edge or at a corner is no joint. */
export const LEAST_BEARING = 0.008;

/** The sine of the largest angle at which two members still run alongside each other. */
export const PARALLEL = 0.2;

/** m. A joint this near to the end of a bar is that end's. */
export const END_ZONE = 0.6;
