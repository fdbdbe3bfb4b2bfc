import type { Method } from "../method.ts";
import { exteriorPoint } from "./exterior-point.ts";
import { nuclearHeuristic } from "./nuclear-heuristic.ts";
import { hardThresholding, projectionAdmm } from "./projecting.ts";
import { bestSubset, lassoRefit } from "./regression.ts";

export const exteriorPointMethods: readonly Method[] = [
  exteriorPoint,
  hardThresholding,
  projectionAdmm,
  lassoRefit,
  bestSubset,
  nuclearHeuristic,
];
