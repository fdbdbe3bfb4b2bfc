import * as z from "zod/mini";
import { fields, positive, recordOf, whole, word } from "../fields.ts";
import { l1 } from "../functions/l1.ts";
import { zeros } from "../linalg/vector.ts";
import type { ProblemBase } from "./base.ts";
import { classField, type FunctionClass, leadingClass, readClass, type TermClasses } from "./function-classes.ts";

export const analysisFields = fields({
  kind: z.literal("analysis"),
  class: classField,
  algorithm: z.optional(recordOf(z.unknown(), 'an object with a "type"')),
  horizon: z.optional(whole(0)),
  measure: z.optional(word(["function-gap", "distance", "gradient-norm"])),
  initial: z.optional(word(["distance", "function-gap"])),
  iterate: z.optional(word(["last", "best"])),
  radius: z.optional(positive),
});

export type AnalysisSpec = z.infer<typeof analysisFields>;

export const ANALYSIS_DEFAULTS = { measure: "function-gap", initial: "distance", iterate: "last", radius: 1 } as const;

/** A question about a method over a whole class of functions. */
export interface AnalysisProblem extends ProblemBase, Required<Pick<AnalysisSpec, keyof typeof ANALYSIS_DEFAULTS>> {
  readonly kind: "analysis";
  readonly terms: TermClasses;
  /** The term whose L and mu formulas mean. It is the whole class for an analysis that needs `loneFunction`. */
  readonly class: FunctionClass;
  /** As it was written. Only methods know their parameters, so it reaches a run as `run.algorithm`. */
  readonly algorithm: AnalysisSpec["algorithm"];
  readonly horizon: number | undefined;
}

export function buildAnalysis(spec: AnalysisSpec): AnalysisProblem {
  const terms = readClass(spec.class, "problem.class");
  const functionClass = leadingClass(terms);
  return {
    kind: "analysis",
    terms,
    class: functionClass,
    algorithm: spec.algorithm,
    horizon: spec.horizon,
    measure: spec.measure ?? ANALYSIS_DEFAULTS.measure,
    initial: spec.initial ?? ANALYSIS_DEFAULTS.initial,
    iterate: spec.iterate ?? ANALYSIS_DEFAULTS.iterate,
    radius: spec.radius ?? ANALYSIS_DEFAULTS.radius,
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
