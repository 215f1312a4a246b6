/** In no alternating tree. The dual stands still. */
export const FREE = 0;
/** An even number of edges from the root of its tree. Vertex duals fall as time passes. */
export const EVEN = 1;
/** An odd number of edges from the root of its tree. Vertex duals rise as time passes. */
export const ODD = 2;

export type Label = typeof FREE | typeof EVEN | typeof ODD;
