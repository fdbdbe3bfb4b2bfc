/** What the analyses of this family share: their declaration, their refusals, and the solver's steps as a run's. */
import { type Adversary, ATTAINED } from "../../analysis/estimation/adversary.ts";
import type { Question } from "../../analysis/estimation/question.ts";
import { type Bounded, type Search, SLACK } from "../../analysis/estimation/search.ts";
import { counted, numeral } from "../../numerals.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import { ExperimentError } from "../../refusal.ts";
import { type Extent, excessOf } from "../../sdp/program.ts";
import { loneFunction } from "../needs.ts";
import type { Run } from "../run.ts";
import { busy, type Ending, iteration, move, type Steps, started } from "../step.ts";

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

/** Work with nothing to show, which can still be stopped. */
export function* unseen<Found>(work: Generator<unknown, Found>): Steps<never, Found> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield busy;
  }
}

/** Relative. Only a fault could put a real run this far above a checked bound. */
const CONTRADICTION = 1e-7;

/** The ending if the run on the worst function contradicts the bound. It warns if that run falls short. */
export function judgeAdversary(
  run: Run<AnalysisProblem>,
  adversary: Adversary | undefined,
  bound: number,
): Ending | undefined {
  if (!adversary) return undefined;
  if (adversary.reached > (1 + CONTRADICTION) * bound)
    return {
      status: "uncertified",
      message: "A real run ends above the bound, so rounding has spoilt one of the two.",
    };
  if (adversary.reached < (1 - 10 * ATTAINED) * bound) {
    const share = numeral((100 * adversary.reached) / bound, 3);
    run.warn(`The run on the recovered function reaches only ${share}% of the bound: it magnifies the solver's error.`);
  }
  return undefined;
}

export const adversaryMetrics = (adversary: Adversary | undefined): Record<string, unknown> =>
  adversary ? { dimension: adversary.dimension, lowerBound: adversary.reached, worstCase: adversary.problem } : {};

/** A tick for each iterate on the worst function. The start's is of the phase `first`. */
export function* replaying<const First extends string>(
  adversary: Adversary | undefined,
  bound: number,
  first: First,
): Steps<First | "replay", void> {
  for (const [k, { x, measure }] of adversary?.path.entries() ?? []) {
    const numbers = { k, x_k: Float64Array.from(x), "\\text{measure}": measure, "\\text{bound}": bound };
    yield move(k === 0 ? first : "replay", () => ({ numbers }));
  }
}

const MEASURES = {
  "function-gap": "f - f*",
  distance: "the squared distance to the minimiser",
  "gradient-norm": "the gradient's squared length",
};

export function worstCaseEnding(
  { measure, iterate }: Pick<Question, "measure" | "iterate">,
  steps: number,
  bound: number,
  adversary: Adversary | undefined,
): Ending {
  const when = `${iterate === "best" ? "At the best iterate of" : "After"} ${counted(steps, "step")}`;
  const witness = adversary
    ? ` A function of ${counted(adversary.dimension, "variable")} gives ${numeral(adversary.reached, 6)}.`
    : "";
  return {
    status: "certified",
    message: `${when}, ${MEASURES[measure]} is at most ${numeral(bound, 6)} on every function of the class.${witness}`,
  };
}
