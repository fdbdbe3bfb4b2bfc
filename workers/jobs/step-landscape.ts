import { evaluate } from "../../core/analysis/design/local.ts";
import { unitsOf } from "../../core/analysis/estimation/question.ts";
import { milliseconds } from "../../core/clock.ts";
import { familyOf } from "../../core/methods/design/question.ts";
import { type AnalysisSpec, buildAnalysis } from "../../core/problems/analysis.ts";
import { type Job, sliceLength } from "./job.ts";

/** A design with one or two free steps, each from `lower` to `upper`. */
export interface StepLandscapeRequest {
  readonly spec: AnalysisSpec;
  readonly steps: 1 | 2;
  readonly lower: number;
  readonly upper: number;
}

export interface StepLandscape {
  /** The centres of equal cells, along either axis. */
  readonly places: readonly number[];
  /** The worst case, row by row from the bottom. NaN where the solver stalled. */
  readonly values: readonly number[];
}

const SAMPLES = { 1: 160, 2: 30 };
/** No picture shows a finer difference. */
const ACCURACY = 1e-3;

export function* stepLandscapeJob({ spec, steps, lower, upper }: StepLandscapeRequest): Job<StepLandscape> {
  const problem = buildAnalysis(spec);
  const [family, { answer }, count] = [familyOf(problem, steps), unitsOf(problem), SAMPLES[steps]];
  const places = Array.from({ length: count }, (_, i) => lower + ((upper - lower) * (i + 0.5)) / count);
  const points = steps === 1 ? places.map((at) => [at]) : places.flatMap((up) => places.map((across) => [across, up]));
  const values: number[] = [];
  for (let slice = 0; values.length < points.length; slice++) {
    for (const end = milliseconds() + sliceLength(slice); values.length < points.length && milliseconds() < end; ) {
      const work = evaluate(family, points[values.length], ACCURACY);
      let step = work.next();
      while (!step.done) step = work.next();
      values.push(answer * (step.value?.value ?? NaN));
    }
    yield;
  }
  return { places, values };
}
