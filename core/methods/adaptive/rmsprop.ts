import { adaptiveMethod, squaresParam } from "./family.ts";
import { fading, LATEST } from "./state.ts";

export const rmsprop = adaptiveMethod({
  id: "rmsprop",
  name: "RMSProp",
  idea: "The gradient, divided in each variable by its recent size.",
  source: {
    authors: "Tieleman, Hinton",
    title: "Lecture 6.5, rmsprop: Divide the gradient by a running average of its recent magnitude",
  },
  step: 0.001,
  params: { beta2: squaresParam(0.9) },
  rescale: {
    line: "Rescale $d_k = g_k / (\\sqrt{v_k} + \\varepsilon)$",
    words: "$v_k$ is a fading mean of the squared gradients, entry by entry, so old slopes are forgotten.",
  },
  memories: ({ beta2 }) => ({ ofGradients: LATEST, ofSquares: fading(beta2) }),
});
