import { type ReactNode, useMemo } from "react";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { type Outcome, useFocus } from "../../state/outcome.ts";
import { curveOf, ITERATION } from "../run/curves.ts";
import { History } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";

/** The squared distance to a fixed point beside the Lyapunov function, for one run that has a monitor. */
export function EnergyPane({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const palette = usePalette();
  const focus = useFocus(outcome);
  const run = [focus, ...outcome.runs].find(({ trace }) => trace.columns.energy) ?? focus;
  const alternate = run.plan.values.alternate === true;
  const { curves, y } = useMemo(() => {
    const { energy, distance, distanceBound, iteration: xs } = run.trace.columns;
    const axis = axisFor(
      { label: "squared distance", log: true },
      [energy, distance].map((ys) => ({ run, ys })),
    );
    const lines = [
      {
        ...curveOf(run, energy, axis.domain[0], palette),
        dash: [],
        width: 2.2,
        label: alternate ? "even steps" : "energy",
      },
      { xs, ys: distance, colour: palette.ink, width: 1.2, label: "distance²" },
      ...(distanceBound
        ? [{ xs, ys: distanceBound, colour: palette.muted, width: 1.2, dash: [5, 5], label: "proved bound" }]
        : []),
    ];
    return { curves: lines, y: axis };
  }, [run, alternate, palette]);
  const caption = alternate
    ? "The distance may rise at an odd step. Within the proven range, it falls from each even step to the next."
    : "The distance may bounce. Within the proven range, the energy only falls.";
  return (
    <Pane title="Distance and energy" caption={caption} low>
      <History outcome={outcome} curves={curves} x={ITERATION} y={y} />
    </Pane>
  );
}
