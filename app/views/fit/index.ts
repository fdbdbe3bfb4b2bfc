import { lazy } from "react";
import type { ViewSet } from "../index.ts";
import { fittedOf } from "./fitted.ts";

export const fitViews: ViewSet = {
  suits: (outcome) => fittedOf(outcome) !== undefined,
  Panes: lazy(() => import("./Panes.tsx")),
};
