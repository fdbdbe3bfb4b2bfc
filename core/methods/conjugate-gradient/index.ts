import type { Method } from "../method.ts";
import { acceleratedLineSearch } from "./accelerated-line-search.ts";
import { nonlinearCg } from "./nonlinear-cg.ts";

export const conjugateGradientMethods: readonly Method[] = [nonlinearCg, acceleratedLineSearch];
