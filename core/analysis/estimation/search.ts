/** Solves a Gram model until the re-check passes and the bound meets a worst case from below. */
import type { Program } from "../../sdp/program.ts";
import { type Solution, solving } from "../../sdp/solve.ts";
import { type Certificate, recheck } from "./check.ts";
import { formAt, type GramModel, gramProgram, type Instance, type Scales } from "./gram.ts";

/** The solver's two estimates of the answer. Neither is proved. */
export interface Estimates {
  readonly lower: number;
  readonly upper: number;
}

/** Yields the estimates after each of the solver's iterations, and undefined inside long work. */
export type Search<Found> = Generator<Estimates | undefined, Found>;

export interface Bounded {
  readonly certificate: Certificate;
  /** Relative to the bound: how far below it the program's optimum may lie. */
  readonly slack: number;
  readonly program: Program;
}

export interface Solved extends Bounded {
  readonly instance: Instance;
  readonly scales: Scales;
}

export type Failure = "unbounded" | "stalled";

/** The slack that is aimed for, and the most with which a bound is still reported as the answer. */
export const SLACK = { aim: 1e-6, most: 1e-3 };
/** One for each attempt. A wider margin survives more error in the multipliers, and loosens the bound by about as much. */
export const MARGINS = [1e-9, 1e-8, 1e-7, 5e-7, 1e-5];
/** The programs are scaled so that their values are near 1 or above it. */
const SOLVER = { tolerance: 1e-8, valueScale: 1e-2 };

/** The solver's iterations, with its value multiplied by `unit`. */
export function* estimating(program: Program, unit: number): Search<Solution> {
  const steps = solving(program, SOLVER);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    const ends = step.value && [unit * step.value.value, unit * step.value.dualValue];
    yield ends?.every(Number.isFinite) ? { lower: Math.min(...ends), upper: Math.max(...ends) } : undefined;
  }
}

/** No scale falls: what is 0 in one worst case need not be in another that ties with it. */
function rescaled(before: Scales, { gram, values }: Instance, reached: number): Scales {
  const next = (old: number, seen: number): number => (seen < Infinity ? Math.max(old, seen) : old);
  return {
    vectors: before.vectors.map((old, i) => next(old, Math.sqrt(Math.abs(gram[i][i])))),
    values: before.values.map((old, k) => next(old, Math.abs(values[k]))),
    objective: next(before.objective, Math.abs(reached)),
  };
}

/** The shares of a safe certificate to try mixing into a sharper one. */
const BLENDS = [0.001, 0.003, 0.01, 0.03, 0.1, 0.3];

/** Multipliers that just failed the re-check can borrow the room they lack from a looser certificate that passed it. */
function* sharpened(
  model: GramModel,
  safe: Certificate,
  failed: readonly number[][],
): Generator<undefined, Certificate> {
  for (const share of BLENDS) {
    for (const weights of failed) {
      const mixed = weights.map((weight, c) => (1 - share) * weight + share * safe.multipliers[c]);
      const certificate = recheck(model, mixed);
      if (certificate && certificate.bound < safe.bound) return certificate;
      yield;
    }
  }
  return safe;
}

/** Worst cases span many orders of magnitude, so an attempt that falls short lends its own sizes to the next. */
export function* searchGram(model: GramModel, guess: Scales): Search<Solved | Failure> {
  let [scales, unbounded] = [guess, true];
  let best: Solved | undefined;
  const failed: number[][] = [];
  for (const margin of MARGINS) {
    const { program, instanceAt } = yield* gramProgram(model, scales, margin);
    const solution = yield* estimating(program, -scales.objective);
    const instance = instanceAt(solution.y);
    const reached = formAt(model.objective, instance);
    const weights = Array.from(solution.multipliers[1], (weight) => weight * scales.objective);
    const passed = recheck(model, weights);
    if (!passed) failed.push(weights);
    else {
      const certificate = yield* sharpened(model, passed, failed);
      // What the instance gains by breaking a condition does not count towards closing the gap.
      const gain = model.conditions.reduce(
        (sum, { form }, c) => sum + weights[c] * Math.max(0, -formAt(form, instance)),
        0,
      );
      const slack = (Math.abs(certificate.bound - reached) + gain) / Math.abs(certificate.bound);
      if (slack < (best?.slack ?? SLACK.most)) best = { certificate, slack, program, instance, scales };
    }
    if (best && best.slack <= Math.max(SLACK.aim, 3 * margin)) break;
    unbounded &&= solution.status === "dual-infeasible";
    scales = rescaled(scales, instance, reached);
  }
  return best ?? (unbounded ? "unbounded" : "stalled");
}
