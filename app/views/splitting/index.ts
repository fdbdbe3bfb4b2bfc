import { lazy } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import type { ViewSet } from "../index.ts";

export const splittingViews: ViewSet = {
  suits: ({ plan, runs }) =>
    plan.problem.composite?.terms.some(({ name }) => !["smooth", "first"].includes(name)) ||
    runs.every((run) => findMethod(run.plan.method)?.byTerms),
  Panes: lazy(() => import("./Panes.tsx")),
};
