import { type ReactNode, useMemo } from "react";
import { Select } from "../../controls/Select.tsx";
import type { Axis } from "../../plot/Axes.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { runDash, usePalette } from "../../plot/palette.ts";
import { setView, useLab } from "../../state/lab.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import type { View } from "../../state/view.ts";
import { History, type HistoryCurve } from "./History.tsx";
import { axisFor, measureOf } from "./measures.ts";

const MEASURES = [
  ["gap", "Gap"],
  ["value", "Value"],
  ["residual", "Stopping measure"],
] as const;

export const AGAINST = [
  ["iteration", "by iteration"],
  ["cost", "by evaluations"],
  ["seconds", "by time"],
] as const;

export const AXIS_LABELS = { iteration: "iteration", cost: "evaluations (a gradient counts as n)", seconds: "seconds" };

/** With more theorems than this, only the run in focus shows its own. */
const MOST_BOUNDS = 2;

interface ConvergenceCurves {
  /** The runs' own, and those with the theorems' bounds after them. */
  readonly lines: readonly HistoryCurve[];
  readonly curves: readonly HistoryCurve[];
  readonly y: Axis;
  readonly caption: string;
}

export function useConvergenceCurves(
  outcome: Outcome,
  name: NonNullable<View["measure"]>,
  against: NonNullable<View["against"]>,
): ConvergenceCurves {
  const palette = usePalette();
  const focus = useFocus(outcome)?.index;
  return useMemo(() => {
    const measure = measureOf(outcome, name);
    const measured = outcome.runs.filter((run) => run.lastTick >= 0).map((run) => ({ run, ys: measure.of(run) }));
    const axis = axisFor(measure, measured);
    const lines = measured.map(
      ({ run, ys }): HistoryCurve => ({
        run,
        xs: run.trace.columns[against],
        // An exact 0 has no place on a log axis, so it is drawn on the floor.
        ys: axis.log ? ys.map((value) => Math.max(value, axis.domain[0])) : ys,
        colour: palette.run(run.index),
        dash: runDash(run.index),
        label: run.plan.name,
      }),
    );
    const bounded =
      name === "gap"
        ? measured.filter(({ run }) => run.trace.columns.bound?.some((bound) => bound < axis.domain[1]))
        : [];
    const drawn = bounded.length > MOST_BOUNDS ? bounded.filter(({ run }) => run.index === focus) : bounded;
    const bounds = drawn.flatMap(({ run: { trace, plan, index } }): HistoryCurve[] =>
      plan.bound
        ? [
            {
              xs: trace.columns[against],
              ys: trace.columns.bound,
              colour: palette.run(index),
              dash: [5, 5],
              width: 1.2,
              label: "proved bound",
            },
          ]
        : [],
    );
    return { lines, curves: [...lines, ...bounds], y: axis, caption: measure.caption };
  }, [outcome, name, against, palette, focus]);
}

export function Convergence({ outcome, wide }: { readonly outcome: Outcome; readonly wide?: boolean }): ReactNode {
  const name = useLab(({ view }) => view.measure) ?? "gap";
  const against = useLab(({ view }) => view.against) ?? "iteration";
  const { curves, y, caption } = useConvergenceCurves(outcome, name, against);
  return (
    <Pane
      title="Convergence"
      caption={caption}
      wide={wide}
      low
      keyed
      tools={
        <>
          <Select name="Measure" value={name} options={MEASURES} onChange={(measure) => setView({ measure })} />
          <Select
            name="Horizontal axis"
            value={against}
            options={AGAINST}
            onChange={(value) => setView({ against: value })}
          />
        </>
      }
    >
      {curves.length > 0 ? (
        <History
          outcome={outcome}
          curves={curves}
          x={{ label: AXIS_LABELS[against], whole: against !== "seconds" }}
          y={y}
        />
      ) : (
        <Blank>No method could run on this problem. The results say why.</Blank>
      )}
    </Pane>
  );
}
