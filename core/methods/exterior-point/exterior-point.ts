/** NExOS, from chapter 4 of Das Gupta's thesis. Its penalty parameter mu is rho here, since mu is strong convexity. */
import { distance, type Vector } from "../../linalg/vector.ts";
import { numeral } from "../../numerals.ts";
import { numberParam } from "../../params.ts";
import { curvatureParams } from "../curvature-params.ts";
import { defineMethod } from "../method.ts";
import type { Run } from "../run.ts";
import type { Scene } from "../scene.ts";
import { busy, iteration, type Steps, started } from "../step.ts";
import { needing, projectable, SCORES, scoresOf, setOf, shared, stepParam, THESIS } from "./family.ts";
import { Rounds } from "./rounds.ts";
import { PHASES, sceneOf, shownPass } from "./scenes.ts";
import { countedProximal, RUNAWAY } from "./splitting.ts";

const params = {
  penalty: numberParam({
    label: "First penalty",
    symbol: "\\rho",
    help: "The squared distance to the set is divided by twice this. A large one lets the run cross gaps in the set.",
    default: 2,
    above: 0,
    range: [0.001, 10],
    scale: "log",
  }),
  step: stepParam("0.9/L", "The step of the proximal map. The theory needs it under 1/L."),
  starts: numberParam({
    label: "Starts",
    help: "The starts after the first are random, and the best run is shown. Lower the first penalty with it.",
    default: 1,
    whole: true,
    least: 1,
    range: [1, 40],
  }),
  ridge: numberParam({
    label: "Ridge",
    symbol: "\\beta",
    help: "Half of this times the squared length of x is added to the objective.",
    default: 1e-8,
    least: 0,
    advanced: true,
  }),
  penaltyFactor: numberParam({
    label: "Penalty factor",
    help: "What the penalty parameter is multiplied by after each round.",
    default: 0.5,
    above: 0,
    below: 1,
    range: [0.05, 0.95],
    advanced: true,
  }),
  minPenalty: numberParam({
    label: "Least penalty",
    help: "The run stops before its penalty parameter falls under this.",
    default: 1e-14,
    above: 0,
    advanced: true,
  }),
  maxInnerIterations: numberParam({
    label: "Longest round",
    help: "The most iterations at one penalty.",
    default: 1000,
    whole: true,
    least: 1,
    advanced: true,
  }),
  innerTolerance: numberParam({
    label: "Round tolerance",
    help: "A round ends once x and y are this close. With 0, every round has its full length.",
    default: 1e-6,
    least: 0,
    advanced: true,
  }),
  L: curvatureParams.L,
};

/** Uniform within the set's bounds, or within 1 of 0 where it has none. */
function drawStart({ problem, random }: Run): Vector {
  const { lower, upper } = setOf(problem).bounds;
  return lower.map((low, i) => {
    const [from, to] = Number.isFinite(upper[i] - low) ? [low, upper[i]] : [-1, 1];
    return from + (to - from) * random.uniform();
  });
}

/** Runs each start to its end, unseen, and returns the one that ends lowest. `lead` hears of each new leader. */
function* bestStart(
  run: Run,
  first: Vector,
  starts: number,
  begin: (start: Vector) => Rounds,
  lead: (rounds: Rounds) => void,
): Steps<never, Vector> {
  let [best, least] = [first, Infinity];
  for (let count = 0; count < starts; count++) {
    const start = count === 0 ? first : drawStart(run);
    const rounds = begin(start);
    for (let k = 0; k < run.stop.iterations && !rounds.verdict; k++) {
      rounds.open();
      rounds.pass();
      rounds.close();
      yield busy;
    }
    const value = rounds.valueAt(rounds.u);
    if (!(value < least)) continue;
    [best, least] = [start, value];
    lead(rounds);
  }
  return best;
}

export const exteriorPoint = defineMethod({
  ...shared,
  id: "exterior-point",
  name: "Exterior point",
  idea: "Turns a nonconvex set into a penalty on the distance to it, and stiffens that until the iterates arrive from outside.",
  source: THESIS,
  needs: needing(projectable),
  params,
  tunings: { "As in the thesis": { step: 1e-3, innerTolerance: 1e-4 } },
  phases: PHASES,
  metrics: {
    exteriorPoint: "The last y, which lies just outside the set.",
    residual: "The distance from x to y.",
    exteriorDistance: "The distance from y to the set.",
    penalty: "The last penalty parameter.",
    rounds: "The rounds that were begun.",
    penalizedValue: "The value at y, with the ridge and the penalty.",
    penaltyMismatch: "How far that is from the value at the answer.",
    ...SCORES,
  },
  series: { disagreement: "distance from x to y", outside: "distance to the set", penalty: "penalty parameter" },
  stop: { iterations: 100_000, tolerance: 1e-6 },
  residual: "the mismatch between the penalised value and the true one",
  random: ({ starts = 1 }) => starts !== 1,
  covered: (_, { L }) => ({ step: [0, 1 / L] }),
  coverage: "proved to settle in each round",
  *iterate(run, tuning) {
    const prox = countedProximal(run, tuning.step);
    if (typeof prox !== "function") return prox;
    if (run.scope.known && tuning.step * run.scope.L >= 1)
      run.warn(`The step is not under 1/L = ${numeral(1 / run.scope.L)}, so a round is not proved to settle.`);
    const begin = (start: Vector): Rounds => new Rounds(run, prox, start, tuning);
    const first = run.x.slice();
    let rounds = begin(first);
    function report(latest: Rounds): void {
      rounds = latest;
      run.x.set(rounds.u);
      run.value = rounds.valueAt(rounds.u);
    }
    const outside = (): number => distance(rounds.y, rounds.u);
    Object.assign(run.series, { disagreement: () => rounds.residual, outside, penalty: () => rounds.penalty });
    run.metrics = () => ({
      exteriorPoint: rounds.y,
      residual: rounds.residual,
      exteriorDistance: outside(),
      penalty: rounds.penalty,
      rounds: rounds.round,
      penalizedValue: rounds.penalizedValue(),
      penaltyMismatch: Math.abs(rounds.valueAt(rounds.u) - rounds.penalizedValue()),
      ...scoresOf(run),
    });
    const updated = iteration("update", (): Scene => {
      const words = `Round ${rounds.round} is over, with $y$ at a distance of ${numeral(outside())} from the set.`;
      return { ...sceneOf(run, rounds, "update"), words: rounds.ended ? words : undefined };
    });
    report(rounds);
    yield started(() => sceneOf(run, rounds));

    // The winner is run again in the open, so that the trace and the count of iterations are those of one start.
    if (tuning.starts > 1) rounds = begin(yield* bestStart(run, first, tuning.starts, begin, report));
    while (!rounds.verdict) {
      rounds.open();
      if (run.watched) yield* shownPass(run, rounds);
      else rounds.pass();
      rounds.close();
      report(rounds);
      run.residual = rounds.mismatch;
      run.persists = rounds.verdict !== "converged";
      yield updated;
    }
    if (rounds.verdict === "diverged") return RUNAWAY;
    return { status: "limit", message: `Stopped at the least penalty, ${numeral(tuning.minPenalty)}.` };
  },
});
