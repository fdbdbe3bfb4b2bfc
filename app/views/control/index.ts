import { lazy } from "react";
import type { ViewSet } from "../index.ts";

export const loopViews: ViewSet = {
  suits: ({ runs: [{ plan }] }) => !plan.misfit && (plan.method === "controller" || plan.method === "synthesis"),
  Panes: lazy(() => import("./LoopPanes.tsx")),
};
