import { useEffect, useState } from "react";
import type { Experiment } from "../../../core/experiment/experiment.ts";
import { Pool } from "../../../workers/pool.ts";
import { setPending } from "../../state/pending.ts";
import { useSteady } from "../run/slice.ts";

/** One metric over the cells of a sweep, with NaN where a cell has none yet. */
export type Metric = (name: string) => number[];

/** Asks all of these questions, with little effort each. The last answers stay until the next have begun. */
export function useBrackets(problems: readonly object[], params: Record<string, number>): Metric {
  const experiment = useSteady({
    problem: problems[0],
    runs: [{ method: "performance-estimation", params }],
    sweep: { axes: [{ at: "problem", values: problems }] },
  } as Experiment & Required<Pick<Experiment, "sweep">>);
  const [found, setFound] = useState<ReadonlyMap<string, number>>(new Map());
  const [pool] = useState(() => {
    const made: Pool<"sweep"> = new Pool("sweep", (busy) => setPending(made, busy));
    return made;
  });
  const count = problems.length;
  useEffect(() => {
    const all = new Map<string, number>();
    pool.request((share) => ({ ...share, experiment }), count, {
      news({ cells, columns }) {
        for (const [name, column] of Object.entries(columns))
          for (const [row, cell] of cells.entries()) all.set(`${name} ${cell}`, column[row]);
        if (cells.length > 0) setFound(new Map(all));
      },
    });
    return () => pool.cancel();
  }, [pool, experiment, count]);
  return (name) => problems.map((_, cell) => found.get(`metrics.${name} ${cell}`) ?? NaN);
}
