import { type Vector, zeros } from "../../linalg/vector.ts";
import type { FeasibleSet } from "../../sets/set.ts";
import type { Ending } from "../step.ts";
import type { Moves } from "./moves.ts";
import type { StepRule } from "./rules/rule.ts";
import { Segment, type Smooth } from "./segment.ts";

export type Oracle = Pick<FeasibleSet, "lowest"> & Partial<Pick<FeasibleSet, "bounds">>;

export interface Parts<M extends Moves> {
  readonly smooth: Smooth;
  readonly oracle: Oracle;
  /** It is moved in place. */
  readonly x: Vector;
  readonly moves: M;
  readonly rule: (segment: Segment) => StepRule;
}

const NO_VALUE: Ending = {
  status: "diverged",
  message: "the step left the objective's domain; a rule that tests its steps would stay inside",
};
const NO_GRADIENT: Ending = {
  status: "diverged",
  message: "the gradient is not finite at this point, as often happens on the edge of a set",
};

/**
 * One Frank-Wolfe iteration in its parts: `look`, then `aim`, `choose` and `take`, and `look` again. Every method of the
 * family is made of these, whether on the run's own point or on one that it keeps beside it.
 */
export class Stepper<M extends Moves = Moves> {
  readonly segment: Segment;
  readonly oracle: Oracle;
  readonly moves: M;
  readonly rule: StepRule;
  /** The oracle's answer at x, and the gap there. */
  readonly vertex: Vector;
  gap = NaN;
  bestGap = Infinity;
  step = 0;
  oracleCalls = 0;
  private valueSeen = false;

  constructor({ smooth, oracle, x, moves, rule }: Parts<M>) {
    this.segment = new Segment(smooth, x, oracle.bounds);
    this.oracle = oracle;
    this.moves = moves;
    this.rule = rule(this.segment);
    this.vertex = zeros(x.length);
  }

  /** Finds the value, the gradient, the vertex and the gap at x, or says why they are not there. Call it whenever x or f has changed. */
  look(): Ending | undefined {
    const { segment } = this;
    const { gradient } = segment;
    this.evaluate();
    this.gap = NaN;
    if (!Number.isFinite(segment.value)) return NO_VALUE;
    for (let i = 0; i < gradient.length; i++) if (!Number.isFinite(gradient[i])) return NO_GRADIENT;
    this.ask();
    return undefined;
  }

  protected evaluate(): void {
    const { segment } = this;
    const { smooth, x, gradient } = segment;
    segment.value = this.valueSeen ? smooth.gradient(x, gradient) : smooth.valueAndGradient(x, gradient);
    this.valueSeen = false;
  }

  /** The oracle's part of `look`, for the gradient that the segment holds. */
  ask(): void {
    const { segment, vertex } = this;
    this.oracle.lowest(segment.gradient, vertex);
    this.oracleCalls++;
    // Below 0 it is only rounding.
    this.gap = Math.max(0, this.moves.gapOf(segment, vertex));
    this.bestGap = Math.min(this.bestGap, this.gap);
  }

  aim(): void {
    this.moves.aim(this.segment, this.vertex);
  }

  choose(k: number): Ending | undefined {
    const step = this.segment.descent > 0 ? this.rule.choose(this.segment, k) : 0;
    if (typeof step !== "number") return step;
    this.step = step;
    return undefined;
  }

  /** Says whether x moved, and so needs another `look`. */
  take(): boolean {
    const { segment, step } = this;
    if (step === 0) return false;
    this.valueSeen = this.moves.take(segment, this.vertex, step) && segment.triedStep === step;
    return true;
  }

  /** A whole iteration, for a method that does not show its parts. */
  advance(k: number): Ending | undefined {
    this.aim();
    return this.choose(k) ?? (this.take() ? this.look() : undefined);
  }
}
