import type { Run } from "../run.ts";

export const COST = "Evaluations of the objective, with each gradient counted as n more.";

export const costOf = ({ objective: { evaluations }, x }: Run): number =>
  evaluations.objective + x.length * evaluations.gradient;
