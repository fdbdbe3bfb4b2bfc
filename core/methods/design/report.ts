/** What both ways to the optimal steps take and tell. */
import { type Family, momentumForm, pointOf, type Table } from "../../analysis/design/family.ts";
import { type SparseProof, sparseProofAt } from "../../analysis/design/sparse-proof.ts";
import type { Work } from "../../analysis/search/branch-and-bound.ts";
import { flagParam, numberParam } from "../../params.ts";
import type { AnalysisProblem } from "../../problems/analysis.ts";
import type { Run } from "../run.ts";

export const designParams = {
  stages: numberParam({
    label: "Stages",
    help: "1 evaluates a sensible method, 2 descends to a local minimum, and 3 searches the whole box.",
    whole: true,
    least: 1,
    most: 3,
    range: [1, 3],
    words: { auto: "Automatic" },
    default: "auto",
  }),
  proof: flagParam({
    label: "Shortest proof",
    help: "Also find the proof whose weights have the least sum. It uses few inequalities.",
    default: false,
  }),
};

export const designMetrics = {
  rows: "the best table of steps that was found, as `fixed-step` takes it",
  lowerBound: "no table does better; from a search it is in floating point, and holds within the box",
  upperBound: "the worst case of this table",
  gap: "1 - lowerBound/upperBound, which is 0 for a convex program",
  nodes: "the boxes that a search bounded, of which a convex program needs none",
  longestStep: "the longest step along the newest gradient, not in units of 1/L",
  momentum: "with momentum: the table's momentum at each step",
  correction: "with momentum: the share of the gradient step that is taken again",
  multiplierSum: "with `proof`: the least sum of a proof's weights",
  inequalitiesUsed: "with `proof`: how many inequalities that proof uses",
  slackRank: "with `proof`: the rank of the matrix that it leaves over",
};

export function tableMetrics(family: Family, rows: Table, L: number, sparse?: SparseProof): Record<string, unknown> {
  const { weights: _, ...counts } = sparse ?? {};
  const longestStep = rows.length > 0 ? Math.max(...rows.map((row, i) => row[i])) / L : 0;
  return { rows, longestStep, ...(family.momentum && momentumForm(rows)), ...counts };
}

export function* shortestProof(run: Run<AnalysisProblem>, family: Family, rows: Table): Work<SparseProof | undefined> {
  const sparse = yield* sparseProofAt(family, pointOf(family, rows));
  if (!sparse) run.warn("The solver stalled on the shortest proof, so there is none to show.");
  return sparse;
}
