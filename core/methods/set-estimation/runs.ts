/** `generalized-frank-wolfe` and `epismooth-gradient` as methods that run on a problem. */
import { weightOnStart } from "../../analysis/sets/frank-wolfe-model.ts";
import { weightsOfSteps } from "../../analysis/sets/frank-wolfe-steps.ts";
import { addScaled, combine, dot, norm, scale, type Vector, zeros } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import { numberParam, optional } from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";
import { tableStepper } from "../estimation/steppers.ts";
import { onASet, PHASES } from "../frank-wolfe/loop.ts";
import { defineMethod } from "../method.ts";
import { continuous, noConstraints, noSet } from "../needs.ts";
import { arrow, atoms, point } from "../scene.ts";
import { type Ending, iteration, phase, started } from "../step.ts";
import { breakdown } from "../two-step/loop.ts";
import { SOURCE } from "./family.ts";
import { lengthOf, orList, stepAt, triangleParam } from "./steps.ts";

export const tookAll = (count: number): Ending => ({
  status: "limit",
  message: `Took the ${counted(count, "step")} given.`,
});

const USUAL_WEIGHTS = weightsOfSteps([1, 0.5, 0.5]);

const vertexWeights = triangleParam(
  {
    label: "Weights",
    symbol: "W",
    help: "Row k weighs the first k vertices in the next iterate. What it lacks of 1 stays on the start.",
    default: USUAL_WEIGHTS,
  },
  (row) => {
    const sum = row.reduce((total, weight) => total + weight);
    if (row.some((weight) => weight < 0)) return "has a negative weight, which could leave the set";
    return sum > 1 + 1e-12 ? `adds up to ${numeral(sum, 14)}, but may be 1 at most` : undefined;
  },
);

export const generalizedFrankWolfe = defineMethod({
  ...onASet,
  id: "generalized-frank-wolfe",
  name: "Table of vertex weights",
  idea: "Each iterate mixes the start and all the vertices so far, with weights that are fixed beforehand.",
  source: SOURCE,
  params: { vertexWeights },
  algorithm: { classes: ["constrained"], params: { vertexWeights }, example: { vertexWeights: USUAL_WEIGHTS } },
  phases: {
    oracle: PHASES.oracle,
    move: {
      line: "Mix $x_{k+1} = x_0 + \\sum_{i \\le k} W_{ki}\\,(v_i - x_0)$",
      words: "The next row of the table weighs every vertex so far.",
    },
  },
  metrics: { gap: "the Frank-Wolfe gap at x, which for a convex f is at least f(x) - f*" },
  stop: { iterations: 1000, tolerance: 0 },
  *iterate(run, values) {
    const { x, objective, problem } = run;
    const [gradient, vertices] = [zeros(x.length), [x.slice()] as Vector[]];
    function ask(): number {
      const value = objective.gradient(x, gradient);
      const vertex = zeros(x.length);
      if (Number.isFinite(value + norm(gradient))) problem.set?.lowest(gradient, vertex);
      vertices.push(vertex);
      run.residual = dot(gradient, x) - dot(gradient, vertex);
      return value;
    }
    let value = ask();
    run.metrics = () => ({ gap: run.residual });
    yield started();
    for (const [k, row] of values.vertexWeights.entries()) {
      if (!Number.isFinite(value + run.residual)) return breakdown(value);
      if (run.watched)
        yield phase("oracle", () => ({ marks: [point(vertices[k + 1], { label: "v" })], numbers: { g: gradient } }));
      const weights = [weightOnStart(row), ...row];
      x.fill(0);
      for (const [i, weight] of weights.entries()) addScaled(x, weight, vertices[i]);
      value = ask();
      yield iteration("move", () => ({ marks: [atoms(vertices.slice(0, -1), weights)], numbers: { "x_{k+1}": x } }));
    }
    return tookAll(values.vertexWeights.length);
  },
});

const epismoothParams = {
  step: orList(
    numberParam({
      label: "Step",
      symbol: "\\alpha",
      help: "How far to go along the shortened gradient: a number, a formula in k, or a list.",
      least: 0,
      varies: true,
      range: ["0.05/L", "2/L"],
      default: "1/L",
    }),
  ),
  rows: optional(
    triangleParam({
      label: "Table",
      symbol: "h",
      help: "In place of the step: row i weighs the first i shortened gradients, in units of 1/L.",
      advanced: true,
    }),
  ),
};

export const epismoothGradient = defineMethod({
  id: "epismooth-gradient",
  name: "Epismooth gradient",
  family: "Gradient and momentum",
  idea: "Step along the flat part of the graph's unit normal, which stays short even where the graph is vertical.",
  source: SOURCE,
  kind: "minimize",
  needs: [continuous, noConstraints, noSet],
  params: {
    ...epismoothParams,
    L: {
      ...curvatureParams.L,
      help: "A ball of radius 1/L rolls freely inside the epigraph. The largest curvature will do.",
    },
  },
  algorithm: { classes: ["epismooth"], params: epismoothParams },
  phases: {
    gradient: {
      line: "Shorten $b_k = g_k / \\sqrt{1 + \\|g_k\\|^2}$",
      words: "This is the graph's unit normal, seen from above. Its length is below 1 however steep $f$ is.",
    },
    step: {
      line: "Step $x_{k+1} = x_k - \\alpha_k b_k$",
      words: "A step of $1/L$ ends under the centre of the rolling ball.",
    },
  },
  metrics: {},
  residual: "the gradient's length",
  stop: { iterations: 1000, tolerance: 1e-8 },
  *iterate(run, { step, rows }) {
    const { x, objective } = run;
    const [b, from, downhill] = [zeros(x.length), zeros(x.length), zeros(x.length)];
    const [byTable, count] = [rows && tableStepper(rows), rows?.length ?? lengthOf(step)];
    const stepped = iteration("step", () => ({ marks: [arrow(from, x, { tone: "ink" })], numbers: { "x_{k+1}": x } }));
    const shortened = phase("gradient", () => ({
      marks: [arrow(x, combine(downhill, 1, x, -1, b), { label: "−b", tone: "gradient" })],
      numbers: { x_k: x, b_k: b },
    }));
    yield started();
    while (run.k < count) {
      const value = objective.gradient(x, b);
      run.residual = norm(b);
      if (!Number.isFinite(value + run.residual)) return breakdown(value);
      scale(b, 1 / Math.hypot(1, run.residual));
      if (run.watched) yield shortened;
      from.set(x);
      if (byTable) byTable(x, scale(b.slice(), 1 / run.scope.L));
      else addScaled(x, -stepAt(step, run.k), b);
      yield stepped;
    }
    return tookAll(count);
  },
});
