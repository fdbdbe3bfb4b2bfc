import type { Method } from "../method.ts";
import { acceleratedProximalGradient, barzilaiBorwein } from "./first-order.ts";
import { boxNewton, newton, proximalNewton } from "./newton.ts";

export const newtonMethods: readonly Method[] = [
  newton,
  proximalNewton,
  boxNewton,
  acceleratedProximalGradient,
  barzilaiBorwein,
];
