import { lazy } from "react";
import type { ViewSet } from "../index.ts";

export const conjugateGradientViews: ViewSet = {
  suits: ({ plan, runs }) =>
    plan.problem.dimension > 1 && runs.some((run) => !run.plan.misfit && run.plan.method === "nonlinear-cg"),
  Panes: lazy(() => import("./RunPanes.tsx")),
};
