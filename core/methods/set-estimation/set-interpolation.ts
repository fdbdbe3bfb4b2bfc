import { hullOutline } from "../../analysis/sets/hull.ts";
import { BREACH, type Fit, fitSet, type Sought } from "../../analysis/sets/interpolation.ts";
import type { Vector } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { choiceParam } from "../../params.ts";
import type { SetData } from "../../problems/set-data.ts";
import { defineMethod } from "../method.ts";
import { type Ending, iteration, started } from "../step.ts";
import { SOURCE, unseen } from "./family.ts";

declare module "../run.ts" {
  interface RunDetails {
    /** In the plane, with the outlines of the set and of its core. */
    setFit: Fit & { readonly outline: readonly Vector[]; readonly core: readonly Vector[] };
  }
}

const ANSWERS: Readonly<Record<Sought, string>> = {
  smoothness: "The smoothest set through these data has beta =",
  "strong-convexity": "The most strongly convex set through these data has alpha =",
  diameter: "The smallest set through these data has the diameter",
  depth: "The first interior point can be as deep as",
};

function endingOf({ boundary }: SetData, { broken, breach }: Fit, find: Sought, value: number): Ending {
  const nameOf = (i: number): string =>
    i < boundary.length ? `boundary point ${i + 1}` : `interior point ${i - boundary.length + 1}`;
  if (breach > BREACH) {
    const culprits = [...new Set(broken.find(([i, j]) => i !== j) ?? broken[0])].map(nameOf).join(" and ");
    return {
      status: "infeasible",
      message: `No convex set of this class has these data${culprits && `: look at ${culprits}`}.`,
    };
  }
  if (value < Infinity) return { status: "converged", message: `${ANSWERS[find]} ${numeral(value, 6)}.` };
  if (find === "smoothness")
    return { status: "infeasible", message: "Only a set with a corner has these data, so no beta is large enough." };
  return { status: "failed", message: "These data set no limit to it. Give more boundary points, or a diameter." };
}

export const setInterpolation = defineMethod({
  id: "set-interpolation",
  name: "Set interpolation",
  family: "Sets",
  idea: "Find the smoothest, the roundest or the smallest convex set that has these points and normals.",
  source: SOURCE,
  kind: "set-data",
  needs: [],
  params: {
    find: choiceParam({
      label: "Find",
      help: "What to make as good as it can be. The rest of the class stays as it is given.",
      words: {
        smoothness: "The smoothest set",
        "strong-convexity": "The roundest set",
        diameter: "The smallest set",
        depth: "The greatest depth",
      },
      default: "smoothness",
    }),
  },
  phases: {
    fit: {
      line: "Step in by $r$ from each point, and fit a convex core",
      words: "The set is that core, grown by a ball of radius $r = 1/\\beta$. Each pair of points gives one condition.",
    },
  },
  metrics: {
    cores: "the balls whose strongly convex hull is the set's core",
    violated: "the pairs of data that no set of the class has, counted from 1 with the boundary's first",
    tight: "the pairs that decide the answer",
  },
  stop: { iterations: Infinity, tolerance: 0 },
  misfit: ({ interior }, { find }) =>
    find === "depth" && interior.length === 0 ? "needs an interior point to find the depth of" : undefined,
  *iterate(run, { find }) {
    const { problem } = run;
    run.value = NaN;
    yield started();
    const fit = yield* unseen(fitSet(problem, find));
    const { smoothness: r, "strong-convexity": outer, diameter } = fit.sizes;
    const fits = fit.breach <= BREACH;
    const value = find === "smoothness" || find === "strong-convexity" ? 1 / fit.sizes[find] : fit.sizes[find];
    if (fits) run.value = value;
    if (fits && outer < Infinity && diameter < 2 * outer)
      run.warn(
        "The diameter is that of the data's balls. A strongly convex set around them may be up to sqrt(2) times as wide.",
      );
    const fromOne = (pairs: Fit["tight"]) => pairs.map((pair) => pair.map((i) => i + 1));
    run.metrics = () => ({
      cores: fits ? fit.cores : undefined,
      violated: fromOne(fit.broken),
      tight: fromOne(fit.tight),
    });
    const outlineAt = (grown: number): Vector[] =>
      fits && problem.space === 2 && r < Infinity ? hullOutline(fit.cores, outer - r, grown) : [];
    run.details = () => ({ setFit: { ...fit, outline: outlineAt(r), core: outlineAt(0) } });
    const sizes = Object.entries({ "1/\\beta": r, "1/\\alpha": outer, D: diameter });
    yield iteration("fit", () => ({ numbers: Object.fromEntries(sizes.filter(([, size]) => size < Infinity)) }));
    return endingOf(problem, fit, find, value);
  },
});
