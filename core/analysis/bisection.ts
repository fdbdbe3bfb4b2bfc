/** The search for the least rate that has a certificate. */
import type { Run } from "../methods/run.ts";
import type { Scene } from "../methods/scene.ts";
import { busy, iteration, type Steps } from "../methods/step.ts";
import type { AnalysisProblem } from "../problems/analysis.ts";

/** Looks for a certificate of one rate, yielding in long work. It gives only one that has passed its re-check. */
export type Attempt<Certificate> = (rate: number) => Generator<undefined, Certificate | undefined>;

export interface Trial {
  readonly rate: number;
  readonly accepted: boolean;
}

/** Yields each trial as it ends, and undefined within one. */
export type Trials<Return = void> = Generator<Trial | undefined, Return>;

/** No solver tells rates apart more finely, and a tolerance of 0 must end too. */
const FINEST = 1e-10;

export class Bisection<Certificate> {
  lower: number;
  upper: number;
  /** That of `upper`, once a trial has been accepted. */
  certificate: Certificate | undefined = undefined;
  readonly trials: Trial[] = [];
  private readonly attempt: Attempt<Certificate>;

  constructor(attempt: Attempt<Certificate>, lower = 0, upper = 2) {
    this.attempt = attempt;
    this.lower = lower;
    this.upper = upper;
  }

  /** The least rate accepted so far, or NaN. */
  get rate(): number {
    return this.certificate === undefined ? NaN : this.upper;
  }

  /** Tries one rate, which becomes an end of the bracket. Says whether it was accepted. */
  *test(rate: number): Trials<boolean> {
    const found = yield* this.attempt(rate);
    if (found === undefined) [this.lower, this.upper] = [rate, Math.max(rate, this.upper)];
    else [this.upper, this.certificate] = [rate, found];
    const trial = { rate, accepted: found !== undefined };
    this.trials.push(trial);
    yield trial;
    return trial.accepted;
  }

  /** Halves the bracket until it is no wider than `tolerance`. */
  *narrow(tolerance: number): Trials {
    while (this.upper - this.lower > Math.max(tolerance, FINEST)) yield* this.test((this.lower + this.upper) / 2);
  }
}

type Bracket = Pick<Bisection<unknown>, "lower" | "upper" | "rate" | "trials">;

/** For the `series` of a method that bisects. */
export const BISECTION_SERIES = {
  lower: "the highest rate rejected",
  upper: "the least rate accepted",
  trial: "the rate tried",
  accepted: "1 if that rate was accepted, and otherwise 0",
} as const;

/** Puts the bracket into the run's trace. Call it before `started`. */
export function traceBisection(run: Run<AnalysisProblem>, current: () => Bracket): void {
  run.series.lower = () => current().lower;
  run.series.upper = () => current().upper;
  run.series.trial = () => current().trials.at(-1)?.rate ?? NaN;
  run.series.accepted = () => Number(current().trials.at(-1)?.accepted);
}

function trialScene({ rate, accepted }: Trial, { lower, upper }: Bracket): Scene {
  return {
    numbers: { "\\rho": rate, "\\text{bracket's width}": upper - lower },
    words: accepted
      ? "A certificate for this $\\rho$ passed the re-check, so the best rate is no higher."
      : "No certificate was found for this $\\rho$, so the search goes on above it.",
  };
}

/** The trials as a method's steps: an iteration each, in the phase `accept` or `reject`, with `run.value` kept current. */
export function* trialSteps<Return>(
  run: Run<AnalysisProblem>,
  trials: Trials<Return>,
  current: () => Bracket,
): Steps<"accept" | "reject", Return> {
  for (;;) {
    const { done, value: trial } = trials.next();
    run.value = current().rate;
    if (done) return trial;
    yield trial ? iteration(trial.accepted ? "accept" : "reject", () => trialScene(trial, current())) : busy;
  }
}
