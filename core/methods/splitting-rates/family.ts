import type { Source } from "../method.ts";

/** What the three analyses declare alike. Each is done in one step. */
export const ANALYSIS = {
  family: "Proofs",
  kind: "analysis",
  needs: [],
  params: {},
  stop: { iterations: Infinity, tolerance: 0 },
  tick: "step",
} as const;

export const TUNING_METRICS = {
  step: "the step that was given or found",
  relaxation: "the relaxation that was given or found",
};

export const DOUGLAS_RACHFORD_PAPER: Source = {
  authors: "Seidman, Fazlyab, Preciado, Pappas",
  title: "A Control-Theoretic Approach to Analysis and Parameter Selection of Douglas-Rachford Splitting",
};

export const THREE_OPERATOR_PAPER: Source = {
  authors: "Wang, Fazlyab, Chen, Preciado",
  title: "Robust Convergence Analysis of Three-Operator Splitting",
};
