import { max, min } from "d3";
import { type ReactNode, useMemo } from "react";
import { STEP_TYPES } from "../../../core/methods/cylinder/design.ts";
import { Select } from "../../controls/Select.tsx";
import type { Axis } from "../../plot/Axes.tsx";
import { Blank, Pane } from "../../plot/Pane.tsx";
import { type Palette, runDash, usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import { type RunOutcome, useFocus } from "../../state/outcome.ts";
import { History, type HistoryCurve } from "../run/History.tsx";
import { STEP_COLOURS } from "./dots.ts";
import type { Props } from "./use-enclosure.ts";

const MEASURES = {
  residual: { label: "ε", name: "Imbalance ε", log: true, caption: "A straight fall is linear convergence." },
  area: { label: "area", name: "Area", log: true, caption: "The enclosing area, over its dashed lower bound." },
  gap: {
    label: "gap",
    name: "Duality gap",
    log: true,
    caption: "$\\ln\\det K$ is at most this far below its maximum.",
  },
  leverage: {
    label: "largest ξ",
    name: "Leverage",
    log: true,
    caption: "The paper's bounds need this to stay below some $C$.",
  },
  activeSetSize: { label: "points", name: "Points with weight", log: false, caption: "Only a drop lowers it." },
  steps: { label: "steps", name: "Types of step", log: false, caption: "The followed run's steps so far." },
} as const;

type Measure = keyof typeof MEASURES;

const OPTIONS = Object.entries(MEASURES).map(([measure, { name }]) => [measure, name] as const);
/** An epsilon or a gap of 0 is drawn here, at the level of rounding. */
const ROUNDING = 1e-16;

export function curvesOf(
  runs: readonly RunOutcome[],
  focus: RunOutcome,
  measure: Measure,
  palette: Palette,
): HistoryCurve[] {
  const { columns } = focus.trace;
  if (measure === "steps") {
    return STEP_TYPES.filter((type) => columns[`${type}Steps`]?.at(-1)).map((type) => ({
      xs: columns.iteration,
      ys: columns[`${type}Steps`],
      colour: palette[STEP_COLOURS[type]],
      dash: ["add", "drop", "defer"].includes(type) ? [2, 3] : [],
      label: type,
    }));
  }
  const vanishes = measure === "residual" || measure === "gap";
  const curves = runs
    .filter(({ trace }) => trace.columns[measure])
    .map((run) => ({
      run,
      xs: run.trace.columns.iteration,
      ys: run.trace.columns[measure].map((value) => (vanishes ? Math.max(value, ROUNDING) : value)),
      colour: palette.run(run.index),
      dash: runDash(run.index),
      label: runs.length > 1 ? run.plan.name : undefined,
    }));
  if (measure !== "area" || !columns.leastArea) return curves;
  const bound = { xs: columns.iteration, ys: columns.leastArea, dash: [10, 5], width: 1.4 };
  return [...curves, { ...bound, colour: palette.run(focus.index) }];
}

export function axisFor(curves: readonly HistoryCurve[], measure: Measure): Axis {
  const { label, log } = MEASURES[measure];
  const values = curves.flatMap(({ ys }) => Array.from(ys)).filter((value) => value > 0 && value < Infinity);
  const [low, high] = [min(values) ?? 1, max(values) ?? 1];
  if (log && high > 20 * low) return { label, log, domain: [low / 2, 2 * high] };
  return { label, whole: !log, domain: [log ? 0.9 * low : 0, 1.08 * high] };
}

export function Progress({ outcome }: Props): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const [chosen, choose] = usePaneSetting<string>("progress", "residual");
  const measure = Object.hasOwn(MEASURES, chosen) ? (chosen as Measure) : "residual";
  const curves = useMemo(
    () => curvesOf(outcome.runs, focus, measure, palette),
    [outcome.runs, focus, measure, palette],
  );
  const y = useMemo(() => axisFor(curves, measure), [curves, measure]);
  const tools = <Select name="Measure" className="quiet" value={measure} options={OPTIONS} onChange={choose} />;
  return (
    <Pane title="Convergence" caption={MEASURES[measure].caption} tools={tools} low>
      {curves.length > 0 ? (
        <History outcome={outcome} curves={curves} x={{ label: "iteration", whole: true }} y={y} />
      ) : (
        <Blank>No step was taken.</Blank>
      )}
    </Pane>
  );
}
