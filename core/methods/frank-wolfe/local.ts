/** Frank-Wolfe with a local oracle on the simplex: the baseline of Carderera, Besançon and Pokutta, after Dvurechensky and others. */
import { modulusOf, orderMisfit, orderOf, orderParams } from "../../concordance/order.ts";
import type { Order } from "../../concordance/safe-step.ts";
import { zeros } from "../../linalg/vector.ts";
import { optional } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import type { Need } from "../needs.ts";
import {
  frankWolfeLoop,
  GAP_METRICS,
  metricsOf,
  onASet,
  PHASES,
  RULE_METRICS,
  SECOND_ORDER_METRICS,
  SERIES,
  setOf,
  stepperWith,
} from "./loop.ts";
import { MONOTONIC_SOURCE } from "./monotonic.ts";
import { type Moves, TOWARDS } from "./moves.ts";
import { SelfConcordant } from "./rules/self-concordant.ts";
import type { Segment } from "./segment.ts";

const FLAT = 1e-12;

const onSimplex: Need<MinimizeProblem> = {
  name: "a simplex",
  // Only the simplex whose sum is fixed has an equality to flatten onto.
  lack: ({ set }) =>
    set?.type === "simplex" && set.flatten ? undefined : "has a local oracle only for a simplex with a fixed sum",
};

/** Keeps a bound on f - f*, which says how far off the optimum can be. */
class Shrinking extends SelfConcordant {
  bound = NaN;

  override choose(segment: Segment): number {
    const { step } = this.stepFor(segment, this.bound / 2, this.bendOf(segment));
    this.bound *= Math.exp(-step / 2);
    return step;
  }
}

function localMoves(size: number, radius: number, mu: number, rule: Shrinking): Moves {
  const target = zeros(size);
  const order = Array.from(target, (_, i) => i);
  return {
    ...TOWARDS,
    gapOf(segment, vertex) {
      const gap = TOWARDS.gapOf(segment, vertex);
      if (Number.isNaN(rule.bound)) rule.bound = gap;
      return gap;
    },
    aim(segment, vertex) {
      const { x, gradient } = segment;
      const mass = mu > FLAT ? Math.min(Math.sqrt((size * rule.bound) / (2 * mu)), radius) : radius;
      let left = mass;
      target.set(x);
      for (const i of order.sort((a, b) => gradient[b] - gradient[a] || a - b)) {
        const taken = Math.min(left, target[i]);
        target[i] -= taken;
        left -= taken;
      }
      target[vertex.indexOf(radius)] += mass - left;
      TOWARDS.aim(segment, target);
    },
  };
}

export const localFrankWolfe = defineMethod({
  ...onASet,
  id: "local-frank-wolfe",
  name: "Local Frank-Wolfe",
  idea: "Ask only for the best point near x, within a distance that strong convexity says holds the optimum.",
  source: MONOTONIC_SOURCE,
  needs: [...onASet.needs, onSimplex],
  params: { mu: optional(curvatureParams.mu), ...orderParams },
  phases: {
    ...PHASES,
    step: {
      line: "Shift mass from the steepest entries to $v$'s, making $u$; choose $t$",
      words: "How much is shifted follows from a bound $B$ on the error, which falls by $e^{-t/2}$.",
    },
    move: { ...PHASES.move, line: "Move $x_{k+1} = x_k + t\\,(u - x_k)$" },
    away: PHASES.step,
  },
  pseudocode: () => ({ away: null }),
  metrics: {
    ...GAP_METRICS,
    lmoCalls: RULE_METRICS.lmoCalls,
    rejections: "0, since it tests no step",
    ...SECOND_ORDER_METRICS,
    mu: "the strong convexity that it went by",
    bound: "its own bound on f(x) - f*",
  },
  series: { step: SERIES.step, errorBound: "its own bound on f(x) - f*" },
  misfit: ({ objective }, given) => orderMisfit(objective, given),
  iterate(run, values) {
    const { objective, dimension } = run.problem;
    const radius = setOf(run.problem).bounds.upper[0];
    const mu = values.mu ?? modulusOf(objective, radius);
    if (mu <= FLAT)
      run.warn("The objective is not known to be strongly convex, so the oracle is the usual one, and not local.");
    const rule = new Shrinking(objective, dimension, orderOf(objective, values) as Order);
    const stepper = stepperWith(run, localMoves(dimension, radius, mu, rule), () => rule);
    run.metrics = () => ({ ...metricsOf(stepper), mu, bound: rule.bound });
    run.series.errorBound = () => rule.bound;
    return frankWolfeLoop(run, stepper);
  },
});
