import { adaptiveMethod } from "./family.ts";
import { LATEST, WHOLE_SUM } from "./state.ts";

export const adagrad = adaptiveMethod({
  id: "adagrad",
  name: "AdaGrad",
  idea: "Each variable's step shrinks with all the slope that it has met so far.",
  source: {
    authors: "Duchi, Hazan, Singer",
    title: "Adaptive Subgradient Methods for Online Learning and Stochastic Optimization",
  },
  step: 0.01,
  params: {},
  rescale: {
    line: "Rescale $d_k = g_k / (\\sqrt{v_k} + \\varepsilon)$",
    words: "$v_k$ sums the squares of all the gradients so far, entry by entry, so the divisor can only grow.",
  },
  memories: () => ({ ofGradients: LATEST, ofSquares: WHOLE_SUM }),
});
