import { lazy } from "react";
import type { ViewSet } from "../index.ts";

/** For any run on a lattice in a finite box. */
export const fillingViews: ViewSet = {
  suits: ({ plan }) => plan.problem.integer && plan.misfits["filled-function"] === undefined,
  Panes: lazy(() => import("./FillingViews.tsx")),
};
