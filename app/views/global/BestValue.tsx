import { type ReactNode, useMemo } from "react";
import { Select } from "../../controls/Select.tsx";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import { setView, useLab } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";
import { History } from "../run/History.tsx";
import { axisFor, measureOf } from "../run/measures.ts";
import { COST_AXIS, curveByCost, namesOf } from "./by-cost.ts";
import { Escapes } from "./Escapes.tsx";

const MEASURES = [
  ["value", "Value"],
  ["gap", "Gap"],
] as const;

/** Each run's best value against its cost, with the escapes marked. */
export function BestValue({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const palette = usePalette();
  const name = useLab(({ view }) => view.measure) === "gap" ? "gap" : "value";
  const { curves, y } = useMemo(() => {
    const measure = measureOf(outcome, name);
    const measured = outcome.runs.filter((run) => run.lastTick >= 0).map((run) => ({ run, ys: measure.of(run) }));
    const axis = axisFor(measure, measured);
    const lines = measured.map(({ run, ys }) => curveByCost(run, ys, axis, palette));
    return { curves: [...lines, ...namesOf(lines)], y: axis };
  }, [outcome, name, palette]);
  return (
    <Pane
      title="Best value"
      caption="A ring is an escape: a draw beat the descent."
      low
      tools={<Select name="Measure" value={name} options={MEASURES} onChange={(measure) => setView({ measure })} />}
    >
      <History outcome={outcome} curves={curves} x={COST_AXIS} y={y}>
        <Escapes curves={curves} />
      </History>
    </Pane>
  );
}
