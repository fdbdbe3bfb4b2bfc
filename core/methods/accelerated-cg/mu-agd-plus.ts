/** The accelerated sequence of Lemma 3.2 alone, on the whole set. */
import { distance } from "../../linalg/vector.ts";
import { curvatureParams } from "../curvature-params.ts";
import { GAP_METRICS, lookAtStart, setOf } from "../frank-wolfe/loop.ts";
import { smoothOf } from "../frank-wolfe/segment.ts";
import { defineMethod } from "../method.ts";
import { point } from "../scene.ts";
import { type Ending, iteration, phase, started } from "../step.ts";
import { remembering } from "./anchored.ts";
import { isProved, lemmaBound, minimiserOf } from "./bounds.ts";
import { accelerated, gaugeOn, notStronglyConvex, provedTheta, RACE_SERIES, report, sequenceParams } from "./family.ts";
import { ontoSet, projectsExactly } from "./projections.ts";
import { sequenceScene } from "./scenes.ts";
import { Sequence } from "./sequence.ts";

const NO_GRADIENT: Ending = {
  status: "diverged",
  message: "the gradient is not finite at the point y between x and w",
};

export const muAgdPlus = defineMethod({
  ...accelerated,
  id: "mu-agd-plus",
  name: "Accelerated projections",
  idea: "Nesterov's acceleration on a set: keep a bowl that lies below f, and move towards its lowest point in the set.",
  params: { ...sequenceParams, ...curvatureParams },
  defaults: (_, __, { mu }) => (mu > 0 ? { theta: "sqrt(mu/(2*L))" } : {}),
  covered: (_, { L, mu }) => ({ theta: [0, provedTheta(mu, L)] }),
  coverage: "proved by Lemma 3.2",
  phases: {
    accelerate: {
      line: "Add the gradient at $y = (x_k + \\theta w)/(1 + \\theta)$ to the model, and project its lowest point, as $w$",
      words: "The model is a bowl made from all the gradients so far, with the most weight on the newest.",
    },
    move: {
      line: "Move $x_{k+1} = (1 - \\theta)\\,x_k + \\theta w$",
      words: "The value may rise for a while, since nothing tests the step.",
    },
  },
  metrics: GAP_METRICS,
  series: { theta: RACE_SERIES.theta },
  bound(problem, { theta = 1, projection }, scope) {
    if (!scope.known) return undefined;
    const [set, tuning, minimiser] = [setOf(problem), { L: scope.L, mu: scope.mu, theta }, minimiserOf(problem)];
    if (!isProved(tuning) || !projectsExactly(set, { projection })) return undefined;
    const away = minimiser ? distance(minimiser, problem.oracleStart()) : set.diameter();
    return { label: "Lemma 3.2", at: (k) => lemmaBound(tuning, away, k) };
  },
  *iterate(run, values) {
    const [{ x, scope }, { theta }, set] = [run, values, setOf(run.problem)];
    if (!(scope.mu > 0) || theta === undefined) return notStronglyConvex();
    const smooth = remembering(smoothOf(run), x.length);
    const gauge = gaugeOn(run, smooth);
    const sequence = new Sequence(smooth, ontoSet(set, x, values), set.bounds, { L: scope.L, mu: scope.mu, theta });
    const moved = iteration("move", () => ({
      marks: [point(sequence.w, { label: "w", tone: "ink" })],
      numbers: { "x_{k+1}": x, "f(x_{k+1})": gauge.segment.value, "\\text{gap}": gauge.gap },
    }));
    run.metrics = () => ({ gap: gauge.gap, bestGap: gauge.bestGap });
    run.series.theta = () => theta;
    const fault = lookAtStart(gauge);
    if (fault) return fault;
    // The first iterate is already a projected gradient step, so the start's gap is no iterate's.
    gauge.bestGap = Infinity;
    sequence.begin(x);
    for (let step: typeof moved = started(); ; step = moved) {
      x.set(sequence.proposal);
      const lost = gauge.look();
      report(run, gauge);
      if (lost) return lost;
      yield step;
      if (!sequence.advance(x)) return NO_GRADIENT;
      if (run.watched) yield phase("accelerate", () => sequenceScene(sequence, x));
    }
  },
});
