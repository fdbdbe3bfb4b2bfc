/** What the methods on measures declare alike. */
import { choiceParam, numberParam, type Values } from "../../params.ts";
import type { SourcesProblem } from "../../problems/sources.ts";
import type { Need } from "../needs.ts";

export const squaredTerm: Need<SourcesProblem> = {
  name: "the squared data term",
  lack: ({ dataTerm }) =>
    dataTerm === "l1" ? "needs a smooth data term, and l1 is not; Primal-dual on measures takes it" : undefined,
};

export const sharedParams = {
  accuracy: numberParam({
    label: "Accuracy",
    symbol: "\\epsilon_k",
    help: "How deep a dip may be left unfilled, relative to the weight times any first step. It sets the pace more than the method does.",
    above: 0,
    varies: true,
    range: [1e-6, 1],
    scale: "log",
    default: "0.5/(1+0.2*(k+1))^1.4",
  }),
  mergeRadius: numberParam({
    label: "Merge radius",
    help: "Spikes this close are joined if the fit does not suffer. 0 turns merging off.",
    least: 0,
    range: [0, 0.1],
    default: 0.02,
    advanced: true,
  }),
};

const solverParams = {
  innerTolerance: numberParam({
    label: "Inner tolerance",
    symbol: "\\kappa",
    help: "The error allowed in the weights, as a share of the accuracy.",
    above: 0,
    range: [1e-4, 1],
    scale: "log",
    default: 0.1,
    advanced: true,
  }),
  weightSolver: choiceParam({
    label: "Weight solver",
    help: "How the weights are found once the places are fixed. The paper uses the last two; the active-set method is ours.",
    words: {
      "active-set": "Active set",
      "forward-backward": "Forward-backward",
      "semismooth-newton": "Semismooth Newton",
    },
    default: "active-set",
    advanced: true,
  }),
};

export const commonParams = { ...sharedParams, ...solverParams };

export const proximalParams = {
  ...commonParams,
  bootstrap: numberParam({
    label: "Bootstrap",
    help: "For this many iterations a step inserts one spike at most. The bounds count from their end.",
    whole: true,
    least: 0,
    range: [0, 30],
    default: 10,
    advanced: true,
  }),
};

export type CommonValues = Values<typeof commonParams>;
export type ProximalValues = Values<typeof proximalParams>;

export const family = {
  family: "Point sources",
  source: { authors: "Valkonen", title: "Proximal methods for point source localisation" },
  kind: "sources",
  metrics: {
    spikes: "the number of spikes in the merged answer",
    mass: "the sum of the sizes of their weights",
    centroid: "their mean place, weighted by size",
    fitted: "the readings that they would give",
    certificate: "the peak of -A*y over alpha, which is at most 1 at a solution",
    polishedValue: "the value with the best weights on the same places, for the squared term",
    lowerBound: "a lower bound on the least value, by duality, from before the merge",
    gap: "the value less the lower bound",
    L: "the constant in |A mu|^2 <= L |mu|_D^2",
    insertions: "the spikes inserted in the whole run",
    innerIterations: "the rounds of the weight solver in the whole run",
  },
  series: {
    error: "value less the least value",
    polishedError: "error with the best weights",
    errorBound: "bound on the error",
    averageGap: "gap of the averages",
    averageBound: "bound on the gap of the averages",
    gap: "duality gap",
    spikes: "spikes",
    innerIterations: "rounds of the weight solver",
  },
  stop: { iterations: 200, tolerance: 0 },
  residual: "the duality gap",
} as const;
