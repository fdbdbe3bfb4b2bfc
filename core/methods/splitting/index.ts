import type { Method } from "../method.ts";
import { douglasRachford } from "./douglas-rachford.ts";
import { inertialKm } from "./inertial-km.ts";
import { primalDual, primalDualDouglasRachford, splitDouglasRachford } from "./primal-dual.ts";
import { forwardBackward, threeOperator } from "./three-operator.ts";

export const splittingMethods: readonly Method[] = [
  forwardBackward,
  douglasRachford,
  threeOperator,
  primalDual,
  splitDouglasRachford,
  primalDualDouglasRachford,
  inertialKm,
];
