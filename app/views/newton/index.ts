import { lazy } from "react";
import { findMethod } from "../../../core/methods/index.ts";
import type { ViewSet } from "../index.ts";

export const newtonViews: ViewSet = {
  suits: ({ runs }) => runs.some(({ plan }) => !plan.misfit && findMethod(plan.method)?.series?.decrement),
  Panes: lazy(() => import("./Panes.tsx")),
};
