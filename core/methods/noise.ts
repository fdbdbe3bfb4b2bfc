/** Seeded noise on a first-order method's gradients, which makes it a stochastic gradient method. */
import { combine, distance, norm, shifted, type Vector, zeros } from "../linalg/vector.ts";
import { type Given, numberParam } from "../params.ts";
import type { MinimizeProblem } from "../problems/minimize.ts";
import type { PhaseDeclaration } from "./method.ts";
import type { Run } from "./run.ts";
import { arrow, type Mark } from "./scene.ts";

export const noiseParams = {
  noise: numberParam({
    label: "Gradient noise",
    symbol: "\\sigma",
    help: "The standard deviation of the normal noise that is added to each entry of every gradient.",
    least: 0,
    default: 0,
    range: [0, 5],
    advanced: true,
  }),
};

export const isNoisy = ({ noise }: Given): boolean => noise !== undefined && noise !== 0;

export const noisyGradientLine = (at: string): PhaseDeclaration => ({
  line: `Noisy gradient $g_k = \\nabla f(${at}) + \\sigma \\xi_k$`,
  words: "The method sees the slope through normal noise, as it would from a small sample of the data.",
});

/** The gradient's length, leaving out what only pushes against the set's walls. */
export function stationarity({ set }: MinimizeProblem, x: Vector, gradient: Vector, scratch: Vector): number {
  if (!set) return norm(gradient);
  set.project?.(combine(scratch, 1, x, -1, gradient));
  return distance(scratch, x);
}

export class GradientNoise {
  /** The last gradient, before its noise. */
  readonly exact: Vector;
  private readonly run: Run<MinimizeProblem>;
  private readonly deviation: number;
  private readonly scratch: Vector;

  /** Nothing at all for a deviation of 0, so that a noiseless run pays for no buffers and no draws. */
  static of(run: Run<MinimizeProblem>, deviation: number): GradientNoise | undefined {
    return deviation > 0 ? new GradientNoise(run, deviation) : undefined;
  }

  private constructor(run: Run<MinimizeProblem>, deviation: number) {
    this.run = run;
    this.deviation = deviation;
    this.exact = zeros(run.x.length);
    this.scratch = zeros(run.x.length);
  }

  perturb(gradient: Vector): void {
    const { random } = this.run;
    this.exact.set(gradient);
    for (let i = 0; i < gradient.length; i++) gradient[i] += this.deviation * random.normal();
  }

  /**
   * The residual of the point that would be returned, from its exact gradient and uncounted. A draw may cancel a large
   * gradient, and may throw x far from a point whose gradient was small.
   */
  residual(): number {
    const { problem, x } = this.run;
    problem.objective.gradient(x, this.scratch);
    return stationarity(problem, x, this.scratch, this.scratch);
  }

  /** The step that the exact gradient would have given. */
  mark(from: Vector, step: number): Mark {
    return arrow(from, shifted(from, -step, this.exact), { label: "no noise", tone: "muted" });
  }
}
