import { type ReactNode, useMemo } from "react";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Outcome, type RunOutcome, useFocus } from "../../state/outcome.ts";
import { History, type HistoryCurve } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";

const isExterior = ({ trace }: RunOutcome): boolean => trace.columns.outside !== undefined;

export const hasRounds = ({ runs }: Outcome): boolean => runs.some(isExterior);

/** The rounds of the focused exterior-point run, or else of the first. */
export function RoundsPane({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const run = [focus, ...outcome.runs].find(isExterior) ?? focus;
  const { curves, y } = useMemo(() => {
    const { iteration: xs, outside, disagreement, penalty } = run.trace.columns;
    const axis = axisFor(
      { label: "size", log: true },
      [outside, disagreement, penalty].map((ys) => ({ run, ys })),
    );
    const floored = (ys: Float64Array): Float64Array => ys.map((value) => Math.max(value, axis.domain[0]));
    const lines: HistoryCurve[] = [
      { run, xs, ys: floored(outside), colour: palette.run(run.index), label: "y to the set" },
      { xs, ys: penalty, colour: palette.ink, width: 1.2, label: "penalty ρ" },
      { xs, ys: floored(disagreement), colour: palette.muted, width: 1, label: "x to y" },
    ];
    return { curves: lines, y: axis };
  }, [run, palette]);
  return (
    <Pane title="Rounds" caption="Each tooth is a round. When $x$ meets $y$, $\rho$ steps down." low>
      <History outcome={outcome} curves={curves} x={{ label: "iteration", whole: true }} y={y} />
    </Pane>
  );
}
