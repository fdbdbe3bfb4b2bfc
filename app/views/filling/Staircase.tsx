import { max, min } from "d3";
import { type ReactNode, useCallback, useMemo } from "react";
import { Select } from "../../controls/Select.tsx";
import type { Axis } from "../../plot/Axes.tsx";
import { CanvasLayer, type Draw } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { runDash, usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { History, type HistoryCurve } from "../run/History.tsx";

const AGAINST = [
  ["tick", "by step"],
  ["cost", "by evaluations"],
] as const;

/** Values that are never negative and span more than this get a log axis. */
const LOG_SPAN = 300;
/** The walks may climb far higher than any minimiser. They are cut off at this many times the staircase's height. */
const HEADROOM = 2;

function axisFor(runs: readonly RunOutcome[]): Axis {
  const finite = (column: string): number[] =>
    runs.flatMap(({ trace: { columns } }) => Array.from(columns[column] ?? []).filter(Number.isFinite));
  const values = finite("value");
  const [low, high] = [min(values) ?? 0, max(values) ?? 0];
  const reach = Math.max(high, max(finite("walker")) ?? high);
  const least = min(values.filter((value) => value > 0)) ?? Infinity;
  if (low >= 0 && high > LOG_SPAN * least)
    return { domain: [least / (low > 0 ? 2 : 10), 2 * reach], label: "f", log: true };
  const top = high > low ? Math.min(reach, low + HEADROOM * (high - low)) : reach;
  const pad = 0.06 * (top - low || Math.abs(low) || 1);
  return { domain: [low - pad, top + pad], label: "f" };
}

function Bands({ run, against }: { readonly run: RunOutcome; readonly against: string }): ReactNode {
  const { line } = usePalette();
  const draw = useCallback<Draw>(
    (context, area) => {
      const { phase, [against]: xs } = run.trace.columns;
      const walk = Object.keys(run.plan.phases).indexOf("walk");
      context.fillStyle = line;
      context.globalAlpha = 0.6;
      for (let row = 1; walk >= 0 && row < phase.length; row++) {
        const first = row;
        while (phase[row] === walk) row++;
        if (row > first)
          context.fillRect(area.x(xs[first - 1]), 0, area.x(xs[row - 1]) - area.x(xs[first - 1]), area.height);
      }
    },
    [run, against, line],
  );
  return <CanvasLayer draw={draw} />;
}

/** The best value of each run, and the ups and downs of the focused run's walks. */
export function Staircase({ outcome, wide }: { readonly outcome: Outcome; readonly wide?: boolean }): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const [chosen, choose] = usePaneSetting<string>("staircase", "tick");
  const against = chosen === "cost" ? chosen : "tick";
  const { curves, y } = useMemo(() => {
    const runs = outcome.runs.filter((run) => run.lastTick >= 0);
    const axis = axisFor(runs);
    const curve = ({ trace: { columns }, index }: RunOutcome, column: string) => ({
      xs: columns[against],
      // An exact 0 has no place on a log axis, so it is drawn on the floor.
      ys: axis.log ? columns[column].map((value) => Math.max(value, axis.domain[0])) : columns[column],
      colour: palette.run(index),
    });
    const end = max(runs, ({ trace }) => trace.columns[against].at(-1)) ?? 0;
    const best = runs.flatMap((run): HistoryCurve[] => {
      const line = curve(run, "value");
      const last = line.xs.length - 1;
      // A run that has ended keeps its value, so its name can stand clear of the others' lines.
      const kept = { xs: [line.xs[last], end], ys: [line.ys[last], line.ys[last]], dash: [2, 3], width: 1.4 };
      return [
        { ...line, run, dash: runDash(run.index), width: 2.4 },
        { ...line, ...kept, label: run.plan.name },
      ];
    });
    const walker = focus.trace.columns.walker ? [{ ...curve(focus, "walker"), width: 1, opacity: 0.5 }] : [];
    return { curves: [...best, ...walker], y: axis };
  }, [outcome, focus, against, palette]);
  return (
    <Pane
      title="Best value"
      caption={
        focus.trace.columns.walker
          ? "Grey bands are walks; the thin line is $f$ on the way."
          : "The lowest value so far. Click to go to a step."
      }
      wide={wide}
      low
      tools={<Select name="Horizontal axis" value={against} options={AGAINST} onChange={choose} />}
    >
      <History
        outcome={outcome}
        curves={curves}
        x={{ label: against === "tick" ? "step" : "evaluations", whole: true }}
        y={y}
      >
        <Bands run={focus} against={against} />
      </History>
    </Pane>
  );
}
