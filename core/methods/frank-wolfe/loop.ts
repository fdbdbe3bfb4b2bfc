/** The one loop of the family, and what its methods declare alike. */
import { once } from "../../once.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import type { PhaseDeclaration } from "../method.ts";
import { continuous, hasSet, noConstraints } from "../needs.ts";
import type { Run } from "../run.ts";
import { type Ending, iteration, phase, type Step, type Steps, started } from "../step.ts";
import { AtomMoves, MOVE_KINDS, type Moves } from "./moves.ts";
import { type SetRuleValues, setRuleFor } from "./rules/on-sets.ts";
import { Scenes } from "./scenes.ts";
import { smoothOf } from "./segment.ts";
import { type Parts, Stepper } from "./stepper.ts";

export const FAMILY = "Frank-Wolfe";

export const onASet = {
  family: FAMILY,
  kind: "minimize",
  needs: [continuous, noConstraints, hasSet],
  usesOracle: true,
  stop: { iterations: 3000, tolerance: 1e-5 },
  residual: "the gap",
} as const;

export const PHASES = {
  gradient: {
    line: "Gradient $g = \\nabla f(x_k)$",
    words: "The gradient gives a linear model of $f$, whose level lines are square to it.",
  },
  oracle: {
    line: "Ask the set for $v = \\arg\\min g^\\top v$",
    words: "A level line slides downhill until it is about to leave the set. The fall that it promises is the gap.",
  },
  step: { line: "Choose the step $t$", words: "The rule picks a point of the segment, which is all inside the set." },
  move: {
    line: "Move $x_{k+1} = x_k + t\\,(v - x_k)$",
    words: "No projection is needed: a mix of two points of the set is in the set.",
  },
} satisfies Record<string, PhaseDeclaration>;

export const GAP_METRICS = {
  gap: "the Frank-Wolfe gap at x, which for a convex f is at least f(x) - f*",
  bestGap: "the least gap over all the iterates",
};

export const RULE_METRICS = {
  lmoCalls: "the calls of the linear oracle",
  rejections: "the steps that a test loop rejected, or 0 for a rule without one",
  curvature: "the last M that a test loop accepted",
  maxCurvature: "the largest M that it accepted",
  scaling: "the adaptive rule's gamma at the end",
};

export const SECOND_ORDER_METRICS = {
  M: "a self-concordant rule's constant at the end",
  nu: "its order",
  hessianCalls: "its products with the Hessian",
};

export const ATOM_METRICS = {
  activeSetSize: "the atoms that x is a mix of",
  awaySteps: "the away steps, with those that were drops",
  dropSteps: "the steps that took all of an atom's weight",
};

export const SERIES = {
  step: "the step t",
  curvature: "the accepted M",
  rejections: "the rejections so far",
  scaling: "the adaptive rule's gamma",
};

export const ATOM_SERIES = {
  kind: "the kind of step: towards, away, pairwise or drop, from 0",
  atoms: "the size of the active set",
};

/** The set of a method that needs one. */
export const setOf = ({ set }: MinimizeProblem): FeasibleSet => set as FeasibleSet;

/** A stepper on the run's own objective, set and point. */
export const stepperWith = <M extends Moves>(run: Run, moves: M, rule: Parts<M>["rule"]): Stepper<M> =>
  new Stepper({ smooth: smoothOf(run), oracle: setOf(run.problem), x: run.x, moves, rule });

export const stepperOn = <M extends Moves>(run: Run, moves: M, values: SetRuleValues): Stepper<M> =>
  stepperWith(run, moves, (segment) => setRuleFor(run, values, segment));

export const atomMetricsOf = ({ active, awaySteps, dropSteps }: AtomMoves): Record<string, number> => ({
  activeSetSize: active.atoms.length,
  awaySteps,
  dropSteps,
});

export function metricsOf({ gap, bestGap, oracleCalls, rule, moves }: Stepper): Record<string, unknown> {
  const { rejections = 0, curvature, maxCurvature, scaling } = rule;
  const atoms = moves instanceof AtomMoves && atomMetricsOf(moves);
  return {
    gap,
    bestGap,
    lmoCalls: oracleCalls,
    rejections,
    curvature,
    maxCurvature,
    scaling,
    ...rule.metrics?.(),
    ...atoms,
  };
}

/** Puts a stepper's numbers into the run's trace. */
export function traceStepper({ series }: Run, stepper: Stepper): void {
  const { rule, moves } = stepper;
  series.step = () => stepper.step;
  for (const name of ["curvature", "rejections", "scaling"] as const)
    if (rule[name] !== undefined) series[name] = () => rule[name] ?? NaN;
  if (!(moves instanceof AtomMoves)) return;
  series.kind = () => MOVE_KINDS.indexOf(moves.kind);
  series.atoms = () => moves.active.atoms.length;
}

/** The first look. A fault there is the start's, and so no divergence. */
export function lookAtStart(stepper: Stepper): Ending | undefined {
  return (
    stepper.look() && {
      status: "failed",
      message: "The gradient is not finite at the start. Give a start inside the objective's domain.",
    }
  );
}

/** As a share of the set's diameter. */
const ARROW_SHARE = 0.13;

export function scenesOf({ problem }: Run, stepper: Stepper): Scenes {
  const { set, objective } = problem;
  const reach = set ? once(() => ARROW_SHARE * set.diameter()) : () => stepper.step || 0.5;
  return new Scenes(stepper, objective, reach);
}

export type LoopPhase = keyof typeof PHASES | "away";

/** What a method does to x after each step and before the next look. It says whether it moved x. */
export type Afterwards<Phase extends string> = () => Steps<Phase, boolean>;

/**
 * The gap is found at each new point before the runner tests it, so that it always belongs to the x that is returned.
 * `last` is the step that ends an iteration, if that is not the usual move.
 */
export function* frankWolfeLoop<Phase extends string = never>(
  run: Run,
  stepper: Stepper,
  extra?: { readonly afterwards: Afterwards<Phase>; readonly last: Step<Phase> },
): Steps<LoopPhase | Phase> {
  const scenes = scenesOf(run, stepper);
  const moved = extra?.last ?? iteration("move", scenes.move);
  const report = (): void => {
    run.value = stepper.segment.value;
    run.residual = stepper.gap;
  };
  const fault = lookAtStart(stepper);
  if (fault) return fault;
  traceStepper(run, stepper);
  report();
  yield started(scenes.start);
  while (true) {
    if (run.watched) yield* [phase("gradient", scenes.gradient), phase("oracle", scenes.oracle)];
    stepper.aim();
    if (run.watched && stepper.moves instanceof AtomMoves) yield phase("away", scenes.away);
    const stuck = stepper.choose(run.k);
    if (stuck) return stuck;
    if (run.watched) yield phase("step", scenes.step);

    const stepped = stepper.take();
    const jumped = extra ? yield* extra.afterwards() : false;
    const lost = stepped || jumped ? stepper.look() : undefined;
    report();
    // A step out of the domain is shown, since the runner would never take its value for an answer.
    if (!lost || !Number.isFinite(run.value)) yield moved;
    if (lost) return lost;
  }
}
