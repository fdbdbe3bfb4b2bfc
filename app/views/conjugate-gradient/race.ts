import { worstCaseExperiment } from "../../../core/experiment/conversions.ts";
import type { Experiment } from "../../../core/experiment/experiment.ts";
import type { QuestionPlan } from "../../../core/experiment/plan.ts";
import { VARIANTS, type Variant } from "../../../core/methods/conjugate-gradient/family.ts";
import type { Given } from "../../../core/params.ts";

const RIVALS: readonly Variant[] = ["polak-ribiere", "fletcher-reeves", "steepest"];

/** The bad function as a problem: first the method that it was made for, and then its rivals. */
export function raceOn(question: QuestionPlan, metrics: Given): Experiment | undefined {
  const experiment = worstCaseExperiment(question, metrics);
  if (!experiment) return undefined;
  const [subject] = experiment.runs;
  const own = question.algorithm?.values.variant as Variant;
  const rivals = RIVALS.filter((variant) => variant !== own).map((variant) => ({
    method: subject.method,
    label: VARIANTS[variant],
    params: { variant, ...(variant !== "steepest" && { direction: metrics.direction }) },
  }));
  return {
    ...experiment,
    title: `A bad function for ${VARIANTS[own]}`,
    notes:
      "This is the hardest function that the search found for the first method, in this many steps. Add any other method, or allow more steps, and see how it fares.",
    runs: [{ ...subject, label: VARIANTS[own] }, ...rivals],
  };
}
