/** Any problem to minimise, as the splitting methods take it. */
import { l1 } from "../functions/l1.ts";
import { zeros } from "../linalg/vector.ts";
import { assemble, leadingCurvature } from "../splitting/assemble.ts";
import { boxedTerm, functionTerm, setTerm } from "../splitting/term.ts";
import type { Terms } from "../splitting/terms.ts";
import { type MinimizeProblem, steepestCurvatureOf } from "./minimize.ts";
import { splitOf } from "./split.ts";

/** The objective is the smooth term. An l1 norm in it and the set are the first, or else the first and the second. */
function termsOfPlain(problem: MinimizeProblem): Terms {
  const { dimension: size, set, objective } = problem;
  const split = splitOf({ ...problem, set: undefined });
  const { smooth, weight } = typeof split === "string" ? { smooth: objective, weight: 0 } : split;
  const norm = weight > 0 ? functionTerm("objective", l1(weight).bind(size), size) : undefined;
  const inside = set && setTerm("set", set, size);
  const joined = norm && inside && set.type === "box" ? boxedTerm(norm, inside) : undefined;
  const blocks = norm && inside && !joined ? [{ term: norm, K: undefined, smoothing: 0 }] : [];
  return assemble(
    { smooth: functionTerm("objective", smooth, size), first: joined ?? inside ?? norm, blocks },
    objective,
    size,
  );
}

function viewOf(problem: MinimizeProblem): MinimizeProblem {
  const terms = problem.terms ?? termsOfPlain(problem);
  const { dimension: size, usualStart, unplaced } = problem;
  const stated = problem.terms ? undefined : problem.curvature;
  const view: MinimizeProblem = {
    ...problem,
    terms,
    curvature: () => stated?.() ?? leadingCurvature(terms),
    steepestCurvature: steepestCurvatureOf(terms.smooth?.objective ?? problem.objective, size, problem.start),
  };
  if (!problem.terms || !problem.set) return view;
  // The start of a composite problem is a state, which need not lie in any set.
  const start = unplaced?.start ?? (usualStart?.length === size ? new Float64Array(usualStart) : zeros(size));
  return { ...view, set: undefined, start, warnings: unplaced?.warnings ?? problem.warnings };
}

const views = new WeakMap<MinimizeProblem, MinimizeProblem>();

/** The same problem with its `terms`, and with L and mu those of the earliest term that has them. */
export function byTerms(problem: MinimizeProblem): MinimizeProblem {
  const view = views.get(problem) ?? viewOf(problem);
  views.set(problem, view).set(view, view);
  return view;
}

export const termsOf = (problem: MinimizeProblem): Terms => byTerms(problem).terms as Terms;
