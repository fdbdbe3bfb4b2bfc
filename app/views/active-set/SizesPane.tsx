import { type ReactNode, useMemo } from "react";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { curveOf, ITERATION } from "../frank-wolfe/charts.tsx";
import { History, type HistoryCurve } from "../run/History.tsx";

/** The size of each run's active set, and of the focused run's hull. */
export function SizesPane({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const palette = usePalette();
  const { trace } = useFocus(outcome);
  const { curves, most } = useMemo(() => {
    const lines: HistoryCurve[] = outcome.runs
      .filter((run) => run.trace.columns.atoms)
      .map((run) => curveOf(run, run.trace.columns.atoms, 0, palette));
    const { iteration: xs, hull: ys } = trace.columns;
    const sizes = outcome.runs.map((run) => run.trace.columns.atoms?.reduce((a, b) => Math.max(a, b), 1) ?? 1);
    return {
      curves: ys ? [...lines, { xs, ys, colour: palette.ink, width: 1.4, label: "the hull C" }] : lines,
      most: Math.max(...sizes),
    };
  }, [outcome, trace, palette]);
  const hull = trace.columns.hull ? " The hull $C$ catches up with it only at a restart." : "";
  return (
    <Pane title="Atoms in use" caption={`The size of the active set $S$.${hull}`} wide low>
      <History
        outcome={outcome}
        curves={curves}
        x={ITERATION}
        y={{ label: "atoms", whole: true, domain: [0, 1.1 * most] }}
      />
    </Pane>
  );
}
