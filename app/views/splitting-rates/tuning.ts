import type { Setting, Tuning } from "../../../core/analysis/splitting/setting.ts";
import { settingFor } from "../../../core/methods/splitting-rates/algorithms.ts";
import { useLab } from "../../state/lab.ts";
import { type Answer, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { adjustProblem } from "../../state/problem-edits.ts";
import { useSteady } from "../run/slice.ts";

export interface Tuned {
  readonly setting: Setting;
  readonly tuning: Tuning;
  readonly run: RunOutcome;
}

/** The followed analysis with its class and tuning, or what to say while there is none. */
export function useTuned(outcome: Answer): Tuned | string {
  const run = useFocus(outcome);
  const found = settingFor(outcome.plan.problem.terms, outcome.plan.problem.algorithm);
  const setting = useSteady(found);
  const { step, relaxation } = run.result?.metrics ?? {};
  if (typeof setting === "string" || typeof step !== "number" || typeof relaxation !== "number")
    return run.plan.misfit ?? "Solving…";
  return { setting, tuning: { step, relaxation }, run };
}

/** Changes some parameters of the method in question. */
export function retune(change: Record<string, number>): void {
  const { problem } = useLab.getState().experiment;
  if ("algorithm" in problem) adjustProblem({ algorithm: { ...(problem.algorithm as object), ...change } });
}
