import { numeral } from "../../numerals.ts";
import { numberParam, optional } from "../../params.ts";
import { defineMethod } from "../method.ts";
import { memoryMisfit, memoryParam } from "../quasi-newton/memory.ts";
import { iteration, phase, started } from "../step.ts";
import { COST, costOf } from "./cost.ts";
import { Explorer } from "./explorer.ts";
import { globalFamily } from "./family.ts";
import { descendScene, perturbScene, selectScene } from "./perturbed-scenes.ts";
import { PerturbedSearch } from "./perturbed-search.ts";
import { drawStart } from "./start.ts";

const DRAWS_A_VARIABLE = 10;

export const perturbedLbfgs = defineMethod({
  ...globalFamily,
  id: "perturbed-lbfgs",
  name: "Perturbed L-BFGS-B",
  idea: "Descends, scatters random points about the spot, and jumps to the best of them.",
  source: {
    authors: "Ziadi, Bencherif-Madani",
    title: "A Perturbed Quasi-Newton Algorithm for Bound-Constrained Global Optimization",
  },
  params: {
    decay: numberParam({
      label: "Decay",
      symbol: "\\alpha",
      help: "How fast the cloud of draws shrinks. A small cloud polishes, and a large one explores.",
      above: 0,
      range: [0.25, 5],
      default: 3,
    }),
    perturbations: numberParam({
      label: "Draws",
      symbol: "r",
      help: "How many random points are tried in each iteration.",
      whole: true,
      least: 0,
      range: [1, 500],
      scale: "log",
    }),
    localIterations: numberParam({
      label: "Local steps",
      symbol: "J",
      help: "The most steps of L-BFGS-B in each iteration.",
      whole: true,
      least: 0,
      range: [0, 30],
      default: 10,
    }),
    memory: { ...memoryParam, advanced: true },
    perturbationSize: optional(
      numberParam({
        label: "Cloud size",
        symbol: "\\sigma",
        help: "A number, or a formula in k, to use in place of the shrinking schedule.",
        above: 0,
        varies: true,
        advanced: true,
      }),
    ),
  },
  phases: {
    descend: {
      line: "Descend $J$ steps from $X_k$, to $G$",
      words: "A few quasi-Newton steps lead down into the nearest basin.",
    },
    perturb: {
      line: "Scatter $r$ points $P_i$ about $G$",
      words: "Most draws fall within a few $\\sigma_k$ of $G$. The law is cut off at the walls, so none is wasted.",
    },
    select: {
      line: "Jump to the best of $G$ and $P_i$",
      words: "The lowest point is kept, so the value never rises.",
    },
  },
  metrics: {
    cost: COST,
    perturbationSize: "The scale sigma of the last iteration's draws.",
    escapes: "The iterations that a draw won.",
    meanJump: "The mean distance of a draw from its centre, in one coordinate.",
  },
  series: { perturbationSize: "The scale of the draws", escape: "1 if a draw won the iteration" },
  misfit: ({ dimension }, given, scope) => memoryMisfit(given.memory, dimension, scope),
  defaults: ({ dimension }) => ({ perturbations: DRAWS_A_VARIABLE * dimension }),
  covered: ({ perturbationSize }) => (perturbationSize === undefined ? { decay: [0, 1] } : {}),
  coverage: "Reaches the global minimum almost surely, given time",
  *iterate(run, { decay, perturbations, localIterations, memory, perturbationSize: size }) {
    if (size === undefined && decay >= 1) {
      run.warn(`The theorem needs a decay below 1. At ${numeral(decay)} the run can freeze in a local minimum.`);
    }
    const failure = yield* drawStart(run);
    if (failure) return failure;
    const explorer = new Explorer(run);
    const search = new PerturbedSearch(explorer, run.random, run.x, memory);
    const { diagonal } = search;
    function sigmaAt(k: number): number {
      if (size !== undefined) return typeof size === "number" ? size : size(k);
      return diagonal && diagonal / Math.log(k + Math.max(2, run.x.length)) ** decay;
    }
    const selected = iteration("select", () => selectScene(search));
    search.sigma = sigmaAt(0);
    run.series.perturbationSize = () => search.sigma;
    run.series.escape = () => Number(search.escaped);
    run.metrics = () => ({
      cost: costOf(run),
      perturbationSize: search.sigma,
      escapes: search.escapes,
      meanJump: search.meanJump,
    });
    yield started();
    while (true) {
      const sigma = sigmaAt(run.k);
      if (!(sigma >= 0)) {
        return {
          status: "failed",
          message: `perturbationSize is ${numeral(sigma)} at k = ${run.k}, and must be positive.`,
        };
      }
      const idle = perturbations === 0 && (search.settled || localIterations === 0);
      if (idle && run.stop.iterations === Infinity) {
        return { status: "limit", message: "With no draws and no way down, the budget would never be spent." };
      }
      explorer.beginIteration();
      yield* search.descend(localIterations, run.watched);
      if (run.watched) yield phase("descend", () => descendScene(search));

      search.sigma = sigma;
      yield* search.perturb(perturbations, run.watched);
      if (run.watched) yield phase("perturb", () => perturbScene(search));

      search.select();
      yield selected;
    }
  },
});
