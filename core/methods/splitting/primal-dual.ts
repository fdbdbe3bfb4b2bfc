/** The methods that keep a dual variable for each block, and so need no proximal map of g(Kx). */
import { counted } from "../../numerals.ts";
import { evaluateIn, type Given, type Values } from "../../params.ts";
import { termsOf } from "../../problems/by-terms.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Terms } from "../../splitting/terms.ts";
import { defineMethod, type Interval } from "../method.ts";
import type { Run, RunScope } from "../run.ts";
import type { Steps } from "../step.ts";
import {
  fixedPoint,
  lackOfProximal,
  loopPseudocode,
  OPENING,
  proximalTerms,
  relaxPhase,
  smoothness,
} from "./family.ts";
import { fixedPointLoop, type LoopPhase } from "./loop.ts";
import { dualStep, loopParams, primalStep } from "./params.ts";
import { douglasRachfordMap, forwardBackwardMap, relaxationLimit } from "./primal-dual-maps.ts";
import { coveredBy } from "./range.ts";
import { Saddle } from "./saddle.ts";

const primalDualParams = { step: primalStep, dualStep, ...loopParams };
type PrimalDualValues = Values<typeof primalDualParams>;

const sigmasOf = ({ blocks }: Terms, given: number | number[]): number[] =>
  Array.isArray(given) ? given : blocks.map(() => given);

function misfit(problem: MinimizeProblem, given: Given, scope: RunScope): string | undefined {
  if (typeof given.step === "string" && typeof evaluateIn(given.step, scope) !== "number")
    return "needs a constant step on a problem with K or blocks";
  const terms = termsOf(problem);
  if (Array.isArray(given.dualStep) && given.dualStep.length !== terms.blocks.length)
    return `was given ${counted(given.dualStep.length, "dual step")} for ${counted(terms.blocks.length, "block")}`;
  return lackOfProximal(proximalTerms(terms));
}

function defaults(problem: MinimizeProblem, given: Given, scope: RunScope): Given {
  const terms = termsOf(problem);
  const [squared, L] = [terms.gram(sigmasOf(terms, 1)), smoothness(terms, scope)];
  const step = 1 / (Math.sqrt(squared) + L || 1);
  const tau = given.step === undefined ? step : primalStep.read(given.step, "step", scope);
  const room = 1 / tau > L ? 1 / tau - L : 1 / tau;
  return { step, dualStep: squared > 0 ? (0.99 * room) / squared : 1 };
}

/** Shades the steps whose product with the squared norm of K is at most `most`. */
function coveredSteps(
  terms: Terms,
  { step, dualStep: sigma }: PrimalDualValues,
  L: number,
  most: number,
): Record<string, Interval> {
  const coupling = terms.gram(sigmasOf(terms, sigma));
  const scale = (most / step - L / 2) / coupling;
  return {
    step: [0, most / (coupling + L / 2)],
    ...(typeof sigma === "number" && scale > 0 && { dualStep: [0, sigma * scale] }),
  };
}

function covered(values: PrimalDualValues, scope: RunScope, problem: MinimizeProblem): Record<string, Interval> {
  const terms = termsOf(problem);
  const L = smoothness(terms, scope);
  // The usual dual step shrinks as the step grows, and so keeps every step up to 1/L covered.
  const follows = values.dualStep === defaults(problem, { step: values.step }, scope).dualStep;
  return {
    ...coveredBy(values, relaxationLimit(terms, values.step, sigmasOf(terms, values.dualStep), L)),
    ...coveredSteps(terms, values, L, 1),
    ...(follows && { step: [0, Math.min(1 / L, Number.MAX_SAFE_INTEGER)] }),
  };
}

const saddleOf = (run: Run, values: PrimalDualValues): Saddle =>
  new Saddle(termsOf(run.problem), run.x, sigmasOf(termsOf(run.problem), values.dualStep));

function iterate(
  run: Run,
  values: PrimalDualValues,
  saddle = saddleOf(run, values),
): Steps<LoopPhase | "primal-step" | "dual-step"> {
  const terms = termsOf(run.problem);
  return fixedPointLoop(
    run,
    "primal-dual",
    forwardBackwardMap(run, terms, saddle, values.step, smoothness(terms, run.scope)),
    values,
  );
}

const withDuals = {
  ...fixedPoint,
  source: { authors: "Fierro, Maulén, Peypouquet", title: "Inertial Krasnoselskii-Mann Iterations" },
  params: primalDualParams,
  metrics: { ...fixedPoint.metrics, dual: "the blocks' dual variables, joined" },
  pseudocode: loopPseudocode,
  misfit,
  defaults,
  covered,
};

const PHASES = {
  ...OPENING,
  "primal-step": {
    line: "$p = \\operatorname{prox}_{\\tau\\, \\text{first}}(x - \\tau \\nabla \\text{smooth}(x) - \\tau K^\\top v)$",
    words: "At $w = (x, v)$, the dual variables stand in for the blocks' slopes, and $x$ steps downhill.",
  },
  "dual-step": {
    line: "$q = \\operatorname{prox}_{\\sigma g^*}(v + \\sigma K (2p - x))$",
    words: "Each dual variable steps uphill, from a point as far beyond $p$ as $x$ was before it.",
  },
  relax: relaxPhase("(p, q) - w"),
};

export const primalDual = defineMethod({
  ...withDuals,
  id: "primal-dual",
  name: "Primal-dual",
  idea: "Step down in x and up in a dual variable for each block, so that a linear map is only ever applied, never inverted.",
  phases: PHASES,
  iterate: (run, values) => iterate(run, values),
});

export const splitDouglasRachford = defineMethod({
  ...withDuals,
  id: "split-douglas-rachford",
  name: "Split Douglas-Rachford",
  idea: "The primal-dual method with its dual step leading.",
  phases: PHASES,
  iterate(run, values) {
    const saddle = saddleOf(run, values);
    for (const { ascend, of, sigma, smoothing } of saddle.blocks)
      ascend(1 - sigma * smoothing, of(saddle.start), sigma, run.x, of(saddle.start));
    return iterate(run, values, saddle);
  },
});

export const primalDualDouglasRachford = defineMethod({
  ...withDuals,
  id: "primal-dual-douglas-rachford",
  name: "Primal-dual Douglas-Rachford",
  idea: "Two reflections of the primal-dual pair. It bears steps four times as long, at twice the products with K.",
  source: {
    authors: "Matsushita",
    title:
      "Convergence Analysis of an Alternated Inertial Three-Operator Splitting Algorithm with Applications to Optimal Control Problems",
  },
  phases: {
    ...OPENING,
    "first-resolvent": {
      line: "$p = \\operatorname{prox}_{\\tau\\, \\text{first}}(x - \\tfrac\\tau2 K^\\top v)$, $q = \\operatorname{prox}_{\\sigma g^*}(v + \\tfrac\\sigma2 K (2p - x))$",
      words: "Half a primal-dual step from $w = (x, v)$. The pair $(p, q)$ is the answer so far.",
    },
    "second-resolvent": {
      line: "$(z, t)$: the same from $2(p, q) - w$, with no proximal maps",
      words: "Reflect through that pair, and take the other half of the coupling.",
    },
    relax: relaxPhase("(z, t) - (p, q)"),
  },
  misfit: (problem, given, scope) =>
    termsOf(problem).smooth
      ? "has no gradient step; make the smooth term a block, or use the method primal-dual"
      : misfit(problem, given, scope),
  covered: (values, _scope, problem) => ({ ...coveredBy(values, 2), ...coveredSteps(termsOf(problem), values, 0, 4) }),
  iterate: (run, values) =>
    fixedPointLoop(
      run,
      "primal-dual-douglas-rachford",
      douglasRachfordMap(termsOf(run.problem), saddleOf(run, values), values.step),
      values,
    ),
});
