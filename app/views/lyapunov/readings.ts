/** What the pictures of a certified run draw, from its trace and its certificate. */
import { distance } from "../../../core/linalg/vector.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { measureOf } from "../run/measures.ts";

export interface Series {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
}

export interface Falling {
  /** V's scale is arbitrary, so it is drawn just above the measures that it bounds. */
  readonly energy: Series;
  readonly envelope: Series;
  /** Each V over the one before, at the later one's k, and the most that the certificate allows. */
  readonly ratios: Series;
  readonly limit: number;
  readonly period: number;
}

export interface Readings {
  readonly gap: Series & { readonly label: string };
  readonly distance: Series | undefined;
  readonly falling: Falling | undefined;
}

/** How far V is drawn above the higher of the other two curves, at the place where they come closest. */
const CLEARANCE = 2;

function fallingOf({ result, details }: RunOutcome, others: readonly Series[]): Falling | undefined {
  const certificate = details?.lyapunovCertificate;
  const values = Float64Array.from((result?.metrics.lyapunov as number[] | undefined) ?? []);
  if (!certificate || values.length === 0) return undefined;
  const { rate, degree, period } = certificate;
  const xs = values.map((_, i) => degree + i * period);
  let scale = 0;
  for (const other of others) {
    for (const [row, k] of other.xs.entries()) {
      const place = (k - degree) / period;
      // The last value may be rounding, and so does not get to set the scale.
      if (values[place] > 0 && place < Math.max(1, values.length - 1))
        scale = Math.max(scale, (CLEARANCE * other.ys[row]) / values[place] || 0);
    }
  }
  const ys = values.map((value) => value * (scale || 1));
  const limit = rate ** (2 * period);
  return {
    energy: { xs, ys },
    envelope: { xs, ys: ys.map((_, i) => ys[0] * limit ** i) },
    ratios: { xs: xs.slice(1), ys: values.slice(1).map((value, i) => value / values[i]) },
    limit,
    period,
  };
}

export function readingsOf(outcome: Outcome, run: RunOutcome): Readings {
  const { columns, points } = run.trace;
  const minimiser = run.details?.lyapunovRun?.minimiser;
  if (!minimiser) {
    const { label, of } = measureOf(outcome, "gap");
    return { gap: { xs: columns.tick, ys: of(run), label }, distance: undefined, falling: undefined };
  }
  const size = minimiser.x.length;
  const gap = { xs: columns.tick, ys: columns.value.map((value) => value - minimiser.value), label: "f − f*" };
  const squares = points.tick.map((_, row) => distance(minimiser.x, points.x.subarray(row * size)) ** 2);
  const away = { xs: points.tick, ys: squares };
  return { gap, distance: away, falling: fallingOf(run, [gap, away]) };
}
