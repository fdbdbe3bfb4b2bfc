import { alternatingProjections } from "../feasibility/alternating-projections.ts";
import { separatingHyperplane } from "../feasibility/separating-hyperplane.ts";
import type { Method } from "../method.ts";
import { epismoothGradient, generalizedFrankWolfe } from "./runs.ts";
import { setInterpolation } from "./set-interpolation.ts";

export const setEstimationMethods: readonly Method[] = [
  generalizedFrankWolfe,
  epismoothGradient,
  alternatingProjections,
  separatingHyperplane,
  setInterpolation,
];
