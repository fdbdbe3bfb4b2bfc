import { acceleratedCgMethods } from "./accelerated-cg/index.ts";
import { adaptiveMethods } from "./adaptive/index.ts";
import { blockFrankWolfe } from "./block-frank-wolfe/block-frank-wolfe.ts";
import { conjugateGradientMethods } from "./conjugate-gradient/index.ts";
import { controlMethods } from "./control/index.ts";
import { custom } from "./custom/custom.ts";
import { enclosingCylinder } from "./cylinder/enclosing-cylinder.ts";
import { estimationMethods } from "./estimation/index.ts";
import { exteriorPointMethods } from "./exterior-point/index.ts";
import { frankWolfeMethods } from "./frank-wolfe/index.ts";
import { globalMethods } from "./global/index.ts";
import { latticeMethods } from "./lattice/index.ts";
import { measureMethods } from "./measures/index.ts";
import type { Method } from "./method.ts";
import { newtonMethods } from "./newton/index.ts";
import { projectiveSplitting } from "./projective/projective-splitting.ts";
import { lyapunovRate } from "./proofs/lyapunov-rate.ts";
import { quasiNewtonMethods } from "./quasi-newton/index.ts";
import { setEstimationMethods } from "./set-estimation/index.ts";
import { simplexMethods } from "./simplex/index.ts";
import { splittingMethods } from "./splitting/index.ts";
import { splittingRateMethods } from "./splitting-rates/index.ts";
import { twoStepMethods } from "./two-step/index.ts";

export const methods: readonly Method[] = [
  ...twoStepMethods,
  ...adaptiveMethods,
  ...conjugateGradientMethods,
  ...quasiNewtonMethods,
  ...newtonMethods,
  ...frankWolfeMethods,
  ...acceleratedCgMethods,
  blockFrankWolfe,
  enclosingCylinder,
  ...exteriorPointMethods,
  ...splittingMethods,
  projectiveSplitting,
  ...measureMethods,
  ...simplexMethods,
  ...globalMethods,
  ...latticeMethods,
  custom,
  ...setEstimationMethods,
  lyapunovRate,
  ...estimationMethods,
  ...controlMethods,
  ...splittingRateMethods,
];
