import { lazy } from "react";
import type { ViewSet } from "../index.ts";

export const lyapunovViews: ViewSet = {
  suits: ({ runs }) => runs.some(({ plan }) => plan.values.certify === true),
  Panes: lazy(() => import("./RunPanes.tsx")),
};
