/** What the fixed-point methods declare alike. */
import { etaLimit } from "../../analysis/splitting/regions.ts";
import type { Given } from "../../params.ts";
import { termsOf } from "../../problems/by-terms.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { Term, Terms } from "../../splitting/terms.ts";
import type { PhaseDeclaration } from "../method.ts";
import { continuous, noConstraints } from "../needs.ts";
import type { RunScope } from "../run.ts";
import type { LoopValues } from "./params.ts";

export const splitting = {
  family: "Splitting",
  kind: "minimize",
  needs: [continuous, noConstraints],
  proximal: true,
  byTerms: true,
} as const;

export const TERM_METRICS = {
  violation: "the largest distance from x, or Kx, to an indicator's set",
  psnr: "for a restored picture: its peak signal-to-noise ratio, in decibels",
  setDistance: "how far apart the sets are, if they do not meet",
};

export const fixedPoint = {
  ...splitting,
  stop: { iterations: 1000, tolerance: 1e-8 },
  residual: "the stopping test",
  coverage: "proven to converge",
  relaxationShare: (inertia: number, { alternate }: Given): number => etaLimit(1, inertia, alternate === true),
  series: {
    fixedPointResidual: "|T(w) - w|",
    move: "the last move of the state",
    energy: "the Lyapunov function",
    distance: "the squared distance to the fixed point",
  },
  metrics: {
    residual: "|T(s) - s| at the last state",
    state: "the last state s",
    solutionNorm: "the length of x",
    inertiaLimit: "the inertia below which convergence is proven, at k = 0",
    ...TERM_METRICS,
    lyapunov: "with a monitor: V along the run",
    lyapunovExcess: "with a monitor: the largest rise of V above its promise, as a share of the first V",
    rate: "with the distance monitor: the certified rate",
    rateConstant: "with the other two monitors of a rate: the last theta",
    measured: "with a monitor that has a bound: what it bounds",
    bound: "with such a monitor: the bound",
  },
} as const;

export const OPENING = {
  extrapolate: { line: "$w = s_k + a_k (s_k - s_{k-1})$", words: "Inertia carries on along the last move." },
  pull: { line: "$w \\leftarrow w + \\epsilon_k (u - w)$", words: "The anchor pulls a little of the way towards $u$." },
} as const;

export const relaxPhase = (target: string): PhaseDeclaration => ({
  line: `$s_{k+1} = w + \\lambda_k (${target})$`,
  words: "The state goes towards the map's answer: all the way at $\\lambda = 1$, and twice as far at 2.",
});

/** Leaves out the loop's phases that these parameters never reach. */
export const loopPseudocode = ({ inertia, anchor }: LoopValues): { extrapolate?: null; pull?: null } => ({
  ...(inertia === 0 && { extrapolate: null }),
  ...(anchor === 0 && { pull: null }),
});

export function lackOfProximal(terms: readonly (Term | undefined)[]): string | undefined {
  const term = terms.find((each) => each?.noProximal);
  return term && `needs the proximal map of “${term.name}”, which has none: ${term.noProximal}`;
}

export const proximalTerms = ({ first, blocks }: Terms): (Term | undefined)[] => [
  first,
  ...blocks.map(({ term }) => term),
];

export const NEEDS_DUAL = "cannot take a linear map K or blocks; the methods primal-dual and projective-splitting can";

const isCurved = ({ smooth }: Terms): boolean => smooth !== undefined && smooth.curvature().L > 0;

/** The Lipschitz constant of the smooth term's gradient, as the run takes it. */
export const smoothness = (terms: Terms, scope: RunScope): number => (isCurved(terms) ? scope.L : 0);

export const gradientStep = (problem: MinimizeProblem): Given => ({ step: isCurved(termsOf(problem)) ? "1/L" : 1 });
