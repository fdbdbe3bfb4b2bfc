import type { Method } from "../method.ts";
import { optimalSteps } from "./optimal-steps.ts";
import { performanceEstimation } from "./performance-estimation.ts";
import { fixedStep, optimizedGradient } from "./runs.ts";

export const estimationMethods: readonly Method[] = [optimizedGradient, fixedStep, performanceEstimation, optimalSteps];
