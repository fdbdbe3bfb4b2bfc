import type { Method } from "../method.ts";
import { awayFrankWolfe, pairwiseFrankWolfe } from "./away.ts";
import { frankWolfe } from "./frank-wolfe.ts";
import { localFrankWolfe } from "./local.ts";
import { monotonicFrankWolfe } from "./monotonic.ts";
import { perturbedFrankWolfe } from "./perturbed.ts";
import { normalizedSteepestDescent } from "./steepest-descent.ts";

export const frankWolfeMethods: readonly Method[] = [
  frankWolfe,
  awayFrankWolfe,
  pairwiseFrankWolfe,
  perturbedFrankWolfe,
  monotonicFrankWolfe,
  localFrankWolfe,
  normalizedSteepestDescent,
];
