import type { Method } from "../method.ts";
import { discreteDescent } from "./discrete-descent.ts";
import { filledFunction } from "./filled-function.ts";

export const latticeMethods: readonly Method[] = [filledFunction, discreteDescent];
