/** From a question over sets to a run of its method. */
import { weightsOfSteps } from "../analysis/sets/frank-wolfe-steps.ts";
import type { Given } from "../params.ts";
import type { ProblemSpec } from "../problems/index.ts";
import type { SetClass } from "../problems/set-classes.ts";
import type { Experiment, RunSpec } from "./experiment.ts";
import type { QuestionPlan } from "./plan.ts";

function runOf({ spec, class: { L } }: QuestionPlan, metrics: Given): RunSpec {
  const { type, ...params } = spec.algorithm ?? {};
  if (type === "epismooth-gradient") return { method: type, params: { ...params, L } };
  const listed = type === "frank-wolfe" && Array.isArray(params.step) ? weightsOfSteps(params.step) : undefined;
  const vertexWeights = metrics.vertexWeights ?? listed;
  if (vertexWeights) return { method: "generalized-frank-wolfe", params: { vertexWeights } };
  return { method: String(type), params: type === "frank-wolfe" ? { step: "2/(k+2)", ...params } : params };
}

function memberOf({ spec, terms, radius, class: { L } }: QuestionPlan): ProblemSpec {
  if (spec.class.type === "epismooth")
    return {
      kind: "minimize",
      objective: "1/L - sqrt(1/L^2 - x^2 - y^2/4)",
      constants: { L },
      start: [0.6 * radius, 0.7 * radius],
    };
  const { diameter, smoothness, strongConvexity } = terms.C as SetClass;
  const ball = (size: number, center: number[]) => ({ type: "lp-ball" as const, p: 2, radius: size, center });
  if (spec.class.type === "feasibility") {
    const size = Math.max(radius, 1 / smoothness);
    const apart = Math.min(0.9 * size, size - (spec.class.depth ?? 0));
    return { kind: "feasibility", sets: [ball(size, [-apart, 0]), ball(size, [apart, 0])], start: [0, radius] };
  }
  const size = Math.min(diameter / 2, 1 / strongConvexity);
  const reach = spec.class.type === "constrained" && spec.class.optimum === "inside" ? 0 : 1.2 * size;
  return {
    kind: "minimize",
    objective: "L*((x - a)^2 + y^2)/2",
    constants: { L, a: reach },
    set: ball(size, [0, 0]),
    start: [0, size],
  };
}

/** On the worst instance if the format can write that, and otherwise on a plain example. */
export function setExperiment(question: QuestionPlan, metrics: Given = {}): Experiment {
  const worst = metrics.worstCase as ProblemSpec | undefined;
  return {
    title: worst ? "On the worst instance that was found" : "On an example",
    problem: worst ?? memberOf(question),
    runs: [runOf(question, metrics)],
    stop: worst && { iterations: question.horizon, tolerance: 0 },
  };
}
