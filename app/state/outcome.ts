/** What the workers have made of the experiment. It outlives a bad edit, so that the last good picture stays up. */
import { create } from "zustand";
import type { Experiment, RunResult } from "../../core/experiment/experiment.ts";
import type { FramesByTick } from "../../core/experiment/frames.ts";
import type { AnyProblemPlan, Plan, ProblemPlan, QuestionPlan, RunPlan } from "../../core/experiment/plan.ts";
import { joinTraces, type Trace } from "../../core/experiment/trace.ts";
import type { RunDetails } from "../../core/methods/run.ts";
import type { Fault } from "../../workers/desk.ts";
import type { RunNews } from "../../workers/jobs/run.ts";
import { useLab } from "./lab.ts";

export interface RunOutcome {
  /** Its place in the experiment, which gives it its colour. */
  readonly index: number;
  readonly plan: RunPlan;
  readonly trace: Trace;
  /** The last tick so far, or -1 if it has not begun. */
  readonly lastTick: number;
  /** Undefined while it is still going. */
  readonly result: RunResult | undefined;
  readonly details?: Partial<RunDetails>;
}

export interface Outcome<P extends AnyProblemPlan = ProblemPlan> {
  /** The experiment that this is the outcome of, which may be older than the one being edited. */
  readonly experiment: Experiment;
  /** Differs between any two outcomes of different experiments. */
  readonly revision: number;
  readonly plan: Plan<P>;
  readonly runs: readonly RunOutcome[];
}

/** The outcome of a question about a class, and of any kind of experiment. */
export type Answer = Outcome<QuestionPlan>;
export type AnyOutcome = Outcome<AnyProblemPlan>;

export type OutcomeOf<Kind> = Outcome<Extract<AnyProblemPlan, { kind: Kind }>>;

/** The outcome, if its problem is of this kind. */
export const ofKind = <Kind extends AnyProblemPlan["kind"]>(
  kind: Kind,
  outcome: AnyOutcome | undefined,
): OutcomeOf<Kind> | undefined => (outcome?.plan.problem.kind === kind ? (outcome as OutcomeOf<Kind>) : undefined);

export const isAnswer = (outcome: AnyOutcome | undefined): outcome is Answer =>
  outcome?.plan.problem.kind === "analysis";

/** The outcome, if it is of runs that minimise a function. */
export const ofRuns = (outcome: AnyOutcome | undefined): Outcome | undefined => ofKind("minimize", outcome);

interface Outcomes {
  readonly outcome: AnyOutcome | undefined;
  /** By run. Apart from the outcome, because playing fetches more all the time and no path changes by that. */
  readonly frames: readonly FramesByTick[];
  /** Why the experiment being edited has no outcome of its own. */
  readonly fault: Fault | undefined;
}

export const useOutcome = create<Outcomes>(() => ({ outcome: undefined, frames: [], fault: undefined }));

let revisions = 0;

export function takeNews(experiment: Experiment, news: RunNews): void {
  const before = news.plan ? undefined : useOutcome.getState();
  const plan = news.plan ?? before?.outcome?.plan;
  if (!plan) return;
  const runs = news.runs.map((run, index): RunOutcome => {
    const earlier = before?.outcome?.runs[index];
    const trace = joinTraces(earlier?.trace, run.trace);
    return {
      index,
      plan: plan.runs[index],
      trace,
      lastTick: trace.columns.tick?.at(-1) ?? -1,
      result: run.result ?? earlier?.result,
      details: run.details ?? earlier?.details,
    };
  });
  useOutcome.setState({
    outcome: { experiment, revision: before?.outcome?.revision ?? ++revisions, plan, runs },
    frames: news.runs.map((run, index) => ({ ...before?.frames[index], ...run.frames })),
    fault: undefined,
  });
}

export const lastTickOf = (outcome: AnyOutcome | undefined): number =>
  outcome?.runs.reduce((last, run) => Math.max(last, run.lastTick), 0) ?? 0;

export const drawsStart = (outcome: AnyOutcome | undefined): boolean =>
  outcome?.plan.runs.some((run) => run.drawsStart) ?? false;

export const isRunning = (outcome: AnyOutcome | undefined): boolean =>
  outcome?.runs.some((run) => !run.result) ?? false;

/** The run whose steps are spelt out: the chosen one, or else the first that could run. */
export function focusOf(outcome: AnyOutcome, chosen: number | undefined): RunOutcome {
  return outcome.runs[chosen ?? -1] ?? outcome.runs.find((run) => run.lastTick >= 0) ?? outcome.runs[0];
}

export const useFocus = (outcome: AnyOutcome): RunOutcome =>
  focusOf(
    outcome,
    useLab(({ view }) => view.focus),
  );

/** The fault in the field at `path`, or in anything under it. */
export function useFaultAt(path: string): Fault | undefined {
  return useOutcome(({ fault }) => (fault && `${fault.path}.`.startsWith(`${path}.`) ? fault : undefined));
}

export const useProblemPlan = (): ProblemPlan | undefined => useOutcome(({ outcome }) => ofRuns(outcome)?.plan.problem);
