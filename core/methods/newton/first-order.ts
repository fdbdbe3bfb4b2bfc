/** The proximal gradient methods that Sun and Tran-Dinh compare with. */
import { addScaled, combine, dot, norm, type Vector, zeros } from "../../linalg/vector.ts";
import { choiceParam, optional } from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import { arrow, point, type Scene } from "../scene.ts";
import { type Ending, iteration, phase, started } from "../step.ts";
import { firstOrderStopRule, measurer, partsOf, proximal, stationarity } from "./family.ts";

const NO_GRADIENT: Ending = {
  status: "diverged",
  message: "the gradient is not finite, since the point has left the domain",
};
const MOST_HALVINGS = 200;

export const acceleratedProximalGradient = defineMethod({
  ...proximal,
  id: "accelerated-proximal-gradient",
  name: "Accelerated proximal gradient",
  idea: "Nesterov's method, with each gradient step followed by a projection or a shrinking.",
  params: {
    variant: choiceParam({
      label: "Variant",
      help: "How the second sequence is kept. The strongly convex one needs mu above 0.",
      words: {
        "one-prox": "One proximal map",
        "two-prox": "Two proximal maps",
        "auslender-teboulle": "Auslender-Teboulle",
        "strongly-convex": "Strongly convex",
      },
      default: "one-prox",
    }),
    L: optional(curvatureParams.L),
    mu: optional(curvatureParams.mu),
    stopRule: firstOrderStopRule,
  },
  phases: {
    ahead: {
      line: "Look ahead to $y$, and take $\\nabla f(y)$",
      words: "The gradient is taken where the momentum leads.",
    },
    move: {
      line: "Step by $1/L$, and apply the proximal map",
      words: "The map projects onto the set, or shrinks small entries to exactly 0.",
    },
  },
  metrics: {},
  *iterate(run, { variant, stopRule, ...stated }) {
    const { x } = run;
    const split = partsOf(run.problem);
    const smooth = run.objective.part(split.smooth);
    const derived = split.smooth.curvature();
    const L = stated.L ?? (derived?.L || run.scope.L);
    const ratio =
      variant === "strongly-convex" ? Math.sqrt(Math.min(1, (stated.mu ?? derived?.mu ?? run.scope.mu) / L)) : 0;
    if (variant === "strongly-convex" && ratio === 0)
      run.warn("With mu = 0 the momentum is 1, and the run may never settle.");
    const [first, y, z, before] = [x.slice(), x.slice(), x.slice(), x.slice()];
    const [gradient, total] = [zeros(x.length), zeros(x.length)];
    function proxStep(out: Vector, from: Vector, along: Vector, step: number, weight = step): void {
      combine(out, 1, from, -step, along);
      split.prox?.(out, weight);
    }
    const measure = measurer(stopRule, () => {
      split.smooth.gradient(x, gradient);
      return stationarity(split, x, gradient);
    });
    const ahead = phase(
      "ahead",
      (): Scene => ({ marks: [point(y, { label: "y", hollow: true })], numbers: { y_k: y } }),
    );
    const moved = iteration(
      "move",
      (): Scene => ({ marks: [arrow(y, x, { tone: "gradient" })], numbers: { "x_{k+1}": x } }),
    );
    run.residual = measure(x);
    yield started();
    for (let share = 1; ; share = 2 / (1 + Math.sqrt(1 + 4 / (share * share)))) {
      const momentum = (1 - ratio) / (1 + ratio);
      if (variant === "strongly-convex") combine(y, 1 + momentum, x, -momentum, before);
      else combine(y, 1 - share, x, share, z);
      if (!Number.isFinite(smooth.gradient(y, gradient) + dot(gradient, gradient))) return NO_GRADIENT;
      if (run.watched) yield ahead;
      before.set(x);
      if (variant === "auslender-teboulle") {
        proxStep(z, z, gradient, 1 / (share * L));
        combine(x, 1 - share, x, share, z);
      } else proxStep(x, y, gradient, 1 / L);
      if (variant === "one-prox") combine(z, 1 - 1 / share, before, 1 / share, x);
      if (variant === "two-prox")
        proxStep(z, first, addScaled(total, 1 / share, gradient), 1 / L, 1 / (share * share * L));
      run.residual = measure(x);
      yield moved;
    }
  },
});

export const barzilaiBorwein = defineMethod({
  ...proximal,
  id: "barzilai-borwein",
  name: "Barzilai-Borwein",
  idea: "Proximal gradient steps whose length is one over the curvature between the last two points.",
  params: { stopRule: firstOrderStopRule },
  phases: {
    move: {
      line: "Step by $t = s^\\top s / s^\\top y$, and apply the proximal map",
      words: "$s$ and $y$ are the last changes in $x$ and in the gradient. The objective may well rise.",
    },
  },
  metrics: {},
  series: { step: "the step" },
  *iterate(run, { stopRule }) {
    const { x } = run;
    const split = partsOf(run.problem);
    const smooth = run.objective.part(split.smooth);
    const [gradient, lastX, lastGradient] = [zeros(x.length), x.slice(), zeros(x.length)];
    const measure = measurer(stopRule, () => stationarity(split, x, gradient));
    const moved = iteration("move", (): Scene => ({ marks: [point(x)], numbers: { "x_{k+1}": x, t: step } }));
    smooth.gradient(x, gradient);
    let step = 1 / Math.max(1, norm(gradient));
    run.series.step = () => step;
    run.residual = measure(x);
    yield started();
    while (gradient.every(Number.isFinite)) {
      lastX.set(x);
      lastGradient.set(gradient);
      for (let halvings = 0; ; halvings++, step /= 2) {
        combine(x, 1, lastX, -step, lastGradient);
        split.prox?.(x, step);
        if (Number.isFinite(smooth.valueAndGradient(x, gradient)) || halvings === MOST_HALVINGS) break;
      }
      run.residual = measure(x);
      yield moved;
      const [s, y] = [combine(lastX, 1, x, -1, lastX), combine(lastGradient, 1, gradient, -1, lastGradient)];
      if (dot(s, y) > 0) step = dot(s, s) / dot(s, y);
    }
    return NO_GRADIENT;
  },
});
