/** A term behind a linear map, perhaps smoothed, as a function of x. */
import type { Objective } from "../functions/function.ts";
import { identityMap } from "../linalg/linear-map.ts";
import { combine, distance, type Vector, zeros } from "../linalg/vector.ts";
import { proximalFor } from "./term.ts";
import type { Block } from "./terms.ts";

export function blockLatex({ term, K, smoothing }: Block, subscript = ""): string {
  const own = smoothing > 0 ? `\\operatorname{env}_{${smoothing}}\\big[${term.latex()}\\big]` : term.latex();
  return K ? `\\big[${own}\\big]_{x \\to K${subscript}x}` : own;
}

/** Undefined for a plain indicator, which adds nothing to the value. */
export function blockObjective(block: Block): Objective | undefined {
  const { term, smoothing } = block;
  const { objective, size } = term;
  if (smoothing === 0 && (!objective || !block.K)) return objective;
  const K = block.K ?? identityMap(size);
  const [u, slope, near] = [zeros(size), zeros(size), zeros(size)];
  const prox = proximalFor(term);
  function value(x: Vector): number {
    K.apply(x, u);
    if (smoothing === 0) return term.value(u);
    prox(smoothing, u, near);
    return term.value(near) + distance(u, near) ** 2 / (2 * smoothing);
  }
  return {
    value,
    gradient(x, out) {
      const found = value(x);
      if (smoothing > 0) combine(slope, 1 / smoothing, u, -1 / smoothing, near);
      else objective?.gradient(u, slope);
      K.adjoint(slope, out);
      return found;
    },
    // An envelope's second derivative is not known, and no method that takes blocks asks for it.
    hessianTimes(x, v, out) {
      K.apply(x, u);
      K.apply(v, near);
      if (smoothing > 0) slope.fill(0);
      else objective?.hessianTimes(u, near, slope);
      K.adjoint(slope, out);
    },
    terms: (objective?.terms ?? size) + (K.entries?.length ?? K.stored ?? 10 * size),
    quadratic: false,
    convex: objective?.convex ?? true,
    curvature: () => undefined,
    latex: () => blockLatex(block),
  };
}
