/** The data behind a fit, if an experiment is one. */
import type { Legend } from "../../../core/data/legend.ts";
import type { Rows } from "../../../core/functions/matrices.ts";
import { useLab } from "../../state/lab.ts";
import type { Outcome } from "../../state/outcome.ts";

export interface Fitted {
  readonly legend: Legend;
  readonly A: Rows;
  readonly targets: readonly number[];
  readonly classifies: boolean;
}

export function fittedOf({ plan: { problem } }: Outcome): Fitted | undefined {
  const legend = useLab.getState().view.data;
  if (!legend || ![0, 1].includes(problem.dimension - legend.features.length)) return undefined;
  const { objective } = problem.spec;
  for (const term of typeof objective !== "string" && objective.type === "sum" ? objective.terms : [objective]) {
    if (typeof term === "string" || !("A" in term) || !term.A || "type" in term.A) continue;
    if (term.type === "logistic") return { legend, A: term.A, targets: term.y, classifies: true };
    if (term.type === "least-squares" && typeof term.b !== "string")
      return { legend, A: term.A, targets: term.b, classifies: false };
  }
  return undefined;
}

export interface FitProps {
  readonly fitted: Fitted;
  /** The iterate on show, and the run's last, which sets the scales. */
  readonly x: Float64Array;
  readonly last: Float64Array;
  readonly run: number;
}
