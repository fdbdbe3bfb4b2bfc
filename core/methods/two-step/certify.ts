/** A run of the two-step form that carries its Lyapunov function along. */
import { interpolable } from "../../analysis/interpolation.ts";
import { accountOf } from "../../analysis/lyapunov/account.ts";
import { Energy } from "../../analysis/lyapunov/energy.ts";
import { type Minimiser, minimiserOf } from "../../analysis/lyapunov/minimiser.ts";
import { periodOf } from "../../analysis/lyapunov/scheme.ts";
import { RATE_TOLERANCE, RateSearch } from "../../analysis/lyapunov/search.ts";
import type { Vector } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { isNoisy } from "../noise.ts";
import type { Run } from "../run.ts";
import { busy, type Steps } from "../step.ts";
import { type TwoStepPhase, twoStep } from "./loop.ts";
import type { TwoStepValues } from "./params.ts";
import { remembers, schemeOf } from "./scheme.ts";
import type { TwoStepState } from "./state.ts";

/** Why a run has no V. `curvature` is mended by stating L and mu, and `tuning` by other coefficients. */
export interface Lack {
  readonly cause: "curvature" | "tuning" | "setting";
  readonly words: string;
}

export interface LyapunovRun {
  readonly lack: Lack | undefined;
  readonly minimiser: Minimiser | undefined;
  /** The first k at which V broke its bound. */
  readonly breach: number | undefined;
  /** The first few y_k that are not x_k. */
  readonly queries: readonly { readonly k: number; readonly y: Vector }[];
}

declare module "../run.ts" {
  interface RunDetails {
    lyapunovRun: LyapunovRun;
  }
}

export const CERTIFY_METRICS = {
  rate: "with certify: the certified rate rho, or null",
  lyapunov: "with certify: V along the run, until rounding takes over",
  lyapunovRatio: "with certify: the largest ratio of one V to the one before (its R-th root with restarts)",
  lyapunovSteps: "with certify: how many ratios were counted",
};

/** A run waits for its certificate, and that of a longer cycle takes minutes. */
const LONGEST_PERIOD = 20;
/** The query points that are kept for the picture, and their entries in all. */
const QUERIES = { most: 300, entries: 2 ** 16 };

function* patiently<T>(work: Generator<unknown, T>): Steps<never, T> {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
    yield busy;
  }
}

function lackOfClass({ problem, scope }: Run<MinimizeProblem>, values: TwoStepValues): Lack | undefined {
  if (isNoisy(values)) return { cause: "setting", words: "The proof needs exact gradients, and these have noise." };
  if (problem.set) return { cause: "setting", words: "The proof is for the whole space, and this problem has a set." };
  if (!scope.known) return { cause: "curvature", words: "L and mu are not known for this objective. State both." };
  if (scope.mu > 0) return undefined;
  return { cause: "curvature", words: "A rate needs a strongly convex objective. If this is one, state its mu." };
}

function* searchFor(run: Run<MinimizeProblem>, values: TwoStepValues): Steps<never, RateSearch | Lack> {
  if ((values.restart ?? 0) > LONGEST_PERIOD && remembers(values) && typeof values.step !== "string")
    return { cause: "tuning", words: `A run is certified only up to a restart period of ${LONGEST_PERIOD}.` };
  const scheme = schemeOf(values, values.restart);
  if (typeof scheme === "string") return { cause: "tuning", words: `The proof needs ${scheme}.` };
  const { L, mu } = run.scope;
  const functions = interpolable({ type: "smooth-convex", L, mu }, (message) => run.warn(message));
  const search = new RateSearch({ scheme, class: functions, restricted: false });
  yield* patiently(search.narrow(RATE_TOLERANCE));
  const { rate } = search.bisection;
  if (rate < 1) {
    yield* patiently(search.verify());
    return search;
  }
  const words =
    search.quadraticRate >= 1
      ? "This tuning fails even on a quadratic with the same L and mu."
      : `No V of this form falls at every step on every function with this L and mu${rate ? `: the best rate is ${numeral(rate)}` : ""}. The run may still converge.`;
  return { cause: "tuning", words };
}

const NO_MINIMISER: Lack = {
  cause: "curvature",
  words: "No minimiser was found, so L or mu is wrong for this objective.",
};

export function* certifiedTwoStep(run: Run<MinimizeProblem>, values: TwoStepValues): Steps<TwoStepPhase> {
  const outside = lackOfClass(run, values);
  const minimiser = outside ? undefined : yield* patiently(minimiserOf(run.problem, run.scope));
  const found = outside ?? (minimiser ? yield* searchFor(run, values) : NO_MINIMISER);
  const [search, lack] = found instanceof RateSearch ? [found, undefined] : [undefined, found];
  const certificate = search?.bisection.certificate;
  const energy =
    certificate && minimiser && new Energy(certificate, periodOf(search.question.scheme), minimiser, run.scope.L);
  if (lack) run.warn(`There is no certificate. ${lack.words}`);

  const queries: { k: number; y: Vector }[] = [];
  const mostQueries = Math.min(QUERIES.most, QUERIES.entries / run.x.length);
  let warned = false;
  function observe({ x, y, gradient, queryValue }: TwoStepState): void {
    if (y !== x && run.k < mostQueries) queries.push({ k: run.k, y: y.slice() });
    energy?.observe(run.k, x, gradient, queryValue);
    if (warned || energy?.breach === undefined) return;
    warned = true;
    run.warn(`V broke its certified bound at step ${energy.breach}, so L or mu is wrong for this objective.`);
  }

  run.metrics = () => ({
    rate: certificate?.rate ?? NaN,
    lyapunov: energy?.values ?? [],
    lyapunovRatio: energy?.largestRatio ?? NaN,
    lyapunovSteps: energy?.steps ?? 0,
  });
  run.details = () => ({
    ...(search && accountOf(search)),
    lyapunovRun: { lack, minimiser, breach: energy?.breach, queries },
  });
  return yield* twoStep(run, values, observe);
}
