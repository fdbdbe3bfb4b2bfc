import { useEffect, useState } from "react";
import type { AnalysisSpec } from "../../../core/problems/analysis.ts";
import { Pool } from "../../../workers/pool.ts";
import { setPending } from "../../state/pending.ts";

/** Questions with L = 1 and radius 1, which differ in mu and the horizon. */
export type RateQuestions = readonly (AnalysisSpec & { readonly horizon: number })[];

/** The rate a step of the worst function found, and of the relaxation, by the question's place. */
export type Rates = ReadonlyMap<number, readonly [low: number, high: number]>;

const NONE: Rates = new Map();

/** Keep `questions` steady. */
export function useRateBands(questions: RateQuestions): Rates {
  const [found, setFound] = useState<{ questions: RateQuestions; rates: Rates }>();
  const [pool] = useState(() => {
    const made: Pool<"sweep"> = new Pool("sweep", (busy) => setPending(made, busy));
    return made;
  });
  useEffect(() => {
    if (questions.length === 0) return undefined;
    const experiment = {
      problem: questions[0],
      runs: [{ method: "performance-estimation", params: { maxNodes: 0 } }],
      sweep: { axes: [{ at: "problem", values: [...questions] }] },
    };
    const rates = new Map<number, [number, number]>();
    pool.request((share) => ({ ...share, experiment }), questions.length, {
      news({ cells, columns }) {
        for (const [row, cell] of cells.entries()) {
          const low = (columns["metrics.lowerBound"]?.[row] ?? NaN) ** (1 / questions[cell].horizon);
          rates.set(cell, [low, columns["metrics.perStep"]?.[row] ?? NaN]);
        }
        if (cells.length > 0) setFound({ questions, rates: new Map(rates) });
      },
    });
    return () => pool.cancel();
  }, [pool, questions]);
  return found?.questions === questions ? found.rates : NONE;
}
