import { lazy } from "react";
import { FAMILY } from "../../../core/methods/frank-wolfe/loop.ts";
import { findMethod } from "../../../core/methods/index.ts";
import type { ViewSet } from "../index.ts";

export const frankWolfeViews: ViewSet = {
  suits: ({ runs }) => runs.some(({ plan }) => !plan.misfit && findMethod(plan.method)?.family === FAMILY),
  Panes: lazy(() => import("./Panes.tsx")),
};
