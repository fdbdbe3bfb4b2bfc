import { useMemo, useRef } from "react";
import type { Experiment } from "../../core/experiment/experiment.ts";
import type { AnyProblemPlan, ProblemPlan } from "../../core/experiment/plan.ts";
import type { Mark } from "../../core/methods/scene.ts";
import { ExperimentError } from "../../core/refusal.ts";
import { cellExperiments } from "../../core/sweep/cells.ts";
import { type Outcome, useOutcome } from "../state/outcome.ts";
import { useJob } from "../state/use-job.ts";
import { type Swept, useSweep } from "./state.ts";

export interface Glance<P extends AnyProblemPlan = ProblemPlan> extends Outcome<P> {
  /** Undefined for the experiment as its sliders have it. */
  readonly cell?: number;
  /** By run: the marks of its last step. */
  readonly marks?: readonly (readonly Mark[])[];
}

function experimentAt({ experiment, axes }: Pick<Swept, "experiment" | "axes">, cell: number): Experiment | undefined {
  try {
    return cellExperiments(experiment, axes)(cell);
  } catch (error) {
    if (error instanceof ExperimentError) return undefined;
    throw error;
  }
}

/** The hovered cell run in full, or else the experiment's own outcome; and why the cell cannot run, if it cannot. */
export function usePreview(): { glance: Glance<AnyProblemPlan> | undefined; refusal: string | undefined } {
  const own = useOutcome((state) => state.outcome);
  const experiment = useSweep(({ swept }) => swept?.experiment);
  const axes = useSweep(({ swept }) => swept?.axes);
  const cell = useSweep((state) => state.hovered);
  const cells = useRef(new WeakMap<Experiment, number>());
  const request = useMemo(() => {
    const made = experiment && axes && cell !== undefined ? experimentAt({ experiment, axes }, cell) : undefined;
    if (made && cell !== undefined) cells.current.set(made, cell);
    return made;
  }, [experiment, axes, cell]);
  const answer = useJob("preview", request);
  const previewed = useMemo((): Glance<AnyProblemPlan> | undefined => {
    if (!answer || "refusal" in answer.news) return undefined;
    const { plan, runs } = answer.news;
    return {
      experiment: answer.request,
      revision: -1,
      plan,
      cell: cells.current.get(answer.request),
      runs: runs.map(({ trace, result }, index) => ({
        index,
        plan: plan.runs[index],
        trace,
        result,
        lastTick: trace.columns.tick?.at(-1) ?? -1,
      })),
      marks: runs.map(({ marks }) => marks),
    };
  }, [answer]);
  const refusal = request && answer && "refusal" in answer.news ? answer.news.refusal : undefined;
  return { glance: (request && previewed) ?? own, refusal };
}
