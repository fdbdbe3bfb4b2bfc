/** The two methods that keep an active set, and so can take weight off a vertex again. */
import { defineMethod, type Method, type PhaseDeclaration } from "../method.ts";
import { linearBound } from "./linear-rate.ts";
import {
  ATOM_METRICS,
  ATOM_SERIES,
  frankWolfeLoop,
  GAP_METRICS,
  metricsOf,
  onASet,
  PHASES,
  RULE_METRICS,
  SECOND_ORDER_METRICS,
  SERIES,
  stepperOn,
} from "./loop.ts";
import { AtomMoves } from "./moves.ts";
import { secondOrderMisfit, setRuleParams } from "./rules/on-sets.ts";

function withAtoms(
  described: Pick<Method, "id" | "name" | "idea" | "source">,
  pairwise: boolean,
  away: PhaseDeclaration,
): Method {
  return defineMethod({
    ...onASet,
    ...described,
    misfit: secondOrderMisfit,
    params: setRuleParams("line-search"),
    phases: {
      gradient: PHASES.gradient,
      oracle: PHASES.oracle,
      away,
      step: PHASES.step,
      move: {
        line: "Move $x_{k+1} = x_k + t\\,d$, and update the weights",
        words: "The point stays a mix of its atoms, whose discs show their weights.",
      },
    },
    metrics: { ...GAP_METRICS, ...RULE_METRICS, ...SECOND_ORDER_METRICS, ...ATOM_METRICS },
    series: { ...SERIES, ...ATOM_SERIES },
    bound: pairwise ? undefined : linearBound,
    iterate(run, values) {
      const stepper = stepperOn(run, new AtomMoves(run.x, pairwise), values);
      run.metrics = () => ({ hessianCalls: 0, ...metricsOf(stepper) });
      return frankWolfeLoop(run, stepper);
    },
  });
}

const source = {
  authors: "Lacoste-Julien, Jaggi",
  title: "On the Global Linear Convergence of Frank-Wolfe Optimization Variants",
};

export const awayFrankWolfe = withAtoms(
  {
    id: "away-frank-wolfe",
    name: "Away steps",
    idea: "Frank-Wolfe that may also step away from the worst of the vertices that it has used.",
    source,
  },
  false,
  {
    line: "With the worst atom $a$, let $d$ be the better of $v - x_k$ and $x_k - a$",
    words: "Taking weight off a bad atom cures the zigzag.",
  },
);

export const pairwiseFrankWolfe = withAtoms(
  {
    id: "pairwise-frank-wolfe",
    name: "Pairwise steps",
    idea: "Move weight straight from the worst vertex in use to the best one of the set.",
    source,
  },
  true,
  { line: "With the worst atom $a$, let $d = v - a$", words: "Only two weights change." },
);
