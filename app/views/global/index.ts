import { lazy } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import type { ViewSet } from "../index.ts";

const mayDrawStart = ({ plan }: RunOutcome): boolean => !plan.misfit && findMethod(plan.method)?.drawsStart === true;

export const isCluster = ({ experiment: { problem }, plan }: Outcome): boolean =>
  "preset" in problem && problem.preset === "lennard-jones" && plan.problem.dimension % 3 === 0;

/** For the methods that search a box from a random start, and for a cluster of atoms under any method. */
export const globalViews: ViewSet = {
  suits: (outcome) => outcome.runs.some(mayDrawStart) || isCluster(outcome),
  Panes: lazy(() => import("./GlobalViews.tsx")),
};
