/** What the methods of this family declare alike. */
import type { Regime } from "../../analysis/conjugate-gradient/guarantees.ts";
import { choiceParam, numberParam, optional } from "../../params.ts";
import { continuous, noConstraints, noSet } from "../needs.ts";
import type { Ending } from "../step.ts";

export const SOURCE = {
  authors: "Das Gupta",
  title: "Advances in Computer-Assisted Design and Analysis of First-Order Optimization Methods and Related Problems",
};

export const lineSearchFamily = {
  family: "Exact line search",
  source: SOURCE,
  kind: "minimize",
  needs: [continuous, noConstraints, noSet],
  stop: { iterations: 1000, tolerance: 1e-8 },
  residual: "the gradient's length",
} as const;

export const VARIANTS = {
  "polak-ribiere": "Polak-Ribière",
  "fletcher-reeves": "Fletcher-Reeves",
  "hestenes-stiefel": "Hestenes-Stiefel",
  "dai-yuan": "Dai-Yuan",
  "conjugate-descent": "Conjugate descent",
  steepest: "Steepest descent",
} as const;

export type Variant = keyof typeof VARIANTS;

export interface Turning {
  readonly variant: Variant;
  readonly restart: number | undefined;
}

export const turningParams = {
  variant: choiceParam({
    label: "Formula",
    help: "How much of the last direction goes into the next.",
    words: VARIANTS,
    default: "polak-ribiere",
  }),
  restart: optional(
    numberParam({
      label: "Restart every",
      symbol: "r",
      help: "Forget the last direction after this many steps. Left out, it never restarts.",
      whole: true,
      least: 1,
      range: [1, 20],
    }),
  ),
};

/** Under an exact search, every formula is one of two. */
export const regimeOf = ({ variant, restart = Infinity }: Turning, q: number, ratio: number): Regime => ({
  formula: variant === "polak-ribiere" || variant === "hestenes-stiefel" ? "polak-ribiere" : "fletcher-reeves",
  restart: variant === "steepest" ? 1 : restart,
  q,
  ratio,
});

/** Why a run cannot go on from a gradient of this length, if it cannot. */
export function endingAt(length: number): Ending | undefined {
  if (length === 0) return { status: "converged", message: "The gradient is exactly 0." };
  return length < Infinity ? undefined : { status: "diverged", message: "the gradient is not finite there" };
}
