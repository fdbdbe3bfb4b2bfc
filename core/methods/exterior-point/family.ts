/** What the methods for sparse and low-rank problems share. */
import type { Vector } from "../../linalg/vector.ts";
import { numberParam, type Param } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { hasL1 } from "../../problems/split.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import type { Source } from "../method.ts";
import { continuous, type Need, noConstraints } from "../needs.ts";
import type { Run } from "../run.ts";

export const FAMILY = "Sparse and low-rank";

export const THESIS: Source = {
  authors: "Das Gupta",
  title: "Advances in Computer-Assisted Design and Analysis of First-Order Optimization Methods and Related Problems",
};

export const shared = { family: FAMILY, kind: "minimize", nonconvex: true, proximal: true } as const;

const smooth: Need<MinimizeProblem> = {
  name: "a smooth objective",
  lack: (problem) => (hasL1(problem) ? "needs a smooth objective, and this has an l1 term" : undefined),
};

export const projectable: Need<MinimizeProblem> = {
  name: "a set with a projection",
  lack: ({ set }) => (set?.project ? undefined : set ? "cannot project onto this set" : "needs a set to project onto"),
};

export const needing = (...more: Need<MinimizeProblem>[]): Need<MinimizeProblem>[] => [
  continuous,
  noConstraints,
  ...more,
  smooth,
];

export const stepParam = (usual: string, help: string): Param<number> =>
  numberParam({
    label: "Step",
    symbol: "\\gamma",
    help,
    default: usual,
    above: 0,
    range: ["0.01/L", "10/L"],
    scale: "log",
  });

/** The set of a problem that has met the method's needs. */
export const setOf = ({ set }: MinimizeProblem): FeasibleSet => set as FeasibleSet;

/** A projection for one run alone, since it may learn from each call. */
export function projectionOf(problem: MinimizeProblem): (x: Vector) => void {
  const set = setOf(problem);
  return set.projector?.() ?? ((x) => set.project?.(x));
}

export const SCORES = {
  explainedVariance: "On a factor model: the trace of X over that of Sigma - diag(d).",
  minEigenvalue: "On a factor model: the least eigenvalue of Sigma - diag(d).",
};

/** What the set and the preset have to say of the answer. */
export const scoresOf = ({ problem, x }: Run): Record<string, number> => ({
  ...problem.set?.metrics?.(x),
  ...problem.truth?.scores(x),
});
