/** Three accelerated methods with an exact search in place of their step, as rivals for conjugate gradients. */
import { addScaled, combine, norm, zeros } from "../../linalg/vector.ts";
import { choiceParam } from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import { arrow, path, point } from "../scene.ts";
import { iteration, phase, started } from "../step.ts";
import { endingAt, lineSearchFamily } from "./family.ts";
import { LineWalker } from "./line.ts";

const LEAPS = {
  "fast-gradient": "$y_k = x_k + \\frac{\\theta_{k-1} - 1}{\\theta_k} (x_k - x_{k-1})$, $d_k = \\nabla f(y_k)$",
  "strongly-convex": "$y_k = x_k + \\frac{1 - \\sqrt q}{1 + \\sqrt q} (x_k - x_{k-1})$, $d_k = \\nabla f(y_k)$",
  optimized:
    "$y_k = x_k + (x_0 - x_k)/\\theta_{k+1}$, $d_k = g_k + (2 \\sum_{j \\le k} \\theta_j g_j - g_k)/\\theta_{k+1}$",
};

const leaping = (variant: keyof typeof LEAPS) => ({
  line: LEAPS[variant],
  words:
    variant === "optimized"
      ? "Go part of the way back to the start, and aim along a weighted sum of all the gradients."
      : "Carry on past the last point, and take the gradient there.",
});

export const acceleratedLineSearch = defineMethod({
  ...lineSearchFamily,
  id: "accelerated-line-search",
  name: "Accelerated line search",
  idea: "Keep an accelerated method's momentum, and let an exact search choose each step.",
  params: {
    variant: choiceParam({
      label: "Momentum",
      help: "Which accelerated method it follows. Only the strongly convex one needs L and mu.",
      words: {
        "fast-gradient": "Fast gradient",
        "strongly-convex": "Strongly convex",
        optimized: "Optimized gradient",
      },
      default: "fast-gradient",
    }),
    ...curvatureParams,
  },
  phases: {
    leap: leaping("fast-gradient"),
    search: {
      line: "$x_{k+1} = y_k - \\gamma_k d_k$, with the best $\\gamma_k$",
      words: "Search the whole line, both ways, for its lowest point.",
    },
  },
  pseudocode: ({ variant }) => ({ leap: leaping(variant) }),
  metrics: { gradientNorm: "the gradient's length" },
  misfit: (_, { variant }, scope) =>
    variant === "strongly-convex" && !(scope.mu > 0)
      ? "needs a mu above 0 for its strongly convex momentum"
      : undefined,
  *iterate(run, { variant }) {
    const { x, objective, scope } = run;
    const [start, before, y] = [x.slice(), x.slice(), x.slice()];
    const [gradient, slope, direction, weighted] = [1, 2, 3, 4].map(() => zeros(x.length));
    const walker = new LineWalker(objective, x.length);
    const root = variant === "strongly-convex" ? Math.sqrt(scope.mu / scope.L) : 0;
    let [theta, momentum, step] = [1, 0, 0];
    function settle(): void {
      run.value = objective.gradient(x, gradient);
      run.residual = norm(gradient);
      run.ending = endingAt(run.residual);
    }
    const leapt = phase("leap", () => ({
      marks: [path([x, y], { dashed: true }), point(y, { hollow: true, label: "y" })],
      numbers: { y_k: y },
    }));
    const searched = iteration("search", () => ({ marks: [arrow(y, x)], numbers: { "\\gamma_k": step } }));
    run.metrics = () => ({ gradientNorm: run.residual });
    settle();
    yield started();
    while (true) {
      const closes = variant === "optimized" && run.k + 1 === run.stop.iterations;
      const next = (1 + Math.sqrt((closes ? 8 : 4) * theta ** 2 + 1)) / 2;
      if (variant === "optimized") combine(y, 1 - 1 / next, x, 1 / next, start);
      else combine(y, 1 + momentum, x, -momentum, before);
      let value = objective.gradient(y, slope);
      // A leap out of the objective's domain is not taken.
      if (!Number.isFinite(value)) value = objective.gradient(combine(y, 1, x, 0, x), slope);
      if (variant === "optimized")
        combine(direction, 1 - 1 / next, gradient, 2 / next, addScaled(weighted, theta, gradient));
      else direction.set(slope);
      if (run.watched) yield leapt;
      before.set(x);
      x.set(y);
      step = walker.walk(x, value, slope, direction);
      momentum = variant === "strongly-convex" ? (1 - root) / (1 + root) : (theta - 1) / next;
      theta = next;
      settle();
      yield searched;
    }
  },
});
