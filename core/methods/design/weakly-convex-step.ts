/** The step of the subgradient method that makes a potential function's bound least. */
import {
  type Account,
  bestStep,
  LONGEST_STEP,
  olderStep,
  potentialBound,
  potentialProof,
  potentialWeights,
  provesBound,
  runOnExample,
  simpleRule,
} from "../../analysis/design/weakly-convex.ts";
import { counted, numeral } from "../../numerals.ts";
import { ExperimentError } from "../../refusal.ts";
import { analysisFamily, requireHorizon } from "../estimation/analysis.ts";
import { optimalSteps } from "../estimation/optimal-steps.ts";
import { defineMethod } from "../method.ts";
import { move, started } from "../step.ts";
import { loneClass, THESIS } from "./question.ts";

declare module "../run.ts" {
  interface RunDetails {
    /** The step is in units of 1/rho. */
    potential: { kappa: number; steps: number; step: number; rho: number; M: number; example: readonly Account[] };
  }
}

/** The result lists a weight for each step. */
const MOST_STEPS = 100_000;
const EXAMPLE = { start: 1.9, mostSteps: 200 };

export const weaklyConvexStep = defineMethod({
  ...analysisFamily,
  id: optimalSteps.id,
  name: optimalSteps.name,
  form: "on weakly convex functions",
  answers: (problem) => loneClass(problem)?.type === "weakly-convex",
  idea: "Find the constant step of the subgradient method for which a potential function proves the most.",
  source: THESIS,
  answer: "Bound",
  needs: [],
  reads: ["class", "horizon", "measure", "initial", "radius"],
  measures: { "envelope-gradient": "Envelope's gradient" },
  initials: { "envelope-gap": "Envelope's value" },
  params: {},
  series: {},
  phases: {
    minimise: {
      line: "Minimise the potential's bound over the step $h$",
      words: "The bound has a closed form, and is convex in the step.",
    },
    replay: {
      line: "Try it on $f = |x^2 - 1|/2$",
      words: "At every step, the envelope's squared gradient plus the potential's rise stays within its allowance.",
      beats: 0.5,
    },
  },
  metrics: {
    initialValue: "the worst case of the start; on weakly convex functions, the bound of the older step",
    simpleStep: "weakly convex: the step of Corollary 2.1",
    simpleBound: "weakly convex: the bound of Corollary 2.1",
    potential: "weakly convex: the potential's weights b_0, ..., b_{N+1}, in units of rho",
  },
  misfit({ otherMeasure, otherInitial, algorithm }) {
    if (algorithm && algorithm.type !== "gradient-descent" && algorithm.type !== "fixed-step")
      return "designs only the subgradient method's one step on weakly convex functions";
    return otherMeasure && otherInitial
      ? undefined
      : 'needs the measure "envelope-gradient" and the initial "envelope-gap" on weakly convex functions';
  },
  defaults({ horizon }) {
    if (requireHorizon(horizon) <= MOST_STEPS) return {};
    throw new ExperimentError("problem.horizon", `${horizon} steps are past the limit of ${MOST_STEPS}`);
  },
  *iterate(run) {
    const { problem } = run;
    const { rho, M } = loneClass(problem) as { rho: number; M: number };
    const steps = requireHorizon(problem.horizon);
    const kappa = (problem.radius * Math.sqrt(rho)) / M;
    const step = bestStep(steps, kappa);
    const bound = potentialBound(step, steps, kappa);
    const weights = potentialWeights(step, steps);
    const simple = simpleRule(steps, kappa);
    run.x = Float64Array.of(step / rho);
    yield started();
    if (!provesBound(weights, step, kappa, bound))
      return { status: "uncertified", message: "The radius is too far from M/sqrt(rho) for floating point." };
    const example = runOnExample(EXAMPLE.start, step, weights.slice(0, EXAMPLE.mostSteps + 1));
    run.value = M ** 2 * bound;
    run.metrics = () => ({
      initialValue: M ** 2 * potentialBound(olderStep(steps, kappa), steps, kappa),
      simpleStep: simple.step / rho,
      simpleBound: M ** 2 * simple.bound,
      potential: weights,
    });
    run.details = () => ({
      proof: potentialProof(weights, step, kappa, bound),
      potential: { kappa, steps, step, rho, M, example },
    });
    if (simple.step > LONGEST_STEP) run.warn("The simple step is above 1/(2 rho), where its bound does not hold.");
    if (bound > 1) run.warn("The bound is above M^2, which holds for any step. More steps would lower it.");
    yield move("minimise", () => ({ numbers: { h: step, "\\text{bound}": M ** 2 * bound } }));
    for (const [k, { x, spent, allowed }] of example.entries())
      yield move("replay", () => ({ numbers: { k, x_k: x, "\\text{spent}": spent, "\\text{allowed}": allowed } }));
    return {
      status: "certified",
      message: `Over ${counted(steps, "step")} of ${numeral(step / rho, 6)}, the envelope's squared gradient is at most ${numeral(run.value, 6)} on average. No step does better by this potential, which need not be tight.`,
    };
  },
});
