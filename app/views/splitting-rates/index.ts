import { lazy } from "react";
import type { RunPlan } from "../../../core/experiment/plan.ts";
import type { Outcome } from "../../state/outcome.ts";
import type { ViewSet } from "../index.ts";

const MONITORS: readonly unknown[] = ["distance", "gradient-norm", "function-gap"];

const followsRate = ({ termClasses, values }: RunPlan): boolean =>
  termClasses !== undefined &&
  (values.monitor ? MONITORS.includes(values.monitor) : values.certify === true && !values.inertia && !values.anchor);

export const isControl = ({ experiment: { problem } }: Outcome): boolean =>
  "preset" in problem && problem.preset === "tos-control";

export const splittingRateViews: ViewSet = {
  suits: (outcome) => outcome.plan.runs.some(followsRate) || isControl(outcome),
  Panes: lazy(() => import("./RunPanes.tsx")),
};
