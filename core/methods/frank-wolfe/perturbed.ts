/**
 * El Mouatasim and Ettahiri, "Stochastic perturbation of Frank-Wolfe method for nonconvex programming problems".
 * Their equation (8) only adds noise, but their proof needs values that never rise, so the best point is kept.
 */
import { distance } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { choiceParam, numberParam, optional, type Values } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { defineMethod } from "../method.ts";
import type { Run } from "../run.ts";
import { iteration, phase, type Steps } from "../step.ts";
import { startOnSet } from "./bounds.ts";
import { frankWolfeLoop, GAP_METRICS, onASet, PHASES, SERIES, setOf, stepperWith } from "./loop.ts";
import { TOWARDS } from "./moves.ts";
import { RULE_NAMES } from "./rules/index.ts";
import { LineSearch } from "./rules/line-search.ts";
import type { StepRule } from "./rules/rule.ts";
import { armijo } from "./rules/simple.ts";
import { Scatter } from "./scatter.ts";
import type { Stepper } from "./stepper.ts";

const params = {
  temperature: numberParam({
    label: "Temperature",
    symbol: "\\hat a",
    help: "How far the trial points scatter, in squared units of x. Try the square of the distance between basins.",
    above: 0,
    default: 1,
    range: [0.01, 1000],
    scale: "log",
  }),
  perturbations: numberParam({
    label: "Trial points",
    symbol: "r",
    help: "How many are drawn after each step. With 0 this is plain Frank-Wolfe.",
    whole: true,
    least: 0,
    most: 1e6,
    default: 20,
    range: [0, 100],
  }),
  repair: choiceParam({
    label: "Outside the set",
    help: "What becomes of a trial point that is not feasible. At a vertex in many variables, hardly any is.",
    words: { project: "Project it", reject: "Reject it" },
    default: "project",
  }),
  step: choiceParam({
    label: "Step",
    help: "How the length of each Frank-Wolfe step is chosen.",
    words: { "line-search": RULE_NAMES["line-search"], armijo: RULE_NAMES.armijo },
    default: "line-search",
    advanced: true,
  }),
  perturbationSize: optional(
    numberParam({
      label: "Own size",
      symbol: "\\xi",
      help: "A number or a formula in k, to take the place of the size that the temperature gives.",
      least: 0,
      varies: true,
      advanced: true,
    }),
  ),
};

/** D^2 / 2 of Theorem 4.4, with the diagonal of the set's box for D. */
function threshold(problem: MinimizeProblem): number {
  const set = setOf(problem);
  return set.fault() ? NaN : distance(set.bounds.lower, set.bounds.upper) ** 2 / 2;
}

function sizeAt({ perturbationSize: own, temperature }: Values<typeof params>, k: number): number {
  if (own === undefined) return Math.sqrt(temperature / Math.log(k + 2));
  return typeof own === "number" ? own : own(k);
}

/** Stays where the gap is small or the rule finds no step, since the trial points may yet go on from there. */
const patient = (rule: StepRule, tolerance: number): StepRule => ({
  get trials() {
    return rule.trials;
  },
  choose(segment, k) {
    const step = segment.descent > tolerance ? rule.choose(segment, k) : 0;
    return typeof step === "number" ? step : 0;
  },
});

function* perturb(run: Run, stepper: Stepper, scatter: Scatter, size: number): Steps<"perturb", boolean> {
  const { segment, step } = stepper;
  const known = step === 0 ? segment.value : segment.triedStep === step ? segment.triedValue : undefined;
  run.value = known ?? run.objective.value(run.x);
  yield* scatter.draw(run.value, size);
  if (run.watched) yield phase("perturb", scatter.cloudScene);
  return scatter.select();
}

export const perturbedFrankWolfe = defineMethod({
  ...onASet,
  id: "perturbed-frank-wolfe",
  name: "Perturbed Frank-Wolfe",
  idea: "After each Frank-Wolfe step, scatter trial points and keep the best, so that a stationary point is not the end.",
  source: {
    authors: "El Mouatasim, Ettahiri",
    title: "Stochastic perturbation of Frank-Wolfe method for nonconvex programming problems",
  },
  stop: { ...onASet.stop, iterations: 200 },
  random: ({ perturbations }) => perturbations !== 0,
  params,
  phases: {
    gradient: PHASES.gradient,
    oracle: PHASES.oracle,
    step: { ...PHASES.step, line: "Step to $q = x_k + t\\,(v - x_k)$" },
    perturb: {
      line: "Draw $r$ points $q + \\xi_k z$, with $z$ normal",
      words: "The cloud's size $\\xi_k = \\sqrt{\\hat a / \\ln(k + 2)}$ shrinks very slowly.",
      beats: 2,
    },
    select: { line: "Keep the best of $q$ and the cloud", words: "So $f$ never rises." },
    move: PHASES.move,
    away: PHASES.step,
  },
  pseudocode: ({ perturbations }) => ({
    away: null,
    ...(perturbations > 0 ? { move: null } : { step: PHASES.step, perturb: null, select: null }),
  }),
  metrics: {
    ...GAP_METRICS,
    violation: "the largest error in a constraint at x",
    perturbationSize: "the cloud's size in the last iteration",
    escapes: "the iterations that a trial point won",
    feasibleShare: "the share of all draws that were in the set before any repair",
  },
  series: { step: SERIES.step, escapes: "the escapes so far" },
  covered: (_values, _scope, problem) => ({ temperature: [threshold(problem), Infinity] }),
  coverage: "sure to find the global minimum in the limit",
  misfit: (problem, { repair, perturbations }) =>
    repair !== "reject" && perturbations !== 0 && !setOf(problem).project
      ? 'cannot project onto this set; choose the repair "reject"'
      : undefined,
  /** Theorem 3.1. Selection only lowers f, so it holds with trial points too. */
  gapBound(problem, { step }, scope) {
    if (step !== "line-search" || !scope.known) return undefined;
    const size = Math.max(2 * startOnSet(problem, scope).excess, scope.L * setOf(problem).diameter() ** 2);
    return (k) => size / Math.sqrt(k + 1);
  },
  iterate(run, values) {
    const { perturbations, temperature, perturbationSize } = values;
    const set = setOf(run.problem);
    const stepper = stepperWith(run, TOWARDS, (segment) => {
      const rule = values.step === "armijo" ? armijo() : new LineSearch(segment);
      return perturbations > 0 ? patient(rule, run.stop.tolerance) : rule;
    });
    const scatter = new Scatter(run, set, perturbations, values.repair === "project");
    run.metrics = () => ({
      gap: scatter.drawing ? NaN : stepper.gap,
      bestGap: stepper.bestGap,
      violation: set.violation(run.x),
      perturbationSize: scatter.size,
      escapes: scatter.escapes,
      feasibleShare: scatter.feasibleShare,
    });
    run.series.escapes = () => scatter.escapes;
    if (perturbations === 0) return frankWolfeLoop(run, stepper);

    run.persists = true;
    const least = threshold(run.problem);
    if (perturbationSize === undefined && temperature <= least)
      run.warn(
        `The global minimum is promised, in the limit, only above a temperature of ${numeral(least, 3)}. Lower ones often do well.`,
      );
    return frankWolfeLoop(run, stepper, {
      afterwards: () => perturb(run, stepper, scatter, sizeAt(values, run.k)),
      last: iteration("select", scatter.winnerScene),
    });
  },
});
