import type { AnalysisProblem } from "../problems/analysis.ts";
import { isLoneFunction } from "../problems/function-classes.ts";
import type { MinimizeProblem } from "../problems/minimize.ts";
import { isBounded } from "../sets/set.ts";

/** Something that a method needs of a problem. */
export interface Need<P> {
  /** For the reference: "a finite box". */
  readonly name: string;
  /** What to say after the method's name if the problem lacks it, or undefined if all is well. */
  lack(problem: P): string | undefined;
}

function need(name: string, met: (problem: MinimizeProblem) => boolean, lack: string): Need<MinimizeProblem> {
  return { name, lack: (problem) => (met(problem) ? undefined : lack) };
}

export const loneFunction: Need<AnalysisProblem> = {
  name: "a class of one smooth function",
  lack: ({ terms }) =>
    isLoneFunction(terms)
      ? undefined
      : "needs a class of one smooth function; contraction-rate and sublinear-rate take sums, and inertial-rate a map",
};

export const continuous = need(
  "continuous variables",
  (p) => !p.integer,
  "needs continuous variables, and these are integers",
);
export const lattice = need("integer variables", (p) => p.integer, "needs integer variables");
export const noConstraints = need("no constraints", (p) => p.constraints.count === 0, "cannot handle constraints");
export const noSet = need("no set", (p) => !p.set, "cannot keep to a set");
export const boxAtMost = need(
  "a box or no set",
  (p) => !p.set || p.set.type === "box",
  "can keep to a box, but to no other set; the Frank-Wolfe methods can",
);
export const finiteBox = need(
  "a finite box",
  (p) => p.set?.type === "box" && isBounded(p.set.bounds),
  "needs a finite box",
);
export const hasSet = need("a bounded set", (p) => p.set !== undefined, "needs a bounded set to ask for vertices");
