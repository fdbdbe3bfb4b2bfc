/** A certificate along a real run. */
import { max } from "d3";
import { type ReactNode, useMemo } from "react";
import { Bands } from "../../plot/Bands.tsx";
import { shown } from "../../plot/labels.ts";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { curveOf, ITERATION } from "../run/curves.ts";
import { History, type HistoryCurve } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";

interface Props {
  readonly outcome: Outcome;
  /** The followed one of the runs that have such a monitor. */
  readonly run: RunOutcome;
}

const MEASURES: Readonly<Record<string, string>> = {
  distance: "|s − s*|²",
  "gradient-norm": "least |z − y|²/α²",
  "function-gap": "least gap",
};
/** A run that blows up is drawn to this many times its first V. */
const HEADROOM = 3;

export function Budget({ outcome, run }: Props): ReactNode {
  const palette = usePalette();
  const { curves, bands, top } = useMemo(() => {
    const { iteration: xs, distance, spent } = run.trace.columns;
    const total = distance.map((away, i) => away + spent[i]);
    const colour = palette.run(run.index);
    const lines: HistoryCurve[] = [
      { run, xs, ys: total, colour: palette.ink, label: "V" },
      { xs, ys: spent, colour: palette.gradient, label: "spent" },
    ];
    const areas = [
      { xs, low: new Float64Array(xs.length), high: spent, colour: palette.gradient },
      { xs, low: spent, high: total, colour },
    ];
    const highest = max(total) ?? 0;
    return { curves: lines, bands: areas, top: 1.05 * Math.min(highest, HEADROOM * total[0]) || 1 };
  }, [run, palette]);
  return (
    <Pane
      title="The Lyapunov budget"
      caption={
        "Each step pays $\\theta$ times its error out of $\\lVert s - s^* \\rVert^2$, the upper band. The total $V$ can only fall."
      }
    >
      <History
        outcome={outcome}
        curves={curves}
        x={{ label: "iteration", log: true }}
        y={{ domain: [0, top], label: "V" }}
      >
        <Bands bands={bands} />
      </History>
    </Pane>
  );
}

/** The rate that the run shows over its second half, before rounding takes over. */
function observedRate({ iteration, measured }: RunOutcome["trace"]["columns"]): number {
  const last = measured.findLastIndex((value) => value > 1e-20 * measured[0]);
  const middle = last >> 1;
  return (measured[last] / measured[middle]) ** (0.5 / (iteration[last] - iteration[middle]));
}

export function UnderBound({ outcome, run, wide }: Props & { readonly wide: boolean }): ReactNode {
  const palette = usePalette();
  const linear = !run.trace.columns.spent;
  const monitor = run.details?.rateMonitor ?? run.plan.values.monitor;
  const { curves, y } = useMemo(() => {
    const alike = outcome.runs.filter(
      (each) => each.trace.columns.measured && (each.details?.rateMonitor ?? each.plan.values.monitor) === monitor,
    );
    const measured = alike.map((each) => ({ run: each, ys: each.trace.columns.measured }));
    const { iteration: xs, measuredBound } = run.trace.columns;
    const axis = axisFor({ label: MEASURES[String(monitor)] ?? "error", log: true }, [
      ...measured,
      { run, ys: measuredBound },
    ]);
    const lines = measured.map((each) => curveOf(each.run, each.ys, axis.domain[0], palette));
    const bound = { xs, ys: measuredBound, colour: palette.run(run.index), width: 1.3, dash: [9, 5], label: "bound" };
    return { curves: [...lines, bound], y: axis };
  }, [outcome, run, monitor, palette]);
  const [rate, seen] = [run.result?.metrics.rate, observedRate(run.trace.columns)];
  const rates =
    typeof rate === "number" && seen > 0 ? ` Proved: $\\rho$ = ${shown(rate, 4)}. Seen here: ${shown(seen, 4)}.` : "";
  const caption =
    run.result && run.result.metrics.bound === undefined
      ? "This run has no certificate, so there is no bound to stay under."
      : linear
        ? `The dashed line holds for the problem's whole class.${rates}`
        : "The dashed line, $V_0 / (\\theta k)$, holds for the problem's whole class. One problem is usually much easier.";
  return (
    <Pane title="Under the bound" caption={caption} wide={wide}>
      {run.lastTick > 0 ? (
        <History outcome={outcome} curves={curves} x={linear ? ITERATION : { label: "iteration", log: true }} y={y} />
      ) : (
        <Blank>The run has taken no step.</Blank>
      )}
    </Pane>
  );
}
