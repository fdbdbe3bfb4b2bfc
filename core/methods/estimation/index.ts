import { directionRatio } from "../conjugate-gradient/direction-ratio.ts";
import { conjugateWorstCase } from "../conjugate-gradient/worst-case.ts";
import { typedEstimation } from "../custom/typed-estimation.ts";
import { nonconvexWorstCase } from "../design/nonconvex-worst-case.ts";
import { searchedSteps } from "../design/searched-steps.ts";
import { weaklyConvexStep } from "../design/weakly-convex-step.ts";
import { type Method, withForms } from "../method.ts";
import { setDesigns, setWorstCases } from "../set-estimation/forms.ts";
import { optimalSteps } from "./optimal-steps.ts";
import { performanceEstimation } from "./performance-estimation.ts";
import { fixedStep, optimizedGradient } from "./runs.ts";

/** Other questions with the same name, most particular first. */
const WORST_CASES: readonly Method[] = [
  typedEstimation,
  ...setWorstCases,
  directionRatio,
  conjugateWorstCase,
  nonconvexWorstCase,
];
const DESIGNS: readonly Method[] = [...setDesigns, searchedSteps, weaklyConvexStep];

export const estimationMethods: readonly Method[] = [
  optimizedGradient,
  fixedStep,
  withForms(performanceEstimation, WORST_CASES),
  withForms(optimalSteps, DESIGNS),
];
