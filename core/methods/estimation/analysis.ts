/** What the analyses of this family share: their declaration, their refusals, and the solver's steps as a run's. */
import { type Bounded, type Search, SLACK } from "../../analysis/estimation/search.ts";
import { numeral } from "../../numerals.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import { ExperimentError } from "../../refusal.ts";
import { type Extent, excessOf } from "../../sdp/program.ts";
import { loneFunction } from "../needs.ts";
import type { Run } from "../run.ts";
import { busy, type Ending, iteration, type Steps, started } from "../step.ts";

export const SOURCE = {
  authors: "Drori, Teboulle",
  title: "Performance of first-order methods for smooth convex minimization: a novel approach",
};

export const analysisFamily = {
  family: "Proofs",
  source: SOURCE,
  kind: "analysis",
  answer: "Worst case",
  needs: [loneFunction],
  series: {
    lower: "the solver's lower estimate of the worst case",
    upper: "the solver's upper estimate of the worst case",
  },
  stop: { iterations: Infinity, tolerance: 0 },
  tick: "step",
} as const;

/** The solver's iterations are many and alike, so they play quickly. */
export const SOLVE_BEATS = 0.2;

export const STALLED: Ending = {
  status: "uncertified",
  message:
    "The solver stalled before it had multipliers that pass the re-check and meet a worst case. Fewer steps, or shorter ones, are easier.",
};

export function requireHorizon(horizon: number | undefined): number {
  if (horizon !== undefined) return horizon;
  throw new ExperimentError("problem.horizon", "a worst case needs the number of steps, such as 5, and none is given");
}

export function refuseExcess(path: string, steps: number, extent: Extent): void {
  const excess = excessOf(extent);
  if (excess) throw new ExperimentError(path, `with ${steps} steps ${excess}`);
}

export function warnOfSlack(run: Run<AnalysisProblem>, { slack }: Bounded): void {
  if (slack > 10 * SLACK.aim)
    run.warn(`The solver stalled early. The bound holds, but may be too high by ${numeral(slack, 1)} of itself.`);
}

/** Starts the run, and gives the way to show a search in it. `unit` is what 1 stands for in the answer. */
export function* begin(
  run: Run<AnalysisProblem>,
  unit: number,
): Steps<never, <Found>(search: Search<Found>) => Steps<"solve", Found>> {
  let [lower, upper] = [0, 0];
  run.value = NaN;
  run.series.lower = () => lower;
  run.series.upper = () => upper;
  yield started();
  const solved = iteration("solve", () => ({ numbers: { "\\text{from below}": lower, "\\text{from above}": upper } }));
  return function* show(search) {
    for (let step = search.next(); ; step = search.next()) {
      if (step.done) return step.value;
      if (step.value) [lower, upper] = [unit * step.value.lower, unit * step.value.upper];
      yield step.value ? solved : busy;
    }
  };
}
