import { concordanceOf } from "../../concordance/order.ts";
import { omega } from "../../concordance/safe-step.ts";
import { choiceParam } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { defineMethod } from "../method.ts";
import type { RunScope } from "../run.ts";
import { startOnSet } from "./bounds.ts";
import {
  frankWolfeLoop,
  GAP_METRICS,
  metricsOf,
  onASet,
  PHASES,
  RULE_METRICS,
  SERIES,
  setOf,
  stepperWith,
} from "./loop.ts";
import { TOWARDS } from "./moves.ts";
import { Monotonic, VARIANTS } from "./rules/monotonic.ts";

export const MONOTONIC_SOURCE = {
  authors: "Carderera, Besançon, Pokutta",
  title: "Simple steps are all you need: Frank-Wolfe and generalized self-concordant functions",
};

/**
 * T0 and C of Theorems 2.4 and 2.6. They are for `skip` alone: `halving` can stall, whatever Remark 2.8 says.
 * The printed T0 can be negative, so it is held at 0.
 */
function constantsOf(problem: MinimizeProblem, variant: string, scope: RunScope): [number, number] | undefined {
  const order = variant === "skip" && scope.known ? concordanceOf(problem.objective) : undefined;
  if (!order) return undefined;
  const [{ M, nu }, { L }, D] = [order, scope, setOf(problem).diameter()];
  const first = Math.max(0, Math.ceil(nu === 2 ? 4 * M * D : 2 * M * D * L ** (nu / 2 - 1) * (nu - 2)) - 2);
  return [first, Math.max(startOnSet(problem, scope).excess, L * D * D * omega(nu, 0.5))];
}

export const monotonicFrankWolfe = defineMethod({
  ...onASet,
  id: "monotonic-frank-wolfe",
  name: "Monotonic Frank-Wolfe",
  idea: "Try the step 2/(k + 2), and refuse it if it leaves the domain or raises the objective.",
  source: MONOTONIC_SOURCE,
  params: {
    variant: choiceParam({
      label: "On refusal",
      help: "Stay for this iteration; halve this step and all later ones; or halve this step alone.",
      words: VARIANTS,
      default: "skip",
    }),
  },
  phases: {
    ...PHASES,
    step: {
      line: "Try $t = 2/(k + 2)$: is it in the domain, and is $f$ no higher?",
      words: "The test takes one value of $f$, and no constant of the problem.",
    },
    away: PHASES.step,
  },
  pseudocode: () => ({ away: null }),
  metrics: {
    ...GAP_METRICS,
    lmoCalls: RULE_METRICS.lmoCalls,
    rejections: "the trials that it refused",
    hessianCalls: "0, since it needs none",
    domainRejections: "those that were outside the domain",
    domainCalls: "the points that it tested for the domain",
  },
  series: { step: SERIES.step, rejections: SERIES.rejections },
  bound(problem, { variant }, scope) {
    const [first, C] = constantsOf(problem, variant, scope) ?? [];
    if (first === undefined || C === undefined) return undefined;
    return { label: "Theorem 2.4", at: (k) => (k < first ? NaN : (4 * (first + 1) * C) / (k + 1)) };
  },
  gapBound(problem, { variant }, scope) {
    const [first, C] = constantsOf(problem, variant, scope) ?? [];
    if (first === undefined || C === undefined) return undefined;
    const sums = (k: number): number =>
      (first + 1) / (2 * first + k - 3) + (2 * k - 2 * first + 3) / (2 * first + k) ** 2;
    return (k) => (k < first + 6 ? NaN : ((18 * k * C) / (k - first)) * sums(k));
  },
  iterate(run, { variant }) {
    const rule = new Monotonic(variant, (message) => run.warn(message));
    const stepper = stepperWith(run, TOWARDS, () => rule);
    run.metrics = () => ({
      ...metricsOf(stepper),
      hessianCalls: 0,
      domainRejections: rule.domainRejections,
      domainCalls: run.objective.evaluations.objective,
    });
    return frankWolfeLoop(run, stepper);
  },
});
