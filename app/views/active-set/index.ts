import { lazy } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import type { ViewSet } from "../index.ts";

/** Whether a run's method puts this number in its trace. */
export const records = ({ plan }: RunOutcome, name: string): boolean =>
  !plan.misfit && findMethod(plan.method)?.series?.[name] !== undefined;

/** Whether the oracle's lower bound is about this experiment. A preset's optimum is dropped once its problem is edited. */
export const isOracleTrap = ({ experiment: { problem }, plan }: Outcome): boolean =>
  "preset" in problem &&
  problem.preset === "oracle-lower-bound" &&
  plan.problem.optimum !== undefined &&
  plan.problem.spec.start === undefined;

export const activeSetViews: ViewSet = {
  suits: (outcome) =>
    outcome.plan.problem.dimension > 1 &&
    !outcome.runs.some((run) => records(run, "escapes")) &&
    (isOracleTrap(outcome) || outcome.runs.some((run) => records(run, "kind") || records(run, "theta"))),
  Panes: lazy(() => import("./Panes.tsx")),
};
