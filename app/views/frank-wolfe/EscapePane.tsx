/** The value or the gap along perturbed runs, with a ring wherever a trial point won. */
import { type ReactNode, useMemo } from "react";
import { Select } from "../../controls/Select.tsx";
import { pixelsOf, useArea } from "../../plot/area.ts";
import { SvgLayer } from "../../plot/layers.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { usePaneSetting } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";
import { curveOf, ITERATION } from "../run/curves.ts";
import { History, type HistoryCurve } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";

const SHOWN = [
  ["value", "Value"],
  ["gap", "Gap"],
] as const;

const CAPTIONS = {
  value: "A ring is an escape: a trial point beat the step.",
  gap: "The gap falls to 0 at a stationary point, and may leap at an escape (a ring).",
};

const MOST_RINGS = 200;

function Rings({ curves }: { readonly curves: readonly HistoryCurve[] }): ReactNode {
  const area = useArea();
  const rings = curves.flatMap(({ run, xs, ys }) =>
    Array.from(run?.trace.columns.escapes ?? [], (count, row) => {
      const rose = row > 0 && count > (run?.trace.columns.escapes[row - 1] ?? Infinity);
      return rose ? pixelsOf(area, xs[row], ys[row]) : undefined;
    })
      .filter((at) => at !== undefined)
      .slice(0, MOST_RINGS),
  );
  return (
    <SvgLayer spill>
      {rings.map(([left, top], i) => (
        <circle key={i} cx={left} cy={top} r={7} fill="none" stroke="var(--good)" strokeWidth={1.8} />
      ))}
    </SvgLayer>
  );
}

export function EscapePane({ outcome, low }: { readonly outcome: Outcome; readonly low?: boolean }): ReactNode {
  const palette = usePalette();
  const [chosen, choose] = usePaneSetting<string>("escapes", outcome.plan.problem.dimension > 2 ? "gap" : "value");
  const shown = chosen === "gap" ? "gap" : "value";
  const { curves, y } = useMemo(() => {
    const measured = outcome.runs
      .filter((run) => run.lastTick >= 0)
      .map((run) => ({ run, ys: run.trace.columns[shown === "gap" ? "residual" : "value"] }));
    const axis = axisFor({ label: shown === "gap" ? "gap" : "value f", log: false }, measured);
    const lines = measured.map(({ run, ys }) => curveOf(run, ys, -Infinity, palette));
    const bounded = measured.find(({ run }) => run.trace.columns.escapes && run.trace.columns.gapBound)?.run;
    if (shown !== "gap" || !bounded) return { curves: lines, y: axis };
    const { iteration: xs, gapBound: ys } = bounded.trace.columns;
    const bound = { xs, ys, colour: palette.ink, dash: [5, 5], width: 1.2, label: "bound on the least" };
    const top = Math.max(axis.domain[1], Math.min(1.5 * ys[ys.length - 1], 10 * axis.domain[1]));
    return { curves: [...lines, bound], y: { ...axis, domain: [-0.04 * top, top] as const } };
  }, [outcome, shown, palette]);
  return (
    <Pane
      title="Escapes"
      caption={CAPTIONS[shown]}
      low={low}
      tools={<Select name="Measure" value={shown} options={SHOWN} onChange={choose} />}
    >
      <History outcome={outcome} curves={curves} x={ITERATION} y={y}>
        <Rings curves={curves} />
      </History>
    </Pane>
  );
}
