import { numberParam } from "../../params.ts";
import { adaptiveMethod, squaresParam } from "./family.ts";
import { unbiased } from "./state.ts";

export const adam = adaptiveMethod({
  id: "adam",
  name: "Adam",
  idea: "The recent mean of the gradients, divided in each variable by their recent size.",
  source: { authors: "Kingma, Ba", title: "Adam: A Method for Stochastic Optimization" },
  step: 0.001,
  params: {
    beta1: numberParam({
      label: "Memory of gradients",
      symbol: "\\beta_1",
      help: "The share of the mean gradient that is kept at each step.",
      least: 0,
      below: 1,
      default: 0.9,
      range: [0, 0.99],
    }),
    beta2: squaresParam(0.999),
  },
  rescale: {
    line: "Rescale $d_k = \\hat m_k / (\\sqrt{\\hat v_k} + \\varepsilon)$",
    words:
      "$\\hat m_k$ and $\\hat v_k$ are fading means of the gradients and their squares, corrected for starting at 0.",
  },
  memories: ({ beta1, beta2 }) => ({ ofGradients: unbiased(beta1), ofSquares: unbiased(beta2) }),
});
