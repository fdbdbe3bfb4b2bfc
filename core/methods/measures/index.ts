import type { Method } from "../method.ts";
import { measureFista, measureForwardBackward } from "./forward-backward.ts";
import { measureCorrectiveFrankWolfe, measureFrankWolfe } from "./frank-wolfe.ts";
import { measurePrimalDual } from "./primal-dual.ts";

export const measureMethods: readonly Method[] = [
  measureForwardBackward,
  measureFista,
  measurePrimalDual,
  measureFrankWolfe,
  measureCorrectiveFrankWolfe,
];
