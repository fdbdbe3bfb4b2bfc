import type { Method } from "../method.ts";
import { bfgs } from "./bfgs.ts";
import { lbfgs } from "./lbfgs.ts";

export const quasiNewtonMethods: readonly Method[] = [lbfgs, bfgs];
