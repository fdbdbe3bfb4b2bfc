import { numberParam, optional } from "../params.ts";

/** The parameters with which a run states L and mu itself. The runner reads them into `run.scope`. */
export const curvatureParams = {
  L: optional(
    numberParam({
      label: "Smoothness",
      symbol: "L",
      help: "The largest curvature of the objective. It is derived or estimated if you leave it out.",
      above: 0,
      advanced: true,
    }),
  ),
  mu: optional(
    numberParam({
      label: "Convexity",
      symbol: "\\mu",
      help: "The least curvature of the objective. It is derived, or else 0, if you leave it out.",
      least: 0,
      advanced: true,
    }),
  ),
};
