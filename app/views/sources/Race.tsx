/** The runs side by side, on log-log axes. */
import { max, min } from "d3";
import { type ReactNode, useMemo } from "react";
import { Select } from "../../controls/Select.tsx";
import type { Axis } from "../../plot/Axes.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { type Palette, usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { type RunOutcome, useFocus } from "../../state/outcome.ts";
import { curveOf } from "../run/curves.ts";
import { History, type HistoryCurve } from "../run/History.tsx";
import type { Props } from "./use-snapshot.ts";

interface Measure {
  readonly name: string;
  readonly column: string;
  readonly label: string;
  readonly caption: string;
  /** Columns of the followed run to draw beside it. */
  readonly beside?: readonly { readonly column: string; readonly label: string; readonly dash?: number[] }[];
}

const ERROR = { column: "error", label: "V − V*" };
const BOUND = { label: "bound", dash: [10, 5] };

const MEASURES: Readonly<Record<string, Measure>> = {
  error: {
    ...ERROR,
    name: "Error",
    caption: "Thin: the followed run, with the best weights on its places.",
    beside: [{ column: "polishedError", label: "polished" }],
  },
  time: { ...ERROR, name: "Error against time", caption: "The same race, by the clock." },
  bound: {
    ...ERROR,
    name: "Error and bound",
    caption: "Dashed: the theorem's bound on the followed run, from the end of its bootstrap.",
    beside: [{ column: "errorBound", ...BOUND }],
  },
  average: {
    name: "Averages and bound",
    column: "averageGap",
    label: "gap",
    caption: "The error of the averaged iterates (primal-dual: their Lagrangian gap), under its dashed bound.",
    beside: [{ column: "averageBound", ...BOUND }],
  },
  gap: { name: "Duality gap", column: "gap", label: "gap", caption: "The value is at most this far above the least." },
  spikes: {
    name: "Spikes",
    column: "spikes",
    label: "spikes",
    caption: "The proximal methods never merge on the way.",
  },
  inner: {
    name: "Inner iterations",
    column: "innerIterations",
    label: "rounds",
    caption: "The weight solver's rounds so far.",
  },
};

/** Relative to the largest value. The reference solution is no more exact. */
const FLOOR = 1e-11;

const has = ({ trace }: RunOutcome, column: string): boolean => trace.columns[column]?.some(Number.isFinite) ?? false;

function chartOf(
  runs: readonly RunOutcome[],
  focus: RunOutcome,
  id: string,
  palette: Palette,
): { curves: HistoryCurve[]; y: Axis } {
  const { column, label, beside = [] } = MEASURES[id];
  const measured = runs.filter((run) => has(run, column));
  const top = max(measured, ({ trace }) => max(trace.columns[column])) || 1;
  const floor = id === "spikes" ? 0 : id === "inner" ? 1 : FLOOR * top;
  const curves = [
    ...measured.map((run) => ({
      ...curveOf(run, run.trace.columns[column], floor, palette),
      ...(id === "time" && { xs: run.trace.columns.seconds.map((seconds) => Math.max(1, 1000 * seconds)) }),
    })),
    ...beside
      .filter((line) => has(focus, line.column))
      .map((line) => ({
        ...curveOf(focus, focus.trace.columns[line.column], floor, palette),
        ...line,
        run: undefined,
        width: 1,
      })),
  ];
  const [low, high] = [
    min(curves, ({ ys }) => min(Array.from(ys))) ?? 1,
    max(curves, ({ ys }) => max(Array.from(ys))) ?? 1,
  ];
  return {
    curves,
    y:
      id === "spikes"
        ? { label, whole: true, domain: [0, high + 1] }
        : { label, log: true, domain: [low / 3, 3 * high] },
  };
}

export function Race({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const { runs } = outcome;
  const [chosen, choose] = usePaneSetting<string>("race", "error");
  const offered = Object.keys(MEASURES).filter((id) =>
    runs.some((run) => has(run, id === "bound" ? "errorBound" : MEASURES[id].column)),
  );
  const id = offered.includes(chosen) ? chosen : (offered[0] ?? "error");
  const { curves, y } = useMemo(() => chartOf(runs, focus, id, palette), [runs, focus, id, palette]);
  const options = offered.map((each) => [each, MEASURES[each].name] as const);
  const tools = options.length > 0 && (
    <Select name="Measure" className="quiet" value={id} options={options} onChange={choose} />
  );
  return (
    <Pane title="Convergence" caption={MEASURES[id].caption} tools={tools} low>
      {curves.length > 0 ? (
        <History
          outcome={outcome}
          curves={curves}
          x={{ label: id === "time" ? "milliseconds" : "iteration", log: true }}
          y={y}
        />
      ) : (
        <Blank>No step was taken.</Blank>
      )}
    </Pane>
  );
}
