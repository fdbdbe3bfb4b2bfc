import { addScaled, type Vector, zeros } from "../../linalg/vector.ts";
import type { Schedule } from "../../params.ts";
import type { MinimizeProblem } from "../../problems/minimize.ts";
import { GradientNoise, stationarity } from "../noise.ts";
import type { Run } from "../run.ts";

/** A running sum, entry by entry: sum <- keep sum + take news. It is read as sum / total(k). */
export interface Memory {
  readonly keep: number;
  readonly take: number;
  total(k: number): number;
}

export const LATEST: Memory = { keep: 0, take: 1, total: () => 1 };
export const WHOLE_SUM: Memory = { keep: 1, take: 1, total: () => 1 };
export const fading = (beta: number): Memory => ({ keep: beta, take: 1 - beta, total: () => 1 });

/** A fading mean that begins at 0 is too small at first. This one is divided by the sum of its weights so far. */
export const unbiased = (beta: number): Memory => ({ ...fading(beta), total: (k) => 1 - beta ** (k + 1) });

export interface Memories {
  readonly ofGradients: Memory;
  readonly ofSquares: Memory;
}

export interface AdaptiveValues {
  readonly step: number | Schedule;
  readonly epsilon: number;
  readonly noise: number;
}

/** x <- x - step m / (sqrt(v) + epsilon), where m remembers the gradients and v their squares. */
export class AdaptiveState {
  readonly run: Run<MinimizeProblem>;
  readonly gradient: Vector;
  /** The divisor of each entry. */
  readonly scale: Vector;
  readonly direction: Vector;
  /** x before the step, while it is on show. */
  readonly from: Vector;
  readonly noise: GradientNoise | undefined;
  step = NaN;
  private readonly values: AdaptiveValues;
  private readonly memories: Memories;
  private readonly gradients: Vector;
  private readonly squares: Vector;
  private readonly scratch: Vector;

  constructor(run: Run<MinimizeProblem>, values: AdaptiveValues, memories: Memories) {
    const size = run.x.length;
    this.run = run;
    this.values = values;
    this.memories = memories;
    this.noise = GradientNoise.of(run, values.noise);
    this.gradient = zeros(size);
    this.scale = zeros(size);
    this.direction = zeros(size);
    this.from = zeros(size);
    this.gradients = zeros(size);
    this.squares = zeros(size);
    this.scratch = zeros(size);
  }

  /**
   * A rescaled step is long however small the gradient was, so the residual has to be the new point's own. Its gradient
   * is therefore taken at once, and counted only when the next iteration uses it.
   */
  survey(): void {
    const { run, gradient } = this;
    run.value = run.problem.objective.gradient(run.x, gradient);
    const finite = Number.isFinite(run.value) && gradient.every(Number.isFinite);
    run.residual = finite ? stationarity(run.problem, run.x, gradient, this.scratch) : NaN;
  }

  /** Says whether the value and the gradient are finite. */
  differentiate(): boolean {
    const { run, values } = this;
    run.objective.evaluations.gradient++;
    this.noise?.perturb(this.gradient);
    this.step = typeof values.step === "number" ? values.step : values.step(run.k);
    return !Number.isNaN(run.residual);
  }

  rescale(): void {
    const { gradient, gradients, squares, scale, direction } = this;
    const { ofGradients: first, ofSquares: second } = this.memories;
    const firstTotal = first.total(this.run.k);
    const secondTotal = second.total(this.run.k);
    for (let i = 0; i < gradient.length; i++) {
      gradients[i] = first.keep * gradients[i] + first.take * gradient[i];
      squares[i] = second.keep * squares[i] + second.take * gradient[i] * gradient[i];
      scale[i] = Math.sqrt(squares[i] / secondTotal) + this.values.epsilon;
      direction[i] = scale[i] === 0 ? 0 : gradients[i] / firstTotal / scale[i];
    }
  }

  move(): void {
    const { x, problem, watched } = this.run;
    if (watched) this.from.set(x);
    addScaled(x, -this.step, this.direction);
    problem.set?.project?.(x);
  }
}
