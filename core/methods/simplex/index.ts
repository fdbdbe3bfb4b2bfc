import type { Method } from "../method.ts";
import { nelderMead } from "./nelder-mead.ts";

export const simplexMethods: readonly Method[] = [nelderMead];
