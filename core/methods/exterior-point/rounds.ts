/** One start of the exterior-point method, and when its penalty falls: Algorithm 2 of the thesis. */
import { distance, dot, type Vector } from "../../linalg/vector.ts";
import type { ProximalMap } from "../../proximal/proximal.ts";
import type { Run } from "../run.ts";
import { Splitting } from "./splitting.ts";

export interface Tuning {
  readonly step: number;
  readonly ridge: number;
  readonly penalty: number;
  readonly penaltyFactor: number;
  readonly minPenalty: number;
  readonly maxInnerIterations: number;
  readonly innerTolerance: number;
}

export class Rounds extends Splitting {
  round = 1;
  /** At the end of the last round. */
  mismatch = Infinity;
  verdict: "converged" | "exhausted" | "diverged" | undefined = undefined;
  /** Whether the last iteration ended its round. */
  ended = false;
  private inner = 0;
  private readonly run: Run;
  private readonly tuning: Tuning;

  constructor(run: Run, prox: ProximalMap, start: Vector, tuning: Tuning) {
    super(run, prox, start, tuning.step, tuning.ridge);
    [this.run, this.tuning] = [run, tuning];
    this.penalty = tuning.penalty;
  }

  /** F, which is f with the ridge. */
  valueAt(v: Vector): number {
    return this.run.problem.objective.value(v) + (this.tuning.ridge / 2) * dot(v, v);
  }

  /**
   * At y, where the thesis has x. The error that a round leaves in x would be squared and divided by the penalty, and
   * then the stopping test often never passes.
   */
  penalizedValue(): number {
    return this.valueAt(this.y) + distance(this.y, this.u) ** 2 / (2 * this.penalty);
  }

  /** Before an iteration. The penalty falls here, so that after one it is still the one that was used. */
  open(): void {
    if (!this.ended) return;
    const { penaltyFactor, minPenalty } = this.tuning;
    this.penalty = Math.max(penaltyFactor * this.penalty, Math.min(minPenalty, this.penalty));
    this.round++;
    this.inner = 0;
  }

  /** After an iteration. */
  close(): void {
    const { innerTolerance, maxInnerIterations, penaltyFactor, minPenalty } = this.tuning;
    const { tolerance } = this.run.stop;
    const settled = this.residual <= innerTolerance;
    if (!Number.isFinite(this.residual)) this.verdict = "diverged";
    this.ended = ++this.inner >= maxInnerIterations || (settled && innerTolerance > 0);
    if (!this.ended) return;
    this.run.objective.evaluations.objective += 2;
    this.mismatch = Math.abs(this.valueAt(this.u) - this.penalizedValue());
    if (tolerance === 0) return;
    if (settled && this.mismatch <= tolerance) this.verdict = "converged";
    else if (penaltyFactor * this.penalty < minPenalty) this.verdict ??= "exhausted";
  }
}
