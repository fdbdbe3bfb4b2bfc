import { lazy } from "react";
import type { RunOutcome } from "../../state/outcome.ts";
import type { ViewSet } from "../index.ts";

export const hasBlocks = ({ plan }: RunOutcome): boolean => plan.method === "block-frank-wolfe" && !plan.misfit;

export const blockViews: ViewSet = {
  suits: ({ runs, plan }) => !plan.problem.setFault && runs.some(hasBlocks),
  Panes: lazy(() => import("./Panes.tsx")),
};
