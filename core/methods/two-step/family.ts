import { distance } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import type { Given } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { type Bound, defineMethod, type Interval, type Method, type Source } from "../method.ts";
import { boxAtMost, continuous, noConstraints } from "../needs.ts";
import { isNoisy } from "../noise.ts";
import type { Run, RunScope } from "../run.ts";
import { questionParams } from "./algorithm.ts";
import { CERTIFY_METRICS, certifiedTwoStep } from "./certify.ts";
import { twoStep } from "./loop.ts";
import { LINE_SEARCH, SUBSPACE_SEARCH, type TwoStepValues, type twoStepParams } from "./params.ts";
import { PHASES, pseudocode } from "./pseudocode.ts";

/** The three coefficients as a user would write them. */
export interface Tuning extends Given {
  readonly step: number | string;
  readonly momentum: number | string;
  readonly extrapolation: number | string;
}

/** What sets one method of the two-step form apart from the others. */
export interface TwoStepVariant {
  readonly id: string;
  readonly name: string;
  readonly idea: string;
  readonly source: Source;
  readonly params: ReturnType<typeof twoStepParams>;
  readonly tunings?: Method["tunings"];
  /** The defaults, or the reason why there are none. */
  tuning(given: Given, scope: RunScope): Tuning | string;
  /** A bound on f(x_k) - f* for a convex f, from `radius` = |x_0 - x*|. */
  bound?(values: TwoStepValues, scope: RunScope, radius: number): Bound | undefined;
}

const isSearch = (step: unknown): boolean => step === LINE_SEARCH || step === SUBSPACE_SEARCH;

function searchMisfit(problem: MinimizeProblem, given: Given): string | undefined {
  if (!isSearch(given.step)) return undefined;
  if (problem.set) return "cannot keep an exact search inside a set; give the step as a number";
  if (isNoisy(given)) return "cannot search exactly along a noisy gradient; give the step as a number";
  const stray = ["momentum", "extrapolation"].find((name) => given[name] !== undefined && given[name] !== 0);
  return stray && `finds its move by an exact search here, so it has no use for ${stray}; leave that out`;
}

function warnOutsideTheory(run: Run, { step, momentum }: TwoStepValues): void {
  const beta = typeof momentum === "number" ? momentum : 1;
  if (typeof momentum === "number" && (beta < 0 || beta >= 1)) {
    run.warn(`The momentum ${numeral(beta)} is outside 0 ≤ β < 1, where the theory holds.`);
  }
  if (typeof step !== "number" || !run.scope.known) return;
  const longest = (2 * (1 + beta)) / run.scope.L;
  if (step >= longest)
    run.warn(`The step ${numeral(step)} is not below 2(1 + β)/L = ${numeral(longest)}, so the run may diverge.`);
}

/** Where the iteration is stable on every quadratic of the class: step L (1 + 2 extrapolation) < 2 (1 + momentum). */
function stableRanges({ step, momentum, extrapolation }: TwoStepValues, scope: RunScope): Record<string, Interval> {
  const beta = momentum === "schedule" ? 1 : momentum;
  const gamma = extrapolation === "momentum" ? beta : extrapolation;
  if (!scope.known || typeof step !== "number" || typeof beta !== "number" || typeof gamma !== "number") return {};
  const h = step * scope.L;
  const ranges = { step: [0, (2 * (1 + beta)) / (1 + 2 * gamma) / scope.L] as const };
  if (extrapolation === "momentum")
    return { ...ranges, momentum: [0, h <= 4 / 3 ? 1 : Math.max(0, (2 - h) / (2 * h - 2))] };
  return {
    ...ranges,
    momentum: [Math.min(1, Math.max(0, (h * (1 + 2 * gamma)) / 2 - 1)), 1],
    extrapolation: [0, Math.max(0, (1 + beta) / h - 0.5)],
  };
}

export function twoStepMethod({ tuning, bound, ...described }: TwoStepVariant): Method {
  function defaults(given: Given, scope: RunScope): Given | string {
    if (isSearch(given.step)) return { momentum: 0, extrapolation: 0 };
    const chosen = tuning(given, scope);
    const complete = given.step !== undefined && given.momentum !== undefined && given.extrapolation !== undefined;
    return complete && typeof chosen === "string" ? {} : chosen;
  }
  return defineMethod({
    ...described,
    family: "Gradient and momentum",
    kind: "minimize",
    needs: [continuous, noConstraints, boxAtMost],
    algorithm: { params: questionParams(described.id, described.params), defaults, covered: stableRanges },
    phases: PHASES,
    pseudocode,
    metrics: CERTIFY_METRICS,
    series: { queryValue: "f where the gradient was taken" },
    stop: { iterations: 1000, tolerance: 1e-8 },
    residual: "the gradient's length",
    random: isNoisy,
    misfit(problem, given, scope) {
      const chosen = defaults(given, scope);
      return typeof chosen === "string" ? chosen : searchMisfit(problem, given);
    },
    defaults: (_, given, scope) => defaults(given, scope) as Given,
    covered: stableRanges,
    coverage: "Stable on every quadratic of this L",
    bound(problem, values, scope) {
      if (!scope.known || !scope.convex || problem.set || values.restart !== undefined || isNoisy(values))
        return undefined;
      const minimiser = problem.optimum()?.points[0];
      return minimiser && bound?.(values, scope, distance(problem.start, minimiser));
    },
    iterate(run, values) {
      warnOutsideTheory(run, values);
      return values.certify ? certifiedTwoStep(run, values) : twoStep(run, values);
    },
  });
}
