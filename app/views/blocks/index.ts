import { lazy } from "react";
import { blockFrankWolfe } from "../../../core/methods/block-frank-wolfe/block-frank-wolfe.ts";
import type { RunOutcome } from "../../state/outcome.ts";
import type { ViewSet } from "../index.ts";

export const hasBlocks = ({ plan }: RunOutcome): boolean => plan.method === blockFrankWolfe.id && !plan.misfit;

export const blockViews: ViewSet = {
  suits: ({ runs, plan }) => !plan.problem.setFault && runs.some(hasBlocks),
  Panes: lazy(() => import("./Panes.tsx")),
};
