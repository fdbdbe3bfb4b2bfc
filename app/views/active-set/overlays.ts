/** The dashed curves of the theory of local acceleration, in the units of f - f*. */
import type { Trace } from "../../../core/experiment/trace.ts";

export interface Overlay {
  readonly label: string;
  /** One for each row of the trace, and NaN where it does not apply. */
  readonly ys: Float64Array;
}

export const restartRows = ({ restarts }: Trace["columns"]): number[] =>
  restarts ? [...restarts.keys()].filter((row) => row > 0 && restarts[row] > restarts[row - 1]) : [];

/**
 * Theorem 3.3's burn-in rests on a radius that is seldom known, so its slope is drawn from the one that was observed: the
 * restart since which the hull has held x*, or the last one if x* is not known. The full slope is a bound only in the first case.
 */
export function overlaysOf(columns: Trace["columns"], errors: ArrayLike<number>): Overlay[] {
  const { iteration, theta, localBound, hull } = columns;
  if (!theta) return [];
  const proved = localBound ? localBound.findLastIndex((bound) => Number.isNaN(bound)) + 1 : Infinity;
  const known = proved < iteration.length;
  const last = restartRows(columns).at(-1);
  const from = known && hull ? proved : (last ?? (known ? 0 : undefined));
  if (from === undefined) return [];
  const since = (value: (row: number) => number): Float64Array =>
    iteration.map((_, row) => (row < from ? NaN : value(row)));
  const height = known ? localBound[from] : errors[from];
  const sloping = (share: number): Float64Array =>
    since((row) => height * (1 - theta[0]) ** (share * (iteration[row] - iteration[from])));
  const full = known
    ? { label: hull ? "Lemma 3.2" : "accelerated bound", ys: since((row) => localBound[row]) }
    : { label: "slope ln(1 − θ)", ys: sloping(1) };
  return hull ? [full, { label: "slope of Theorem 3.3", ys: sloping(0.5) }] : [full];
}
