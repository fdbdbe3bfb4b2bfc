/** A run's numbers as a curve of a history chart. */
import { type Palette, runDash } from "../../plot/palette.ts";
import type { RunOutcome } from "../../state/outcome.ts";
import type { HistoryCurve } from "./History.tsx";

export const ITERATION = { label: "iteration", whole: true };

export function curveOf(run: RunOutcome, ys: Float64Array, floor: number, palette: Palette): HistoryCurve {
  const { index, trace, plan } = run;
  return {
    run,
    xs: trace.columns.iteration,
    ys: ys.map((value) => Math.max(value, floor)),
    colour: palette.run(index),
    dash: runDash(index),
    width: 1.6,
    label: plan.name,
  };
}
