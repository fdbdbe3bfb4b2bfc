/** The step rules by name, with the parameters that they share. A new rule adds its word and its case. */
import { numberParam, optional, type Scope, type Values } from "../../../params.ts";
import { curvatureParams } from "../../curvature-params.ts";
import type { Segment } from "../segment.ts";
import { Adaptive, Backtracking } from "./backtracking.ts";
import { LineSearch } from "./line-search.ts";
import { EUCLIDEAN, type Geometry, type StepRule } from "./rule.ts";
import { armijo, OPEN_LOOP, scheduled, shortStep } from "./simple.ts";

export const RULE_NAMES = {
  adaptive: "Adaptive",
  backtracking: "Backtracking",
  "line-search": "Line search",
  short: "Short step",
  "open-loop": "2/(k + 2)",
  armijo: "Armijo",
} as const;

/** What every rule with a test loop takes. */
export const backingParams = {
  growth: numberParam({
    label: "Growth",
    help: "What M is multiplied by after a rejection.",
    above: 1,
    default: 2,
    range: [1.1, 10],
    scale: "log",
    advanced: true,
  }),
  shrink: numberParam({
    label: "Shrink",
    help: "What backtracking multiplies the last M by before it tries again.",
    above: 0,
    most: 1,
    default: 0.9,
    range: [0.1, 1],
    advanced: true,
  }),
  curvatureFloor: numberParam({
    label: "Floor",
    help: "The least M that a test loop begins with.",
    above: 0,
    default: 1e-10,
    advanced: true,
  }),
};

export const STEP = {
  label: "Step",
  symbol: "t",
  help: "How the length of each step is chosen: by a rule, or as a number or a formula in k.",
  above: 0,
  varies: true,
  range: [0.001, 1],
  scale: "log",
} as const;

export function ruleParams(usual: keyof typeof RULE_NAMES) {
  return {
    step: numberParam({ ...STEP, default: usual, words: RULE_NAMES }),
    scaling: numberParam({
      label: "Scaling",
      symbol: "\\gamma",
      help: "The share of the measured curvature that the adaptive rule begins with.",
      above: 0,
      most: 1,
      default: 0.25,
      range: [0.01, 1],
      scale: "log",
      advanced: true,
    }),
    adjustEvery: numberParam({
      label: "Adjust every",
      help: "After this many steps the adaptive rule adjusts its scaling to the rejections. 0 keeps it constant.",
      whole: true,
      least: 0,
      default: 0,
      range: [0, 50],
      advanced: true,
    }),
    ...backingParams,
    L: optional({
      ...curvatureParams.L,
      help: "The short step's curvature, derived if you leave it out; and a test loop's first estimate.",
    }),
  };
}

export type RuleValues = Values<ReturnType<typeof ruleParams>>;

/** `scope.L` is read only by the short step, so that no other rule sets off the work of finding it. */
export function ruleFor(
  values: RuleValues,
  segment: Segment,
  scope: Pick<Scope, "L">,
  geometry: Geometry = EUCLIDEAN,
): StepRule {
  const { step } = values;
  switch (step) {
    case "adaptive":
      return new Adaptive(segment.x.length, values, geometry);
    case "backtracking":
      return new Backtracking(segment.x.length, values, geometry);
    case "line-search":
      return new LineSearch(segment);
    case "short":
      return shortStep(scope.L, geometry);
    case "open-loop":
      return scheduled(OPEN_LOOP);
    case "armijo":
      return armijo();
    default:
      return scheduled(typeof step === "number" ? () => step : step);
  }
}
