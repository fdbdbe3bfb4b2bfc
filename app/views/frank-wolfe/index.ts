import { lazy } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import type { ViewSet } from "../index.ts";

export const frankWolfeViews: ViewSet = {
  suits: ({ runs }) => runs.some(({ plan }) => !plan.misfit && findMethod(plan.method)?.family === "Frank-Wolfe"),
  Panes: lazy(() => import("./Panes.tsx")),
};

/** Where domains and rounding are the point, the gap and the steps say more than an active set. */
export const barrierViews: ViewSet = {
  ...frankWolfeViews,
  suits: ({ runs }) =>
    runs.some(
      ({ plan }) => !plan.misfit && (plan.method === "monotonic-frank-wolfe" || plan.values.roundingGuard === false),
    ),
};
