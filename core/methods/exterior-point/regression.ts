/** Two baselines for a convex quadratic on a sparse set: the lasso's guess at the support, and trying them all. */
import { fitOn, MOST_SUPPORTS, type Quadratic, SubsetSearch, supportCount } from "../../linalg/subsets.ts";
import { largestSize, type Vector, zeros } from "../../linalg/vector.ts";
import { counted, numeral } from "../../numerals.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { coefficientsOf } from "../../proximal/index.ts";
import type { Sparsity } from "../../sets/set.ts";
import { defineMethod } from "../method.ts";
import type { Need } from "../needs.ts";
import type { Run } from "../run.ts";
import { busy, iteration, type Steps, started } from "../step.ts";
import { needing, scoresOf, setOf, shared } from "./family.ts";
import { exteriorOf } from "./scenes.ts";

/** The Hessian is kept in full: 72 MB at this size. */
const MOST_VARIABLES = 3000;
const WEIGHTS = 100;
const LEAST_WEIGHT = 1e-3;
/** Relative to the largest weight: the change in a slope at which a sweep has settled. */
const SETTLED = 1e-10;
const MOST_SWEEPS = 10_000;

const sparseQuadratic: Need<MinimizeProblem> = {
  name: "a convex quadratic on a sparse set",
  lack({ set, objective, dimension }) {
    if (!set?.sparsity) return 'needs a set of the type "sparse"';
    if (dimension > MOST_VARIABLES) return `takes at most ${MOST_VARIABLES} variables`;
    const fits = objective.quadratic && (objective.convex || objective.curvature()?.convex);
    return fits ? undefined : "needs least squares, or another convex quadratic";
  },
};

const declared = { ...shared, needs: needing(sparseQuadratic), params: {}, metrics: {} };

/** Neither method has a use for the start, so both begin at 0. */
function setUp(run: Run): Sparsity & { quadratic: Quadratic } {
  const { problem } = run;
  run.x.fill(0);
  run.metrics = () => scoresOf(run);
  return { ...(setOf(problem).sparsity as Sparsity), quadratic: coefficientsOf(problem.objective, problem.dimension) };
}

/** Coordinate descent on the quadratic plus weight |w|_1. It keeps `slope` as the quadratic's gradient at w. */
function* descend({ Q, c }: Quadratic, weight: number, w: Vector, slope: Vector): Steps<never, void> {
  const size = w.length;
  const enough = SETTLED * largestSize(c);
  for (let sweep = 0, change = Infinity; sweep < MOST_SWEEPS && change > enough; sweep++) {
    change = 0;
    for (let j = 0; j < size; j++) {
      const bend = Q[j * size + j];
      const pull = bend * w[j] - slope[j];
      const next = bend > 0 ? (Math.sign(pull) * Math.max(0, Math.abs(pull) - weight)) / bend : 0;
      const move = next - w[j];
      if (move === 0) continue;
      w[j] = next;
      for (let i = 0; i < size; i++) slope[i] += move * Q[j * size + i];
      change = Math.max(change, bend * Math.abs(move));
    }
    yield busy;
  }
}

export const lassoRefit = defineMethod({
  ...declared,
  id: "lasso-refit",
  name: "Lasso and refit",
  idea: "Lets an l1 term choose the entries, and then fits those alone.",
  phases: {
    refit: {
      line: "$w = \\arg\\min f + \\lambda \\lVert \\cdot \\rVert_1$; fit $x$ on the support of $w$",
      words: "Lower $\\lambda$ and solve the lasso. If it has few enough entries, fit them without the l1 term.",
    },
  },
  stop: { iterations: 1000, tolerance: 0 },
  *iterate(run) {
    const { count, bound, quadratic } = setUp(run);
    const [w, slope] = [zeros(run.x.length), quadratic.c.slice()];
    let [weight, support] = [largestSize(slope), [] as number[]];
    const scene = () => ({
      numbers: { "\\lambda": weight, "\\lVert w\\rVert_0": support.length },
      details: exteriorOf(run, w),
    });
    yield started(scene);
    for (let k = 0; k < WEIGHTS && support.length <= 2 * count + 2; k++) {
      weight = largestSize(quadratic.c) * LEAST_WEIGHT ** (k / (WEIGHTS - 1));
      yield* descend(quadratic, weight, w, slope);
      support = [...w.keys()].filter((i) => w[i] !== 0);
      if (support.length <= count) run.x.set(fitOn(quadratic, support, bound).x);
      yield iteration("refit", scene);
    }
    return { status: "converged", message: `Followed the lasso down to a weight of ${numeral(weight)}.` };
  },
});

export const bestSubset = defineMethod({
  ...declared,
  id: "best-subset",
  name: "Best subset",
  idea: "Tries every support, and so finds the true optimum of a small problem.",
  phases: {
    improve: {
      line: "fit each support in turn, until one beats $x$",
      words: "A support that fits better than all before it has been found.",
      leaps: true,
    },
  },
  stop: { iterations: 100_000, tolerance: 0 },
  *iterate(run) {
    const { count, bound, quadratic } = setUp(run);
    const subsets = new SubsetSearch(quadratic, count, bound);
    const scene = () => ({ numbers: { "\\text{supports tried}": subsets.tried }, details: exteriorOf(run, run.x) });
    yield started(scene);
    for (const improved of subsets.search()) {
      run.x.set(subsets.best.x);
      yield improved ? iteration("improve", scene) : busy;
    }
    const all = supportCount(run.x.length, count);
    if (all > MOST_SUPPORTS)
      return { status: "limit", message: `Stopped after ${counted(subsets.tried, "support")} of ${numeral(all)}.` };
    return subsets.sound
      ? { status: "certified", message: `Tried ${counted(subsets.tried, "support")}, which is all of them.` }
      : { status: "uncertified", message: "On some support the fit did not settle; it may have no minimum." };
  },
});
