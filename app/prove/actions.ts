/** The ways between running and proving. Each is a page of the history, so Back undoes it. */

import { memberOf, questionAbout, runOf, subjectOf } from "../../core/experiment/conversions.ts";
import type { Experiment, RunSpec } from "../../core/experiment/experiment.ts";
import { fragmentOf } from "../../core/experiment/link.ts";
import { checkShape } from "../../core/experiment/schema.ts";
import { setExperiment } from "../../core/experiment/set-conversions.ts";
import { onMember, splittingQuestion, splittingRunOf } from "../../core/experiment/splitting-conversions.ts";
import { findAlgorithm } from "../../core/methods/algorithms.ts";
import type { Given } from "../../core/params.ts";
import type { AnalysisSpec } from "../../core/problems/analysis.ts";
import { kindOf } from "../../core/problems/index.ts";
import { isOverSets } from "../../core/problems/set-classes.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { visit } from "../state/address.ts";
import { isQuestion, notify, setView, useLab } from "../state/lab.ts";
import { type Answer, focusOf, isAnswer, ofRuns, useOutcome } from "../state/outcome.ts";
import { TYPED_ANALYSIS, typedMember, typedQuestion } from "../typed/conversions.ts";

export const open = (experiment: Experiment): void => visit(fragmentOf(experiment));

/** A rate needs a strongly convex class and a tuning that stays the same; a worst case needs steps that are fixed beforehand. */
function analysesFor(
  { method, params = {} }: RunSpec,
  mu: number,
  values: Readonly<Record<string, unknown>>,
): RunSpec[] {
  const searches = typeof values.step === "string";
  const steady =
    mu > 0 && (values.momentum !== "schedule" || params.restart !== undefined) && !/\bk\b/.test(JSON.stringify(params));
  if (method === "controller") return [{ method: "iqc-rate" }];
  const rate = "momentum" in values && (steady || searches) ? [{ method: "lyapunov-rate" }] : [];
  return [...rate, ...(searches ? [] : [{ method: "performance-estimation" }])];
}

/** Asks what can be proved of the followed run's method and tuning. */
export function prove(): void {
  const { experiment, view } = useLab.getState();
  if (isQuestion(experiment)) return setView({ mode: "run" });
  if (kindOf(experiment.problem) !== "minimize") {
    return notify("Proofs are about methods that minimise a function. See the gallery's proofs.");
  }
  const outcome = ofRuns(useOutcome.getState().outcome);
  const run =
    outcome &&
    [focusOf(outcome, view.focus), ...outcome.runs].find(
      ({ plan }) => (plan.curvature || plan.termClasses) && !plan.misfit,
    );
  if (run?.plan.termClasses && experiment.runs[run.index]) {
    const question = splittingQuestion(experiment.runs[run.index], run.plan.values, run.plan.termClasses);
    // A question with a rescaled relaxation cannot hand it back to the run.
    const leadsBack = (question.problem as AnalysisSpec).algorithm?.relaxation === run.plan.values.relaxation;
    return open({
      title: "What this splitting is sure to do",
      notes:
        "The same method, with its tuning at the first step and no anchor, on every problem whose terms have the same curvatures.",
      ...question,
      view: leadsBack ? { origin: { experiment, run: run.index } } : {},
    });
  }
  if (!run?.plan.curvature || !experiment.runs[run.index]) {
    return notify(
      "None of these methods has a proof here. Add gradient descent or a momentum method to prove, or see the gallery's proofs.",
    );
  }
  const { L, mu, known } = run.plan.curvature;
  const spec = experiment.runs[run.index];
  if (spec.method === "custom") {
    return open({
      title: "What your method is sure to do",
      notes:
        "The same text, on every problem whose terms are in the classes at the left. Those are guessed from the oracles that it asks, so check them.",
      problem: typedQuestion(spec, { L, mu }),
      runs: [TYPED_ANALYSIS],
      view: { origin: { experiment, run: run.index } },
    });
  }
  const rests = known
    ? "A certificate covers the run only if its objective is in this class."
    : "The objective's $L$ was only estimated, at its start. A certificate covers the run only if the objective really is in this class.";
  open({
    title: `What ${run.plan.name.toLowerCase()} is sure to do`,
    notes: `The same method and tuning, on every function with the run's $L$ and $\\mu$. ${rests}`,
    problem: questionAbout(spec, { L, mu }),
    runs: analysesFor(spec, mu, run.plan.values),
    view: { origin: { experiment, run: run.index } },
  });
}

function originOf(): { experiment: Experiment; run: number } | undefined {
  const { origin } = useLab.getState().view;
  try {
    const experiment = origin && checkShape(origin.experiment);
    return experiment?.runs[origin?.run ?? 0] && !isQuestion(experiment)
      ? { experiment, run: origin?.run ?? 0 }
      : undefined;
  } catch (error) {
    if (error instanceof ExperimentError) return undefined;
    throw error;
  }
}

/** `tuning` takes the place of the one in the answer. */
function runSplitting(answer: Answer, tuning: Given | undefined): void {
  const { problem } = answer.plan;
  const { plan, result } = focusOf(answer, useLab.getState().view.focus);
  const subject = splittingRunOf(problem, plan.method, tuning ?? result?.metrics ?? {});
  const origin = originOf();
  if (subject && origin) {
    const { experiment, run } = origin;
    const before = experiment.runs[run];
    const method = subject.method === "inertial-km" ? before.method : subject.method;
    const now = { ...before, method, params: { ...before.params, ...subject.params } };
    return open({ ...experiment, runs: experiment.runs.with(run, now), view: { mode: "run", focus: run } });
  }
  const member = subject && onMember(problem, subject);
  return member ? open(member) : notify("This question has no method that can be run.");
}

/** Runs the method that a question is about: where the question came from, or else on a member of its class. */
export function runSubject(answer: Answer, race = false, tuning?: Given): void {
  const { problem } = answer.plan;
  if (findAlgorithm(problem.algorithm?.type)?.classes?.every(isOverSets) && isOverSets(problem.spec.class.type))
    return open(setExperiment(problem, focusOf(answer, useLab.getState().view.focus).result?.metrics));
  if (findAlgorithm(problem.algorithm?.type)?.about) return runSplitting(answer, tuning);
  const subject = runOf(
    subjectOf(problem, focusOf(answer, useLab.getState().view.focus).result?.metrics),
    problem.class,
  );
  if (!subject) return notify("This question has no method that can be run.");
  const origin = race ? undefined : originOf();
  if (origin) {
    const { experiment, run } = origin;
    const before = experiment.runs[run];
    const { L: _, mu: __, ...tuning } = subject.params ?? {};
    const kept = Object.entries(before.params ?? {}).filter(([name]) =>
      ["L", "mu", "certify", "noise", "bind"].includes(name),
    );
    const now =
      before.method === subject.method ? { ...before, params: { ...Object.fromEntries(kept), ...tuning } } : subject;
    return open({ ...experiment, runs: experiment.runs.with(run, now), view: { mode: "run", focus: run } });
  }
  if (subject.method === "custom") {
    const member = typedMember(problem);
    return member
      ? open(member)
      : notify("A problem has room for three functions or sets, and for no other map, so this text cannot be run.");
  }
  const rivals = ["gradient-descent", "fast-gradient"]
    .filter((method) => race && method !== subject.method)
    .map((method) => ({ method }));
  open({
    title: "On one function of the class",
    problem: memberOf(problem.class),
    runs: [subject, ...rivals],
    stop: { iterations: subject.method === "optimized-gradient" ? problem.horizon : 100 },
  });
}

/** Shows runs: the experiment's own, or those of its question's method. */
export function showRuns(): void {
  const { outcome } = useOutcome.getState();
  if (isAnswer(outcome)) runSubject(outcome);
  else setView({ mode: "run" });
}
