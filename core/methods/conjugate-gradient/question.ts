/** What the two analyses of conjugate gradients share. */
import type { Setting } from "../../analysis/conjugate-gradient/model.ts";
import { interpolable } from "../../analysis/interpolation.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { Algorithm } from "../algorithm.ts";
import { analysisFamily, requireHorizon } from "../estimation/analysis.ts";
import type { Run } from "../run.ts";
import { regimeOf, SOURCE, type Turning } from "./family.ts";

export const DIRECTION_RATIO = "direction-ratio";

export const conjugateAnalysis = {
  ...analysisFamily,
  id: "performance-estimation",
  name: "Worst case",
  source: SOURCE,
  measures: { "function-gap": "Value above the optimum", [DIRECTION_RATIO]: "Direction ratio" },
  defaults(problem: AnalysisProblem) {
    requireHorizon(problem.horizon);
    return {};
  },
} as const;

export const isConjugate = ({ algorithm }: AnalysisProblem): boolean => algorithm?.type === "nonlinear-cg";

export function lackOfClass({ class: { type, mu } }: AnalysisProblem): string | undefined {
  if (type !== "smooth-convex") return "needs the smooth and convex class";
  return mu > 0 ? undefined : "of conjugate gradients needs a mu above 0";
}

export function settingOf(run: Run<AnalysisProblem>): { setting: Setting; turning: Turning; L: number; mu: number } {
  const { L, mu } = interpolable(run.problem.class, (message) => run.warn(message));
  const { directionRatio, ...turning } = (run.algorithm as Algorithm).values as unknown as Turning & {
    directionRatio: number;
  };
  const setting = { ...regimeOf(turning, mu / L, directionRatio), steps: requireHorizon(run.problem.horizon) };
  return { setting, turning, L, mu };
}
