import { type ReactNode, useMemo } from "react";
import { Pane } from "../../plot/Pane.tsx";
import { usePalette } from "../../plot/palette.ts";
import type { Outcome, RunOutcome } from "../../state/outcome.ts";
import { History } from "../run/History.tsx";
import { axisFor } from "../run/measures.ts";
import { COST_AXIS, curveByCost, namesOf } from "./by-cost.ts";
import { Escapes } from "./Escapes.tsx";

interface Props {
  readonly outcome: Outcome;
  /** Those of the perturbed method. Memoised. */
  readonly runs: readonly RunOutcome[];
  readonly onSampler: () => void;
}

/** The scale of the draws against cost. */
export function CloudSize({ outcome, runs, onSampler }: Props): ReactNode {
  const palette = usePalette();
  const { curves, y } = useMemo(() => {
    const measured = runs.map((run) => ({ run, ys: run.trace.columns.perturbationSize }));
    const axis = axisFor({ label: "scale σ", log: true }, measured);
    const lines = measured.map(({ run, ys }) => curveByCost(run, ys, axis, palette));
    return { curves: [...lines, ...namesOf(lines)], y: axis };
  }, [runs, palette]);
  return (
    <Pane
      title="Size of the cloud"
      caption="An escape needs $\sigma$ to reach a lower basin."
      low
      tools={
        <button type="button" className="link-button" onClick={onSampler}>
          Show the sampler
        </button>
      }
    >
      <History outcome={outcome} curves={curves} x={COST_AXIS} y={y}>
        <Escapes curves={curves} />
      </History>
    </Pane>
  );
}
