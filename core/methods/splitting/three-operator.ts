import { termsOf } from "../../problems/by-terms.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { needsDual, secondOf } from "../../splitting/terms.ts";
import { defineMethod, type Interval } from "../method.ts";
import type { RunScope } from "../run.ts";
import { splittingAlgorithm } from "../splitting-rates/algorithms.ts";
import {
  fixedPoint,
  gradientStep,
  lackOfProximal,
  loopPseudocode,
  NEEDS_DUAL,
  OPENING,
  proximalTerms,
  relaxPhase,
  smoothness,
} from "./family.ts";
import { fixedPointLoop } from "./loop.ts";
import { at, type LoopValues, loopParams, varyingStep } from "./params.ts";
import { coveredBy } from "./range.ts";
import { threeMaps } from "./three-maps.ts";

function covered(values: LoopValues, scope: RunScope, problem: MinimizeProblem): Record<string, Interval> {
  const L = smoothness(termsOf(problem), scope);
  const unit = coveredBy(values, 1).relaxation?.[1] ?? 0;
  const longest = (2 * (2 - at(values.relaxation, 0) / unit)) / L;
  return {
    ...coveredBy(values, 2 - (at(values.step, 0) * L) / 2),
    ...(L > 0 && longest > 0 && { step: [0, longest] }),
  };
}

const withGradient = {
  ...fixedPoint,
  params: { step: varyingStep, ...loopParams },
  defaults: gradientStep,
  pseudocode: loopPseudocode,
  covered,
};

export const threeOperator = defineMethod({
  ...withGradient,
  id: "three-operator",
  name: "Three-operator splitting",
  algorithm: splittingAlgorithm("three-operator"),
  idea: "Douglas-Rachford with a gradient step between its two proximal maps, after Davis and Yin.",
  source: {
    authors: "Wang, Fazlyab, Chen, Preciado",
    title: "Robust Convergence Analysis of Three-Operator Splitting",
  },
  phases: {
    ...OPENING,
    "first-prox": {
      line: "$y = \\operatorname{prox}_{\\alpha\\, \\text{first}}(w)$",
      words: "The proximal map of the first term. For a set it is the nearest point.",
    },
    forward: {
      line: "$r = 2y - w - \\alpha \\nabla \\text{smooth}(y)$",
      words: "Reflect through $y$, and step down the smooth term's gradient there.",
    },
    "second-prox": {
      line: "$z = \\operatorname{prox}_{\\alpha\\, \\text{second}}(r)$",
      words: "The proximal map of the second term. At a solution, $z$ and $y$ agree.",
    },
    relax: relaxPhase("z - y"),
  },
  misfit: (problem) => (needsDual(termsOf(problem)) ? NEEDS_DUAL : lackOfProximal(proximalTerms(termsOf(problem)))),
  iterate(run, values) {
    const terms = termsOf(run.problem);
    const slots = { smooth: terms.smooth, first: terms.first, second: secondOf(terms) };
    const operator = threeMaps(run, slots, smoothness(terms, run.scope), ["first-prox", "forward", "second-prox"]);
    return fixedPointLoop(run, "three-operator", operator, values);
  },
});

export const forwardBackward = defineMethod({
  ...withGradient,
  id: "forward-backward",
  name: "Forward-backward",
  algorithm: splittingAlgorithm("forward-backward"),
  idea: "A gradient step on the smooth term, then the proximal map of the other: projected gradient, ISTA and the proximal point method.",
  source: { authors: "Fierro, Maulén, Peypouquet", title: "Inertial Krasnoselskii-Mann Iterations" },
  tunings: {
    "Gradient descent": { step: "2/(L+mu)", inertia: 0 },
    "Nesterov's constant scheme": { step: "1/L", inertia: "(sqrt(L)-sqrt(mu))/(sqrt(L)+sqrt(mu))" },
    FISTA: { step: "1/L", inertia: "k/(k+3)" },
    "Inertia within the proof": { step: "1/L", inertia: 0.23 },
    Anchored: { anchor: "min(3/4,1/(k+1))" },
  },
  phases: {
    ...OPENING,
    forward: { line: "$r = w - \\alpha \\nabla \\text{smooth}(w)$", words: "A step down the smooth term's gradient." },
    backward: {
      line: "$z = \\operatorname{prox}_{\\alpha\\, \\text{term}}(r)$",
      words: "The other term's proximal map projects onto its set, or shrinks small entries to 0.",
    },
    relax: relaxPhase("z - w"),
  },
  misfit(problem) {
    const terms = termsOf(problem);
    if (needsDual(terms)) return NEEDS_DUAL;
    if (terms.first && secondOf(terms))
      return "takes one proximal term, and this problem has two; the method three-operator takes both";
    return lackOfProximal(proximalTerms(terms));
  },
  iterate(run, values) {
    const terms = termsOf(run.problem);
    const slots = { smooth: terms.smooth, second: terms.first ?? secondOf(terms) };
    const operator = threeMaps(run, slots, smoothness(terms, run.scope), [undefined, "forward", "backward"]);
    return fixedPointLoop(run, "forward-backward", operator, values);
  },
});
