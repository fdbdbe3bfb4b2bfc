import { defineMethod } from "../method.ts";
import { frankWolfeAlgorithm } from "../set-estimation/frank-wolfe-algorithm.ts";
import { gapBoundOnSet, valueBoundOnSet } from "./bounds.ts";
import {
  frankWolfeLoop,
  GAP_METRICS,
  metricsOf,
  onASet,
  PHASES,
  RULE_METRICS,
  SECOND_ORDER_METRICS,
  SERIES,
  stepperOn,
} from "./loop.ts";
import { TOWARDS } from "./moves.ts";
import { secondOrderMisfit, setRuleParams } from "./rules/on-sets.ts";

export const ADAPTIVE_SOURCE = { authors: "Khademi, Silveti-Falls", title: "Adaptive Conditional Gradient Descent" };

export const frankWolfe = defineMethod({
  ...onASet,
  id: "frank-wolfe",
  name: "Frank-Wolfe",
  idea: "Ask the set for the vertex that lies farthest downhill, and move part of the way to it.",
  source: ADAPTIVE_SOURCE,
  misfit: secondOrderMisfit,
  algorithm: frankWolfeAlgorithm,
  params: setRuleParams("adaptive"),
  phases: { ...PHASES, away: PHASES.step },
  pseudocode: () => ({ away: null }),
  metrics: { ...GAP_METRICS, ...RULE_METRICS, ...SECOND_ORDER_METRICS },
  series: SERIES,
  bound: valueBoundOnSet,
  gapBound: gapBoundOnSet,
  iterate(run, values) {
    const stepper = stepperOn(run, TOWARDS, values);
    run.metrics = () => ({ hessianCalls: 0, ...metricsOf(stepper) });
    return frankWolfeLoop(run, stepper);
  },
});
