import type { Vector } from "../linalg/vector.ts";

/**
 * Overwrites `out`, which is not z, with the minimiser of f(x) + |x - z|^2/(2 step). A map that has to iterate begins
 * from what `out` holds, so hand it the last answer.
 */
export type ProximalMap = (z: Vector, out: Vector) => void;

/** The largest matrix that is factored. Beyond it, conjugate gradients cost less memory and no long wait. */
export const FACTORED_SIZE = 1200;
