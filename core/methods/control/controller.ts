import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import { controlLoop, loopFamily } from "./loop.ts";
import { controllerParams, SOURCE } from "./params.ts";

export const controller = defineMethod({
  ...loopFamily,
  id: "controller",
  name: "Linear controller",
  idea: "Any linear method, written as a controller in a feedback loop with the gradient.",
  source: SOURCE,
  params: { ...controllerParams, L: curvatureParams.L },
  tunings: { "A heavy ball": { A: [[0.6]], B: [-1], C: [0.6], D: -1 } },
  algorithm: { params: controllerParams, example: { A: [[0.4]], B: [-1], C: [0.3], D: -1.3 } },
  metrics: {},
  iterate: (run, { A, B, C, D }) => controlLoop(run, { A, B, C, D }),
});
