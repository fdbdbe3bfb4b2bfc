import * as z from "zod/mini";
import { fields, positive, recordOf, text, whole, word } from "../fields.ts";
import { l1 } from "../functions/l1.ts";
import { LIMITS } from "../limits.ts";
import { zeros } from "../linalg/vector.ts";
import { ExperimentError } from "../refusal.ts";
import type { ProblemBase } from "./base.ts";
import {
  type ClassSpec,
  classField,
  type FunctionClass,
  leadingClass,
  readClass,
  type TermClasses,
} from "./function-classes.ts";

export const analysisFields = fields({
  kind: z.literal("analysis"),
  class: classField,
  algorithm: z.optional(recordOf(z.unknown(), 'an object with a "type"')),
  horizon: z.optional(whole(0)),
  measure: z.optional(text),
  initial: z.optional(text),
  iterate: z.optional(word(["last", "best"])),
  radius: z.optional(positive),
});

export type AnalysisSpec = z.infer<typeof analysisFields>;

export const ANALYSIS_DEFAULTS = { measure: "function-gap", initial: "distance", iterate: "last", radius: 1 } as const;

/** The usual words, with their labels. */
export const MEASURES = {
  "function-gap": "Value above the optimum",
  distance: "Distance, squared",
  "gradient-norm": "Gradient, squared",
} as const;
export const INITIALS = { distance: "Distance", "function-gap": "Value" } as const;

const isIn = <Words extends object>(words: Words, word: string | undefined): word is keyof Words & string =>
  word !== undefined && Object.hasOwn(words, word);

/** A question about a method over a whole class of functions. */
export interface AnalysisProblem extends ProblemBase {
  readonly kind: "analysis";
  readonly measure: keyof typeof MEASURES;
  readonly initial: keyof typeof INITIALS;
  /** What was given in place of a usual word. Only an analysis that declares it is run on such a question. */
  readonly otherMeasure: string | undefined;
  readonly otherInitial: string | undefined;
  readonly iterate: NonNullable<AnalysisSpec["iterate"]>;
  readonly radius: number;
  /** As it was written. */
  readonly classSpec: ClassSpec;
  readonly terms: TermClasses;
  /** The term whose L and mu formulas mean. It is the whole class for an analysis that needs `loneFunction`. */
  readonly class: FunctionClass;
  /** As it was written. Only methods know their parameters, so it reaches a run as `run.algorithm`. */
  readonly algorithm: AnalysisSpec["algorithm"];
  readonly horizon: number | undefined;
}

export function buildAnalysis(spec: AnalysisSpec): AnalysisProblem {
  const { radius = ANALYSIS_DEFAULTS.radius } = spec;
  if (radius > LIMITS.radius || radius < 1 / LIMITS.radius)
    throw new ExperimentError("problem.radius", `${radius} is past the limits of 1e-100 and 1e100`);
  const terms = readClass(spec.class, "problem.class");
  const functionClass = leadingClass(terms);
  return {
    kind: "analysis",
    terms,
    class: functionClass,
    algorithm: spec.algorithm,
    horizon: spec.horizon,
    classSpec: spec.class,
    measure: isIn(MEASURES, spec.measure) ? spec.measure : ANALYSIS_DEFAULTS.measure,
    initial: isIn(INITIALS, spec.initial) ? spec.initial : ANALYSIS_DEFAULTS.initial,
    otherMeasure: isIn(MEASURES, spec.measure) ? undefined : spec.measure,
    otherInitial: isIn(INITIALS, spec.initial) ? undefined : spec.initial,
    iterate: spec.iterate ?? ANALYSIS_DEFAULTS.iterate,
    radius,
    // A question has no variables of its own to run on.
    dimension: 0,
    start: zeros(0),
    objective: l1(0).bind(0),
    warnings: [],
    optimum: () => undefined,
    steepestCurvature: () => functionClass.L,
    curvature: () => ({ L: functionClass.L, mu: functionClass.mu, convex: functionClass.type === "smooth-convex" }),
  };
}
