/** Methods that give each variable a step of its own, by dividing by the size of its past gradients. */
import { numberParam, type Param, type Params, type Values } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod, type Method, type PhaseDeclaration, type Source } from "../method.ts";
import { boxAtMost, continuous, noConstraints } from "../needs.ts";
import { isNoisy, noiseParams, noisyGradientLine } from "../noise.ts";
import type { Run } from "../run.ts";
import { iteration, phase, type Steps, started } from "../step.ts";
import { breakdown } from "../two-step/loop.ts";
import { gradientScene, rescaleScene, stepScene } from "./scenes.ts";
import { AdaptiveState, type AdaptiveValues, type Memories } from "./state.ts";

interface AdaptiveVariant<P extends Params> {
  readonly id: string;
  readonly name: string;
  readonly idea: string;
  readonly source: Source;
  /** The default step. */
  readonly step: number;
  readonly params: P;
  readonly rescale: PhaseDeclaration;
  memories(values: Values<P>): Memories;
}

export const squaresParam = (usual: number): Param<number> =>
  numberParam({
    label: "Memory of squares",
    symbol: "\\beta_2",
    help: "The share of the mean squared gradient that is kept at each step.",
    least: 0,
    below: 1,
    default: usual,
    range: [0, 0.999],
  });

const stepParam = (usual: number): Param<AdaptiveValues["step"]> =>
  numberParam({
    label: "Step",
    symbol: "\\alpha",
    help: "Roughly how far each variable moves at first, whatever its slope.",
    above: 0,
    varies: true,
    default: usual,
    range: [1e-4, 3],
    scale: "log",
  });

const epsilon = numberParam({
  label: "Guard",
  symbol: "\\varepsilon",
  help: "Added to the divisor, so that a vanishing gradient is not blown up.",
  least: 0,
  default: 1e-8,
  range: [1e-12, 1],
  scale: "log",
  advanced: true,
});

function* adapt(
  run: Run<MinimizeProblem>,
  values: AdaptiveValues,
  memories: Memories,
): Steps<"gradient" | "rescale" | "step"> {
  const state = new AdaptiveState(run, values, memories);
  const stepped = iteration("step", () => stepScene(state));
  state.survey();
  yield started();
  while (true) {
    if (!state.differentiate()) return breakdown(run.value ?? NaN);
    if (run.watched) yield phase("gradient", () => gradientScene(state));

    state.rescale();
    if (run.watched) yield phase("rescale", () => rescaleScene(state));

    state.move();
    state.survey();
    yield stepped;
  }
}

export function adaptiveMethod<P extends Params>(variant: AdaptiveVariant<P>): Method {
  const { step, params, rescale, memories, ...described } = variant;
  const declared: Params = { step: stepParam(step), ...params, epsilon, ...noiseParams, ...curvatureParams };
  return defineMethod({
    ...described,
    family: "Adaptive steps",
    kind: "minimize",
    needs: [continuous, noConstraints, boxAtMost],
    params: declared,
    phases: {
      gradient: {
        line: "Gradient $g_k = \\nabla f(x_k)$",
        words: "The way downhill is mostly along the steepest variable, which is seldom the way to the minimum.",
      },
      rescale,
      step: {
        line: "Move $x_{k+1} = x_k - \\alpha d_k$",
        words: "After the rescaling, a variable with a gentle slope moves about as far as one with a steep slope.",
      },
    },
    pseudocode: (values) => (isNoisy(values) ? { gradient: noisyGradientLine("x_k") } : {}),
    metrics: {},
    stop: { iterations: 1000, tolerance: 1e-8 },
    residual: "the gradient's length",
    random: isNoisy,
    iterate: (run, values) => adapt(run, values as unknown as AdaptiveValues, memories(values as Values<P>)),
  });
}
