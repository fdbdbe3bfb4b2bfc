/** The rules by which the runner ends a run, and the sentence that each gives. */
import { dot, norm } from "../linalg/vector.ts";
import type { Method } from "../methods/method.ts";
import type { Cruise, Ending } from "../methods/step.ts";
import { counted, numeral } from "../numerals.ts";
import { isBounded } from "../sets/set.ts";
import type { RunState } from "./run-state.ts";

/** A run has diverged once |x| is this many times 1 + |x_0|. */
const ESCAPE_FACTOR = 1e12;
/** The most that a constraint may be off by when the target counts as reached. */
const TARGET_VIOLATION = 1e-6;

export const NOT_FINITE: Ending = { status: "diverged", message: "the objective is not finite there" };

/** The higher of the target that is given and the one that `accuracy` makes. */
function targetOf(run: RunState): number | undefined {
  const { target, accuracy } = run.stop;
  if (run.problem.kind === "analysis") return undefined;
  if (accuracy === undefined) return target;
  const optimum = run.problem.optimum();
  if (optimum) return Math.max(optimum.value + accuracy, target ?? -Infinity);
  run.warn("This problem's optimum is not known, so the accuracy cannot stop the run.");
  return target;
}

let lastLimit: { iterations: number; ending: Ending } | undefined;

/** The cells of a sweep all end with the same sentence, and writing it takes as long as many cheap steps. */
function iterationLimit(iterations: number): Ending {
  if (lastLimit?.iterations !== iterations) {
    const message = `Stopped at the limit of ${counted(iterations, "iteration")}.`;
    lastLimit = { iterations, ending: { status: "limit", message } };
  }
  return lastLimit.ending;
}

export class StoppingRules {
  private readonly run: RunState;
  private readonly residualName: string | undefined;
  private readonly escapeSquared: number;
  private readonly target: number | undefined;

  constructor(run: RunState, method: Method) {
    this.run = run;
    this.residualName = method.residual;
    this.target = targetOf(run);
    this.escapeSquared = (ESCAPE_FACTOR * (1 + norm(run.x))) ** 2;
  }

  /** The rules that apply at the start and after an iteration. */
  afterIteration(): Ending | undefined {
    const { run } = this;
    const { tolerance, iterations } = run.stop;
    if (run.ending) return (run.ending.status === "limit" && this.afterMove()) || run.ending;
    if (!(dot(run.x, run.x) < this.escapeSquared)) {
      const runaway = this.runaway();
      if (runaway) return runaway;
    }
    if (tolerance > 0 && run.residual <= tolerance && !run.persists) {
      const message = `After ${counted(run.k, "iteration")}, ${this.residualName} is within the tolerance of ${numeral(tolerance)}.`;
      return { status: "converged", message };
    }
    const ending = this.afterMove();
    if (ending || run.k < iterations) return ending;
    return iterationLimit(iterations);
  }

  /** Lets a method take up to `most` iterations that no rule would end, but perhaps the last. Says how many it took. */
  allow(cruise: Cruise, most: number): number {
    const { k, stop } = this.run;
    if (this.target !== undefined || stop.evaluations !== undefined) return 0;
    return cruise(Math.min(most, stop.iterations - k), stop.tolerance > 0 ? stop.tolerance : -1, this.escapeSquared);
  }

  /** The rules that also apply within an iteration. */
  afterMove(): Ending | undefined {
    const { run, target } = this;
    const { evaluations } = run.stop;
    if (target !== undefined && run.violation <= TARGET_VIOLATION && this.meets(target)) {
      return { status: "converged", message: `Reached the target of ${numeral(target, 7)}.` };
    }
    if (evaluations !== undefined && run.cost >= evaluations) {
      return { status: "limit", message: `Stopped at the limit of ${counted(evaluations, "evaluation")}.` };
    }
    return undefined;
  }

  private meets(target: number): boolean {
    const value = this.run.currentValue();
    return this.run.problem.maximised ? value >= target : value <= target;
  }

  private runaway(): Ending | undefined {
    const { x, problem } = this.run;
    if (!x.every(Number.isFinite)) return { status: "diverged", message: "the point is no longer a finite number" };
    if (problem.kind !== "minimize" || (problem.set && isBounded(problem.set.bounds))) return undefined;
    if (norm(x) < ESCAPE_FACTOR * (1 + norm(problem.start)) || this.run.k === 0) return undefined;
    const falling = this.run.currentValue() < problem.objective.value(problem.start);
    const cause = falling ? "the objective seems to have no lower bound" : "the steps overshoot, so try a shorter one";
    return {
      status: "diverged",
      message: `the point grew past ${numeral(ESCAPE_FACTOR)} times its starting size; ${cause}`,
    };
  }
}
