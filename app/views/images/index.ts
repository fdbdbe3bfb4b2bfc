import { lazy } from "react";
import type { ViewSet } from "../index.ts";

export const imageViews: ViewSet = {
  suits: ({ plan }) => plan.problem.image !== undefined,
  Panes: lazy(() => import("./Panes.tsx")),
};

export const ImagePreview = lazy(() => import("./Preview.tsx"));
