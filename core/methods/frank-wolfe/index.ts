import type { Method } from "../method.ts";
import { awayFrankWolfe, pairwiseFrankWolfe } from "./away.ts";
import { frankWolfe } from "./frank-wolfe.ts";
import { perturbedFrankWolfe } from "./perturbed.ts";
import { normalizedSteepestDescent } from "./steepest-descent.ts";

export const frankWolfeMethods: readonly Method[] = [
  frankWolfe,
  awayFrankWolfe,
  pairwiseFrankWolfe,
  perturbedFrankWolfe,
  normalizedSteepestDescent,
];
