/** The rates of Braun, Pokutta and Woodstock, without the extra gaps, which only lower them. */
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { startOnSet } from "../frank-wolfe/bounds.ts";
import { setOf } from "../frank-wolfe/loop.ts";
import type { Bound } from "../method.ts";
import type { RunScope } from "../run.ts";
import { blocksOf } from "./block.ts";
import { type BlockValues, FIRST_ESTIMATE } from "./params.ts";
import { scheduleOf } from "./schedules.ts";

/** No step's M is above this. Undefined where no theorem covers the rule. */
function ceilingOf(problem: MinimizeProblem, values: BlockValues, scope: RunScope): number | undefined {
  const { step, blockL, shrink, growth, curvatureFloor } = values;
  if (step === "short") return scope.known && !blockL ? scope.L : undefined;
  const derived = problem.curvature()?.L;
  if (step === "line-search" || derived === undefined) return undefined;
  return Math.max(shrink * (values.L ?? FIRST_ESTIMATE), growth * derived, curvatureFloor);
}

/** The proofs use only the windows that begin at multiples of K, so a pass will do where it is shorter. */
export function valueBound(problem: MinimizeProblem, values: BlockValues, scope: RunScope): Bound | undefined {
  const { window, pass } = scheduleOf(values, blocksOf(problem).length);
  const ceiling = ceilingOf(problem, values, scope);
  if (!window || !ceiling || !scope.convex || setOf(problem).fault()) return undefined;
  const K = Math.min(window, pass);
  const size = 2 * K * ceiling * setOf(problem).diameter() ** 2;
  return {
    label: values.step === "short" ? "Corollary 2.8" : "Theorem 2.5",
    at: (k) => (k < K ? NaN : size / (Math.floor(k / K) + 3)),
  };
}

/** Theorem 3.3, with a pass for K, since the gap is checked once a pass. Its two cases meet at 4H/b, not at the printed 2H/b. */
export function gapBound(problem: MinimizeProblem, values: BlockValues, scope: RunScope): Bound["at"] | undefined {
  const { window, pass } = scheduleOf(values, blocksOf(problem).length);
  const L = values.step === "short" && ceilingOf(problem, values, scope);
  if (!window || !L) return undefined;
  const b = pass * L * setOf(problem).diameter() ** 2;
  const H = Math.max(0, startOnSet(problem, scope).excess);
  return (k) => {
    const n = Math.floor(k / pass) + 1;
    return n * b <= 4 * H ? (2 * H) / n + b / 2 : 2 * Math.sqrt((H * b) / n);
  };
}
