import type { Method } from "../method.ts";
import { controller } from "./controller.ts";
import { iqcRate } from "./iqc-rate.ts";
import { synthesis } from "./synthesis.ts";

export const controlMethods: readonly Method[] = [controller, iqcRate, synthesis];
