/** The two conditional gradient methods that Valkonen compares with. The paper only outlines them; the details are ours. */
import { dot } from "../../linalg/vector.ts";
import type { SourcesProblem } from "../../problems/sources.ts";
import { merged, weightsAt } from "../../sources/fit.ts";
import type { Found } from "../../sources/search.ts";
import { combined, indexOfPlace, massOf, NO_SPIKES, type Spikes, withSpike } from "../../sources/spikes.ts";
import { shrunk } from "../../sources/weights.ts";
import { defineMethod } from "../method.ts";
import { iteration, phase, type Steps, started } from "../step.ts";
import { commonParams, family, sharedParams, squaredTerm } from "./family.ts";
import { Pursuit } from "./pursuit.ts";

const search = {
  line: "Insert a spike at the least $A^*(A\\mu - b)$",
  words: "This is where a little more light would improve the fit most.",
};
const merge = {
  line: "Prune, and merge close spikes",
  words: "Two spikes become one wherever that leaves the fit no worse.",
};

function* insertAndReweigh(
  pursuit: Pursuit,
  mergeRadius: number,
  reweigh: (spikes: Spikes, found: Found) => Spikes,
): Steps<"search" | "adjust" | "merge"> {
  const { run } = pursuit;
  const level = run.problem.weight;
  yield started(() => pursuit.scene());
  while (true) {
    pursuit.test = {
      field: { sensors: pursuit.dual, spikes: NO_SPIKES },
      level,
      tolerance: pursuit.accuracy() * level,
    };
    const found = pursuit.search(Infinity);
    const fresh = indexOfPlace(pursuit.spikes, found.place) < 0;
    const grown = fresh ? withSpike(pursuit.spikes, found.place, 0) : pursuit.spikes;
    if (fresh) pursuit.insertions++;
    if (run.watched) yield phase("search", () => pursuit.scene(grown));
    const next = reweigh(grown, found);
    if (run.watched) yield phase("adjust", () => pursuit.scene(next));
    pursuit.settle(merged(run.problem, next, mergeRadius));
    yield iteration("merge", () => pursuit.scene());
  }
}

/** A step towards one heavy spike, under a penalty that turns quadratic past the most mass that a solution can have. */
function relaxedStep(problem: SourcesProblem, spikes: Spikes, residual: Float64Array, found: Found): Spikes {
  const { instrument, b, weight } = problem;
  const most = dot(b, b) / (2 * weight);
  const penalty = ({ weights }: Spikes): number => {
    const mass = massOf(weights);
    return weight * (mass <= most || most === 0 ? mass : (mass * mass + most * most) / (2 * most));
  };
  const pull = -found.value / weight;
  const target = pull > 1 ? withSpike(NO_SPIKES, found.place, found.sign * most * pull) : NO_SPIKES;
  const change = instrument.read(combined(1, spikes, -1, target));
  const squared = dot(change, change);
  const best = squared > 0 ? (penalty(spikes) - penalty(target) + dot(residual, change)) / squared : 0;
  const share = Math.max(0, Math.min(best, 1));
  return combined(1 - share, spikes, share, target);
}

export const measureFrankWolfe = defineMethod({
  ...family,
  id: "measure-frank-wolfe",
  name: "Relaxed Frank-Wolfe on measures",
  idea: "Insert a spike where it helps most, move some way towards it, and give all the weights one shrinking step.",
  needs: [squaredTerm],
  params: sharedParams,
  phases: {
    search,
    adjust: {
      line: "Move towards it, and shrink once",
      words: "A line search shares out the weight, and one forward-backward step on the weights follows.",
    },
    merge,
  },
  iterate(run, values) {
    const pursuit = new Pursuit(run, values);
    return insertAndReweigh(pursuit, values.mergeRadius, (spikes, found) => {
      const { places, weights } = relaxedStep(run.problem, spikes, pursuit.dual, found);
      pursuit.innerIterations++;
      return { places, weights: shrunk(weightsAt(run.problem, places), weights) };
    });
  },
});

export const measureCorrectiveFrankWolfe = defineMethod({
  ...family,
  id: "measure-corrective-frank-wolfe",
  name: "Corrective Frank-Wolfe on measures",
  idea: "Insert a spike where it helps most, and then find the best weights for all the spikes.",
  needs: [squaredTerm],
  params: commonParams,
  phases: {
    search,
    adjust: { line: "Find the best weights on these places", words: "With the places fixed, this is a small lasso." },
    merge,
  },
  iterate(run, values) {
    const pursuit = new Pursuit(run, values);
    const allowed = (): number => values.innerTolerance * pursuit.test.tolerance;
    return insertAndReweigh(pursuit, values.mergeRadius, (spikes) =>
      pursuit.weigh(values.weightSolver, weightsAt(run.problem, spikes.places), spikes, allowed),
    );
  },
});
