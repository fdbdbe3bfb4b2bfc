import { lazy } from "react";
import type { ProblemPlan } from "../../../core/experiment/plan.ts";
import { findMethod } from "../../../core/methods/index.ts";
import type { ViewSet } from "../index.ts";

/** On the way to such a set, a value that leaves indicators out can lie below the optimum, and says little. */
export const hasSecondSet = ({ composite }: ProblemPlan): boolean =>
  composite?.terms.some(({ name, indicator }) => indicator && name !== "first") ?? false;

export const splittingViews: ViewSet = {
  suits: ({ plan, runs }) =>
    plan.problem.composite?.terms.some(({ name }) => !["smooth", "first"].includes(name)) ||
    runs.every((run) => findMethod(run.plan.method)?.family === "Splitting"),
  Panes: lazy(() => import("./Panes.tsx")),
};
