import { max } from "d3";
import type { Axis } from "../../plot/Axes.tsx";
import { type Palette, runDash } from "../../plot/palette.ts";
import type { RunOutcome } from "../../state/outcome.ts";
import type { HistoryCurve } from "../run/History.tsx";

export const COST_AXIS = { label: "evaluations", whole: true };

/** A run's column against its cost. An exact 0 has no place on a log axis, so it is drawn on the floor. */
export const curveByCost = (run: RunOutcome, ys: Float64Array, axis: Axis, palette: Palette): HistoryCurve => ({
  run,
  xs: run.trace.columns.cost,
  ys: axis.log ? ys.map((value) => Math.max(value, axis.domain[0])) : ys,
  colour: palette.run(run.index),
  dash: runDash(run.index),
});

/** Names for several curves. Each is carried on, dotted, to the far end, where the names stand clear of the lines. */
export function namesOf(curves: readonly HistoryCurve[]): HistoryCurve[] {
  const end = max(curves, ({ xs }) => xs[xs.length - 1]) ?? 0;
  return (curves.length > 1 ? curves : []).map(({ run, xs, ys, colour }) => {
    const last = xs.length - 1;
    return { xs: [xs[last], end], ys: [ys[last], ys[last]], colour, dash: [2, 3], width: 1.2, label: run?.plan.name };
  });
}
