import { type ReactNode, useMemo } from "react";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { curveOf, ITERATION } from "../run/curves.ts";
import { History, type HistoryCurve } from "../run/History.tsx";

/** The size of the focused run's active set, and of its hull. */
export function SizesPane({ outcome, tools }: { readonly outcome: Outcome; readonly tools: ReactNode }): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const { iteration: xs, atoms, hull } = focus.trace.columns;
  const curves = useMemo((): HistoryCurve[] => {
    const own = atoms ? [{ ...curveOf(focus, atoms, 0, palette), label: "set S" }] : [];
    return hull ? [...own, { xs, ys: hull, colour: palette.ink, width: 1.4, label: "hull C" }] : own;
  }, [focus, xs, atoms, hull, palette]);
  const most = atoms?.reduce((a, b) => Math.max(a, b), 1) ?? 1;
  const caption = hull
    ? "The hull $C$ catches up with $S$ only at a restart."
    : "It grows by one at most, and shrinks at a drop.";
  return (
    <Pane title="Active set" caption={caption} tools={tools} low>
      <History
        outcome={outcome}
        curves={curves}
        x={ITERATION}
        y={{ label: "atoms", whole: true, domain: [0, 1.1 * most] }}
      />
    </Pane>
  );
}
