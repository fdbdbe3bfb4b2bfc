/** Problem (2.23) of Das Gupta: among the proofs of a worst case, the one whose weights have the least sum. */
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { algebra } from "../estimation/model.ts";
import type { Work } from "../search/branch-and-bound.ts";
import type { Family } from "./family.ts";
import { evaluate, maximised } from "./local.ts";

export interface SparseProof {
  /** The weight of the inequality from sample i to sample j, with the optimum last. One that is not used is 0. */
  readonly weights: readonly (readonly number[])[];
  readonly multiplierSum: number;
  readonly inequalitiesUsed: number;
  readonly slackRank: number;
}

declare module "../../methods/run.ts" {
  interface RunDetails {
    sparseProof: SparseProof;
  }
}

/** Relative to the worst case. Loosening every inequality by this much charges as much for each unit of weight. */
const CHARGE = 1e-3;
/** Relative to the largest weight or eigenvalue. */
const NEGLIGIBLE = 1e-4;

function significant(numbers: readonly number[]): number[] {
  const floor = NEGLIGIBLE * numbers.reduce((a, b) => Math.max(a, b));
  return numbers.map((entry) => (entry > floor ? entry : 0));
}

export function* sparseProofAt(family: Family, point: readonly number[]): Work<SparseProof | undefined> {
  const tight = yield* evaluate(family, point);
  if (!tight) return undefined;
  const { model, scales, value } = tight;
  // The thesis states its inequalities for f - q |x|^2 / 2, which is 1 - q times the model's function.
  const unit = 1 - family.q;
  const conditions = model.conditions.map(({ kind, form }) => ({
    form: kind === "pair" ? { ...form, constant: (CHARGE * value) / unit } : form,
  }));
  const found = yield* maximised({ ...model, conditions }, scales);
  if (!found) return undefined;
  const ofPairs = found.multipliers.map((weight, c) => (model.conditions[c].kind === "pair" ? weight / unit : 0));
  const used = significant(ofPairs);
  const weights = model.samples.map(() => model.samples.map(() => 0));
  for (const [c, { kind, i, j }] of model.conditions.entries()) if (kind === "pair") weights[i][j] = used[c];
  const negated = algebra.sum(conditions.map(({ form }, c) => [-found.multipliers[c], form] as const));
  const slack = new EigenvalueDecomposition(new Matrix(algebra.matrixOf(negated, model.vectors)), {
    assumeSymmetric: true,
  });
  return {
    weights,
    multiplierSum: ofPairs.reduce((sum, weight) => sum + weight),
    inequalitiesUsed: used.filter(Boolean).length,
    slackRank: significant(slack.realEigenvalues).filter(Boolean).length,
  };
}
