import { lazy } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import type { ViewSet } from "../index.ts";

export const exteriorViews: ViewSet = {
  suits: ({ plan, runs }) =>
    plan.problem.pieces !== undefined ||
    runs.every((run) => !run.plan.misfit && findMethod(run.plan.method)?.nonconvex),
  Panes: lazy(() => import("./Panes.tsx")),
};
