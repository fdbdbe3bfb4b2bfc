import { flagParam, numberParam, optional, type Values } from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";
import { noiseParams } from "../noise.ts";

export const LINE_SEARCH = "line-search";
export const SUBSPACE_SEARCH = "subspace-search";

type Search = typeof LINE_SEARCH | typeof SUBSPACE_SEARCH;
type Coefficient = "momentum" | "extrapolation";

/** The parameters of the two-step form. `shown` are the coefficients that this method is about. */
export function twoStepParams<const S extends Search = never>(
  searches: Record<S, string>,
  shown: readonly Coefficient[],
) {
  return {
    step: numberParam({
      label: "Step",
      symbol: "\\alpha",
      help: "How far to move along the negative gradient.",
      above: 0,
      varies: true,
      range: ["0.02/L", "6/L"],
      scale: "log",
      words: searches as Record<Search, string>,
    }),
    momentum: numberParam({
      label: "Momentum",
      symbol: "\\beta",
      help: "The share of the last move that is made again.",
      varies: true,
      range: [0, 1.1],
      words: { schedule: "Nesterov's schedule" },
      advanced: !shown.includes("momentum"),
    }),
    extrapolation: numberParam({
      label: "Extrapolation",
      symbol: "\\gamma",
      help: "How far ahead, as a share of the last move, the gradient is taken.",
      varies: true,
      range: [0, 1.1],
      words: { momentum: "Same as momentum" },
      advanced: !shown.includes("extrapolation"),
    }),
    restart: optional(
      numberParam({
        label: "Restart every",
        symbol: "R",
        help: "After this many steps the momentum is forgotten. Left out, it never is.",
        whole: true,
        least: 1,
        range: [1, 100],
        scale: "log",
        advanced: true,
      }),
    ),
    certify: flagParam({
      label: "Certify",
      help: "Prove a rate for this tuning, and follow its Lyapunov function along the run.",
      default: false,
    }),
    ...noiseParams,
    ...curvatureParams,
  };
}

export type TwoStepValues = Values<ReturnType<typeof twoStepParams>>;
