/** What the accelerated relatives of Frank-Wolfe share. */
import { choiceParam, numberParam, optional } from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";
import { onASet, setOf } from "../frank-wolfe/loop.ts";
import { TOWARDS } from "../frank-wolfe/moves.ts";
import { ruleParams } from "../frank-wolfe/rules/index.ts";
import { EUCLIDEAN } from "../frank-wolfe/rules/rule.ts";
import { shortStep } from "../frank-wolfe/rules/simple.ts";
import { roundingOf, type Smooth } from "../frank-wolfe/segment.ts";
import { Stepper } from "../frank-wolfe/stepper.ts";
import type { Run } from "../run.ts";
import type { Ending } from "../step.ts";

export const accelerated = {
  ...onASet,
  source: { authors: "Carderera, Diakonikolas, Pokutta", title: "Locally Accelerated Conditional Gradients" },
  stop: { iterations: 3000, tolerance: 1e-7 },
} as const;

/** For a method with away or pairwise steps inside it. */
export const baseParams = { ...ruleParams("line-search"), ...curvatureParams };

export const sequenceParams = {
  theta: optional(
    numberParam({
      label: "Pace",
      symbol: "\\theta",
      help: "The weight of each new gradient in the model. The error should fall by this share at each step.",
      above: 0,
      below: 1,
      range: [0.001, 0.9],
      scale: "log",
    }),
  ),
  projection: choiceParam({
    label: "Projection",
    help: "Whether to project exactly, or by away steps that use only a linear oracle.",
    words: { exact: "Exact", "frank-wolfe": "By the oracle" },
    default: "exact",
    advanced: true,
  }),
  projectionTolerance: numberParam({
    label: "Projection gap",
    help: "The gap at which a projection by the oracle stops, if 200 steps have not stopped it first.",
    least: 0,
    default: 1e-12,
    advanced: true,
  }),
};

/** Algorithm 1 prints the root of mu/L. This is the value that Lemma 3.2 and Theorem 3.3 are proved for. */
export const provedTheta = (mu: number, L: number): number => Math.sqrt(mu / (2 * L));

export const RACE_METRICS = {
  restarts: "the restarts of the accelerated sequence",
  acceleratedSteps: "the iterations that the accelerated point won",
};

export const RACE_SERIES = {
  winner: "the point that was kept: the accelerated one, the Frank-Wolfe one or the old one, from 0",
  restarts: "the restarts so far",
  theta: "the pace theta",
  localBound: "the bound on f - f* since the last restart, where x* is known and the bound applies",
};

export const notStronglyConvex = (cure = ""): Ending => ({
  status: "failed",
  message: `This method needs a strongly convex objective, and mu is 0 here. State mu if you know it${cure}.`,
});

/** The place of the lowest value. Near the optimum they tie up to rounding, and then the earliest must win, or x would freeze. */
export function bestOf(...values: number[]): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) {
    const [held, value] = [values[best], values[i]];
    if (Number.isFinite(held) ? Number.isFinite(value) && value < held - roundingOf(held, value) : true) best = i;
  }
  return best;
}

/** A plain stepper with the short step on the run's point, which gives the gap there. */
export const gaugeOn = (run: Run, smooth: Smooth): Stepper =>
  new Stepper({
    smooth,
    oracle: setOf(run.problem),
    x: run.x,
    moves: TOWARDS,
    rule: () => shortStep(run.scope.L, EUCLIDEAN),
  });

export function report(run: Run, gauge: Stepper): void {
  run.value = gauge.segment.value;
  run.residual = gauge.gap;
}
