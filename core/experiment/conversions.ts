/** From a run to the question about it, and from an answer to something to run. */

import { stepTable } from "../analysis/estimation/question.ts";
import { isRecord } from "../fields.ts";
import type { Algorithm } from "../methods/algorithm.ts";
import { findAlgorithm } from "../methods/algorithms.ts";
import { recurrenceOf } from "../methods/estimation/recurrences.ts";
import { findMethod } from "../methods/index.ts";
import type { Given, Params, Scope } from "../params.ts";
import { type AnalysisSpec, buildAnalysis } from "../problems/analysis.ts";
import type { MinimizeSpec } from "../problems/minimize.ts";
import { isOverSets } from "../problems/set-classes.ts";
import type { Experiment, RunSpec } from "./experiment.ts";
import type { QuestionPlan } from "./plan.ts";
import { readAlgorithm } from "./question.ts";
import { setExperiment } from "./set-conversions.ts";

/** The horizon of a question that is asked of a run: long enough to differ between methods, and quick enough for a slider. */
const USUAL_HORIZON = 5;

function declaredIn(params: Params, given: Given): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(given).filter(([name, value]) => value !== undefined && Object.hasOwn(params, name)),
  );
}

/** The question of how this run's method and tuning fare on every function with the same L and mu. */
export function questionAbout({ method, params = {} }: RunSpec, { L, mu }: Scope): AnalysisSpec {
  const { L: _, mu: __, ...tuning } = declaredIn(findAlgorithm(method)?.params ?? {}, params);
  return {
    kind: "analysis",
    class: { type: "smooth-convex", L, mu },
    algorithm: { type: method, ...tuning },
    horizon: Array.isArray(tuning.rows) ? undefined : USUAL_HORIZON,
    ...findAlgorithm(method)?.question,
  };
}

/** The run of an algorithm, told the class's L and mu so that its tuning is the one that was analysed; or undefined if it cannot be run. */
export function runOf(algorithm: unknown, { L, mu }: Scope): RunSpec | undefined {
  if (!isRecord(algorithm)) return undefined;
  const method = findMethod(String(algorithm.type));
  return method && { method: method.id, params: declaredIn(method.params, { L, mu, ...algorithm }) };
}

/** A quadratic in the plane with the class's two extreme curvatures. */
export function memberOf({ L, mu }: Scope): MinimizeSpec {
  return {
    kind: "minimize",
    objective: "mu*(x + y)^2/4 + L*(x - y)^2/4",
    constants: { L, mu: mu || L / 100 },
    start: [-3.4, -1.2],
  };
}

/** The method that a question is about or has designed, with what the answer settled filled in. */
export function subjectOf({ spec }: QuestionPlan, metrics: Given = {}): Given | undefined {
  if (isRecord(metrics.controller)) return metrics.controller;
  if (Array.isArray(metrics.rows)) return { type: "fixed-step", rows: metrics.rows };
  return spec.algorithm?.restart === "best" ? { ...spec.algorithm, restart: metrics.restart } : spec.algorithm;
}

/** No run ends at a gradient point of the fast gradient method, but the table of steps through those points does. */
function auxiliaryRun({ spec, horizon = 0, class: { L } }: QuestionPlan): RunSpec {
  const rows = stepTable(recurrenceOf(readAlgorithm(buildAnalysis(spec)) as Algorithm, L, horizon));
  return { method: "fixed-step", label: "Gradient points", params: { rows, L } };
}

/** The worst case as an ordinary problem, with the method that it was made for run on it. */
export function worstCaseExperiment(question: QuestionPlan, metrics: Given): Experiment | undefined {
  if (isOverSets(question.spec.class.type) && question.spec.algorithm?.type !== "custom")
    return metrics.worstCase ? setExperiment(question, metrics) : undefined;
  const aimed = { ...subjectOf(question, metrics), direction: metrics.direction };
  const subject = isRecord(metrics.worstCase) ? runOf(aimed, question.class) : undefined;
  if (!subject) return undefined;
  const [name] = Object.keys(question.terms);
  if (subject.method === "custom" && name !== "f")
    subject.params = { ...subject.params, bind: { [name]: "objective" } };
  const run = question.spec.algorithm?.sequence === "auxiliary" ? auxiliaryRun(question) : subject;
  return {
    title: `The worst case of ${findMethod(subject.method)?.name.toLowerCase()}`,
    notes:
      "This function was made to be as hard as any in its class for the first method, in this many steps. Add another method and see how it fares.",
    problem: metrics.worstCase as MinimizeSpec,
    runs: [run],
    stop: { iterations: (run.params?.rows as unknown[] | undefined)?.length ?? question.horizon, tolerance: 0 },
  };
}
