import { useEffect, useState } from "react";
import type { Experiment } from "../../../core/experiment/experiment.ts";
import { Pool } from "../../../workers/pool.ts";
import { setPending } from "../../state/pending.ts";

export interface StepSweep {
  /** A question and one analysis of it. */
  readonly experiment: Experiment;
  readonly steps: readonly number[];
}

export interface Samples {
  readonly xs: readonly number[];
  /** NaN where there is no bound. */
  readonly ys: readonly number[];
}

/** The worst case at each step, coarse to fine. The last curve stays until the next has begun. Keep `sweep` steady. */
export function useStepCurve(sweep: StepSweep): Samples {
  const [samples, setSamples] = useState<Samples>({ xs: [], ys: [] });
  const [pool] = useState(() => {
    const made: Pool<"sweep"> = new Pool("sweep", (busy) => setPending(made, busy));
    return made;
  });
  useEffect(() => {
    const { steps } = sweep;
    const experiment = { ...sweep.experiment, sweep: { axes: [{ at: "problem.algorithm.step", values: [...steps] }] } };
    const found = new Map<number, number>();
    pool.request((share) => ({ ...share, experiment }), steps.length, {
      news({ cells, columns }) {
        for (const [row, cell] of cells.entries()) found.set(steps[cell], columns.value?.[row] ?? NaN);
        const xs = steps.filter((step) => found.has(step));
        if (xs.length > 2) setSamples({ xs, ys: xs.map((step) => found.get(step) ?? NaN) });
      },
    });
    return () => pool.cancel();
  }, [pool, sweep]);
  return samples;
}
