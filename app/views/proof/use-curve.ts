import { useEffect, useState } from "react";
import type { Experiment } from "../../../core/experiment/experiment.ts";
import { Pool } from "../../../workers/pool.ts";
import { setPending } from "../../state/pending.ts";
import { useSteady } from "../run/slice.ts";

export interface CurveSweep {
  /** A question and one analysis of it. */
  readonly experiment: Experiment;
  readonly at: string;
  readonly values: readonly number[];
}

export interface Samples {
  readonly xs: readonly number[];
  /** NaN where there is no bound. */
  readonly ys: readonly number[];
}

const NONE: Samples = { xs: [], ys: [] };

/** The worst case at each value, coarse to fine. The last curve stays until the next has begun. */
export function useCurve(wanted: CurveSweep | undefined): Samples {
  const sweep = useSteady(wanted);
  const [samples, setSamples] = useState(NONE);
  const [pool] = useState(() => {
    const made: Pool<"sweep"> = new Pool("sweep", (busy) => setPending(made, busy));
    return made;
  });
  useEffect(() => {
    if (!sweep) return;
    const { at, values } = sweep;
    const experiment = { ...sweep.experiment, sweep: { axes: [{ at, values: [...values] }] } };
    const found = new Map<number, number>();
    pool.request((share) => ({ ...share, experiment }), values.length, {
      news({ cells, columns }) {
        for (const [row, cell] of cells.entries()) found.set(values[cell], columns.value?.[row] ?? NaN);
        const xs = values.filter((value) => found.has(value));
        if (xs.length >= Math.min(3, values.length)) setSamples({ xs, ys: xs.map((value) => found.get(value) ?? NaN) });
      },
    });
    return () => pool.cancel();
  }, [pool, sweep]);
  return sweep ? samples : NONE;
}
