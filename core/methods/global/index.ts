import type { Method } from "../method.ts";
import { cmaEs } from "./cma-es.ts";
import { coyote } from "./coyote.ts";
import { differentialEvolution } from "./differential-evolution.ts";
import { equilibriumOptimizer } from "./equilibrium-optimizer.ts";
import { harmonySearch } from "./harmony-search.ts";
import { particleSwarm } from "./particle-swarm.ts";
import { perturbedLbfgs } from "./perturbed-lbfgs.ts";

export const globalMethods: readonly Method[] = [
  perturbedLbfgs,
  differentialEvolution,
  particleSwarm,
  cmaEs,
  harmonySearch,
  equilibriumOptimizer,
  coyote,
];
