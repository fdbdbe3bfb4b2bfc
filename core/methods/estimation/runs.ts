/** `fixed-step` and `optimized-gradient` as methods that run on a problem. */
import { listOf, number } from "../../fields.ts";
import { norm, scale, shifted, zeros } from "../../linalg/vector.ts";
import { counted } from "../../numerals.ts";
import { dataParam, type Param } from "../../params.ts";
import { ExperimentError } from "../../refusal.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import { continuous, noConstraints, noSet } from "../needs.ts";
import type { Run } from "../run.ts";
import { arrow } from "../scene.ts";
import { iteration, phase, type Steps, started } from "../step.ts";
import { breakdown } from "../two-step/loop.ts";
import { SOURCE } from "./analysis.ts";
import { optimizedStepper, type Stepper, tableStepper } from "./steppers.ts";

const THREE_GRADIENT_STEPS = [[1], [0, 1], [0, 0, 1]];

const table = dataParam(listOf(listOf(number, "numbers"), "rows"), {
  label: "Steps",
  symbol: "h",
  help: "Row i weighs the first i gradients in step i, in units of 1/L.",
  default: THREE_GRADIENT_STEPS,
});

const rows: Param<number[][]> = {
  ...table,
  check(given, path) {
    table.check(given, path);
    for (const [i, { length }] of (given as number[][]).entries()) {
      if (length === i + 1) continue;
      const reason = `has ${counted(length, "entry", "entries")}, but step ${i + 1} needs one for each of its ${counted(i + 1, "gradient")}`;
      throw new ExperimentError(`${path}.${i}`, reason);
    }
  },
};

const family = {
  family: "Gradient and momentum",
  kind: "minimize",
  needs: [continuous, noConstraints, noSet],
  metrics: {},
  residual: "the gradient's length",
} as const;

const gradientPhase = { line: "Gradient $g_k = \\nabla f(x_k)$", words: "The gradient points uphill." };

function* stepping(run: Run, stepper: Stepper, steps = Infinity): Steps<"gradient" | "step"> {
  const { x, objective, scope } = run;
  const [gradient, from] = [zeros(x.length), zeros(x.length)];
  const downhill = () => arrow(from, shifted(from, -1 / scope.L, gradient), { label: "−g/L", tone: "gradient" });
  const stepped = iteration("step", () => ({
    marks: [downhill(), arrow(from, x, { tone: "ink" })],
    numbers: { "x_{k+1}": x, "f(x_{k+1})": run.problem.objective.value(x) },
  }));
  yield started();
  while (run.k < steps) {
    const value = objective.gradient(x, gradient);
    run.residual = norm(gradient);
    if (!Number.isFinite(value + run.residual)) return breakdown(value);
    from.set(x);
    if (run.watched) yield phase("gradient", () => ({ marks: [downhill()], numbers: { x_k: x, g_k: gradient } }));
    stepper(x, scale(gradient.slice(), 1 / scope.L));
    yield stepped;
  }
  return { status: "limit", message: `Took the table's ${counted(steps, "step")}.` };
}

export const fixedStep = defineMethod({
  ...family,
  id: "fixed-step",
  name: "Table of steps",
  idea: "Each step mixes all the gradients so far, with weights that are fixed beforehand.",
  source: SOURCE,
  params: { rows, L: curvatureParams.L },
  algorithm: { params: { rows }, example: { rows: THREE_GRADIENT_STEPS } },
  phases: {
    gradient: gradientPhase,
    step: {
      line: "Step $x_{k+1} = x_k - \\frac1L \\sum_{j \\le k} h_{k+1,j}\\, g_j$",
      words: "The next row of the table weighs every gradient so far.",
    },
  },
  stop: { iterations: 1000, tolerance: 0 },
  iterate: (run, values) => stepping(run, tableStepper(values.rows), values.rows.length),
});

export const optimizedGradient = defineMethod({
  ...family,
  id: "optimized-gradient",
  name: "Optimized gradient",
  idea: "The momentum method with the least worst case after a given number of steps.",
  source: { authors: "Kim, Fessler", title: "Optimized first-order methods for smooth convex minimization" },
  params: { L: curvatureParams.L },
  algorithm: { params: {} },
  phases: {
    gradient: gradientPhase,
    step: {
      line: "Step $z_{k+1} = x_k - g_k/L$, $x_{k+1} = z_{k+1} + \\frac{\\theta_k - 1}{\\theta_{k+1}} (z_{k+1} - z_k) - \\frac{\\theta_k}{\\theta_{k+1}} g_k/L$",
      words: "A gradient step, Nesterov's momentum, and then nearly the same gradient step again.",
    },
  },
  stop: { iterations: 100, tolerance: 1e-8 },
  iterate: (run) => stepping(run, optimizedStepper(run.stop.iterations)),
});
