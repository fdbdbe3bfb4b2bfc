/** Nonlinear conjugate gradients with an exact line search. */
import { nextRatio, type Regime, stepRate } from "../../analysis/conjugate-gradient/guarantees.ts";
import { vector } from "../../fields.ts";
import { distance, norm } from "../../linalg/vector.ts";
import { counted } from "../../numerals.ts";
import { dataParam, numberParam, optional } from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import type { RunScope } from "../run.ts";
import { path } from "../scene.ts";
import { iteration, phase, started } from "../step.ts";
import { ConjugateDirections } from "./directions.ts";
import { endingAt, lineSearchFamily, regimeOf, type Turning, turningParams, type Variant } from "./family.ts";
import { headingMarks } from "./scenes.ts";

const FORMULAS: Readonly<Record<Variant, string>> = {
  "polak-ribiere": "\\langle g_{k+1}, g_{k+1} - g_k \\rangle / \\|g_k\\|^2",
  "fletcher-reeves": "\\|g_{k+1}\\|^2 / \\|g_k\\|^2",
  "hestenes-stiefel": "\\langle g_{k+1}, g_{k+1} - g_k \\rangle / \\langle d_k, g_k - g_{k+1} \\rangle",
  "dai-yuan": "\\|g_{k+1}\\|^2 / \\langle d_k, g_k - g_{k+1} \\rangle",
  "conjugate-descent": "\\|g_{k+1}\\|^2 / \\langle d_k, g_k \\rangle",
  steepest: "0",
};

/** The arrows' length, as a share of the way from the start. The steps themselves soon grow too short to see. */
const ARROW = 0.35;

const mixing = ({ variant, restart }: Turning) => ({
  line: `$\\beta_k = ${FORMULAS[variant]}$${restart ? `, or 0 every ${counted(restart, "step")}` : ""}`,
  words: "The new gradient is square to the last direction. The formula says how much of that direction to keep.",
});

/** What the lemmas are about, if the objective is known to be smooth and strongly convex. */
const regimeOn = (scope: RunScope, turning: Turning, ratio: number): Regime | undefined =>
  scope.known && scope.mu > 0 ? regimeOf(turning, scope.mu / scope.L, Math.max(1, ratio)) : undefined;

/** The lemmas' bound on c_k, and the theorems' on the share of f - f* that is left, each worked out once. */
function promisesOf(regime: Regime): (k: number) => { ratio: number; share: number } {
  const known = [{ ratio: regime.ratio, share: 1 }];
  return (k) => {
    for (let i = known.length - 1; i < k; i++) {
      const { ratio, share } = known[i];
      known.push({ ratio: nextRatio(regime, ratio, i), share: share * stepRate(regime.q, ratio) });
    }
    return known[k];
  };
}

export const nonlinearCg = defineMethod({
  ...lineSearchFamily,
  id: "nonlinear-cg",
  name: "Nonlinear conjugate gradient",
  idea: "Search exactly along the gradient plus a share of the last direction.",
  params: {
    ...turningParams,
    direction: optional(
      dataParam(vector, {
        label: "First direction",
        symbol: "d_0",
        help: "The first search is along this line. Left out, it is the gradient.",
        advanced: true,
      }),
    ),
    ...curvatureParams,
  },
  algorithm: {
    classes: ["smooth-convex"],
    question: { horizon: 2, initial: "function-gap" },
    params: {
      ...turningParams,
      restart: { ...turningParams.restart, advanced: true },
      directionRatio: numberParam({
        label: "First ratio",
        symbol: "c",
        help: "The first direction may be any whose squared length is at most c times the gradient's. At 1 it is the gradient.",
        default: 1,
        least: 1,
        range: [1, 10],
      }),
    },
  },
  phases: {
    search: {
      line: "$x_{k+1} = x_k - \\gamma_k d_k$, with the best $\\gamma_k$",
      words: "Follow the direction until the function stops falling.",
    },
    mix: mixing({ variant: "polak-ribiere", restart: undefined }),
    turn: {
      line: "$d_{k+1} = g_{k+1} + \\beta_k d_k$",
      words:
        "The direction leans away from the gradient. Where $L$ and $\\mu$ are known, it must stay in the dashed cone.",
    },
  },
  pseudocode: (values) => ({ mix: mixing(values) }),
  metrics: {
    gradientNorm: "the gradient's length",
    directionRatio: "the largest |d|^2/|g|^2 so far, the next direction's included",
  },
  series: { directionRatio: "the next direction's squared length over the gradient's" },
  misfit: ({ dimension }, { direction }) =>
    Array.isArray(direction) && direction.length !== dimension
      ? `needs a first direction with ${counted(dimension, "entry", "entries")}, and this one has ${direction.length}`
      : undefined,
  bound(problem, values, scope) {
    const optimum = regimeOn(scope, values, 1) && problem.optimum();
    if (!optimum) return undefined;
    const first = new ConjugateDirections(problem.objective, problem.start, values);
    if (values.direction) first.aim(values.direction);
    const promised = promisesOf(regimeOn(scope, values, first.ratio) as Regime);
    return { label: "guarantee", at: (k) => (first.value - optimum.value) * promised(Math.floor(k)).share };
  },
  *iterate(run, values) {
    const { x } = run;
    const state = new ConjugateDirections(run.objective, x, values);
    const { gradient, direction } = state;
    if (values.direction && !state.aim(values.direction) && norm(gradient) > 0)
      return {
        status: "failed",
        message: "The first direction is square to the gradient, so it does not lead downhill.",
      };
    const [before, firstRatio] = [x.slice(), state.ratio];
    let [widest, turns] = [firstRatio, 0];
    let promised: ReturnType<typeof promisesOf> | undefined;
    function heading() {
      const regime = regimeOn(run.scope, values, firstRatio);
      promised ??= regime && promisesOf(regime);
      const allowed = promised?.(turns).ratio;
      return {
        marks: headingMarks(x, gradient, direction, ARROW * distance(x, run.problem.start), allowed),
        numbers: {
          "\\beta_k": state.beta,
          "\\|d\\|^2/\\|g\\|^2": state.ratio,
          ...(allowed && { "\\text{at most}": allowed }),
        },
      };
    }
    function settle(): void {
      run.value = state.value;
      run.residual = norm(gradient);
      run.ending = endingAt(run.residual);
    }
    const searched = phase("search", () => ({ marks: [path([before, x])], numbers: { "\\gamma_k": state.step } }));
    const mixed = phase("mix", () => ({
      marks: headingMarks(x, gradient, direction, ARROW * distance(x, run.problem.start), undefined),
      numbers: { "\\beta_k": state.beta },
    }));
    const turned = iteration("turn", heading);
    run.series.directionRatio = () => state.ratio;
    run.metrics = () => ({ gradientNorm: run.residual, directionRatio: widest });
    settle();
    yield started();
    while (true) {
      before.set(x);
      state.search();
      settle();
      if (run.watched) yield searched;
      state.mix(turns++);
      if (run.watched) yield mixed;
      state.turn();
      widest = Math.max(widest, state.ratio);
      yield turned;
    }
  },
});
