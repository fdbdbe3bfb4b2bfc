/** A problem as a smooth part and a part that is reached only through its proximal map. */

import type { Objective } from "../functions/function.ts";
import { leavesOf } from "../functions/function.ts";
import { l1 } from "../functions/l1.ts";
import { sumOf } from "../functions/sum.ts";
import type { Vector } from "../linalg/vector.ts";
import type { MinimizeProblem } from "./minimize.ts";

export interface Split {
  readonly smooth: Objective;
  /** Of the l1 norm in the other part. */
  readonly weight: number;
  /** The other part, inside the set. */
  simpleValue(x: Vector): number;
  /** Moves x to the minimiser of the other part plus |y - x|^2/(2 step), in the set. Undefined if there is no other part. */
  readonly prox: ((x: Vector, step: number) => void) | undefined;
}

export const hasL1 = ({ objective }: MinimizeProblem): boolean => leavesOf(objective).some((term) => term.l1Weight);

/** The split, or why there is none, to follow a method's name. */
export function splitOf({ objective, set, dimension }: MinimizeProblem): Split | string {
  const terms = leavesOf(objective);
  const weight = terms.reduce((sum, term) => sum + (term.l1Weight ?? 0), 0);
  if (set && !set.project) return "cannot project onto this set; the Frank-Wolfe methods need no projection";
  // Shrinking and then projecting is the proximal map of both only where the set treats each entry alone.
  if (set && weight > 0 && set.type !== "box") return "can join an l1 term with a box, but with no other set";
  const rest = terms.filter((term) => !term.l1Weight);
  function prox(x: Vector, step: number): void {
    const cut = step * weight;
    if (cut > 0) for (let i = 0; i < x.length; i++) x[i] = Math.abs(x[i]) <= cut ? 0 : x[i] - Math.sign(x[i]) * cut;
    if (x.every(Number.isFinite)) set?.project?.(x);
  }
  return {
    smooth: weight === 0 ? objective : rest.length === 1 ? rest[0] : sumOf([l1(0).bind(dimension), ...rest], dimension),
    weight,
    simpleValue: l1(weight).bind(dimension).value,
    prox: set || weight > 0 ? prox : undefined,
  };
}
