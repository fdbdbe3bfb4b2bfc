/** What the workers have made of the experiment. It outlives a bad edit, so that the last good picture stays up. */
import { create } from "zustand";
import type { Experiment, RunResult } from "../../core/experiment/experiment.ts";
import type { FramesByTick } from "../../core/experiment/frames.ts";
import type { Plan, RunPlan } from "../../core/experiment/plan.ts";
import { joinTraces, type Trace } from "../../core/experiment/trace.ts";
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
}

export interface Outcome {
  /** The experiment that this is the outcome of, which may be older than the one being edited. */
  readonly experiment: Experiment;
  /** Differs between any two outcomes of different experiments. */
  readonly revision: number;
  readonly plan: Plan;
  readonly runs: readonly RunOutcome[];
}

interface Outcomes {
  readonly outcome: Outcome | undefined;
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
    };
  });
  useOutcome.setState({
    outcome: { experiment, revision: before?.outcome?.revision ?? ++revisions, plan, runs },
    frames: news.runs.map((run, index) => ({ ...before?.frames[index], ...run.frames })),
    fault: undefined,
  });
}

export const lastTickOf = (outcome: Outcome | undefined): number =>
  outcome?.runs.reduce((last, run) => Math.max(last, run.lastTick), 0) ?? 0;

export const isRunning = (outcome: Outcome | undefined): boolean => outcome?.runs.some((run) => !run.result) ?? false;

/** The run whose steps are spelt out: the chosen one, or else the first that could run. */
export function focusOf(outcome: Outcome, chosen: number | undefined): RunOutcome {
  return outcome.runs[chosen ?? -1] ?? outcome.runs.find((run) => run.lastTick >= 0) ?? outcome.runs[0];
}

export const useFocus = (outcome: Outcome): RunOutcome =>
  focusOf(
    outcome,
    useLab(({ view }) => view.focus),
  );

/** The fault in the field at `path`, or in anything under it. */
export function useFaultAt(path: string): Fault | undefined {
  return useOutcome(({ fault }) => (fault && `${fault.path}.`.startsWith(`${path}.`) ? fault : undefined));
}
