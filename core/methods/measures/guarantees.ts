/**
 * The right-hand sides of Valkonen's Theorems 4.10, 4.13, 5.1 and 6.1 along a run, as series of its trace. They count
 * from the end of the bootstrap, and need the reference solution, which is sought only if a trace asks for them.
 */
import { addScaled, dot, shifted, type Vector, zeros } from "../../linalg/vector.ts";
import { once } from "../../once.ts";
import type { Reference } from "../../sources/duality.ts";
import { misfitOf, residualOf } from "../../sources/fit.ts";
import { combined, massOf, type Spikes } from "../../sources/spikes.ts";
import type { ProximalValues } from "./family.ts";
import type { Pursuit } from "./pursuit.ts";

export class Guarantees {
  private readonly pursuit: Pursuit;
  private readonly values: ProximalValues & { readonly step: number };
  /** The theorem's energy where the count begins. */
  private energy: () => number = () => NaN;
  private count = 0;
  /** Sums since then: of the tolerances, and of the iterates' masses, residuals and dual vectors. */
  private tolerances = 0;
  private mass = 0;
  private readonly residual: Vector;
  private readonly dual: Vector;

  constructor(pursuit: Pursuit, values: Guarantees["values"]) {
    this.pursuit = pursuit;
    this.values = values;
    this.residual = zeros(pursuit.dual.length);
    this.dual = zeros(pursuit.dual.length);
  }

  /** Before each step. The energy is half the squared distance of `from` to the solution, plus `more`. */
  open(from: () => Spikes, more: (solution: Reference, offset: Spikes) => number = () => 0): void {
    const { problem, k } = this.pursuit.run;
    if (k !== this.values.bootstrap) return;
    const origin = from();
    this.energy = once(() => {
      const solution = problem.reference();
      if (!solution) return NaN;
      const offset = combined(1, origin, -1, solution.spikes);
      return problem.instrument.squaredNorm(offset) / 2 + more(solution, offset);
    });
  }

  /** After each step. FISTA weighs the step's tolerance by `weight`. */
  close(weight = 1, dual?: Vector): void {
    const { run, test, spikes } = this.pursuit;
    if (run.k < this.values.bootstrap) return;
    this.count++;
    this.tolerances += weight * test.tolerance;
    this.mass += massOf(spikes.weights);
    addScaled(this.residual, 1, residualOf(run.problem, spikes));
    if (dual) addScaled(this.dual, 1, dual);
  }

  /** `kappas` is how often the inner tolerance counts, and `decay` the theorem's factor, by default 1/N. */
  showBound(name: "errorBound" | "averageBound", kappas: number, decay = () => 1 / this.count): void {
    const { step, innerTolerance } = this.values;
    this.show(name, ({ spikes }) => {
      const inexactness = (kappas * innerTolerance + massOf(spikes.weights)) * this.tolerances;
      return (decay() * (this.energy() + inexactness)) / step;
    });
  }

  /** The error of the average. For signed sources the mean mass stands in, which is no less, and is bounded too. */
  showAverageError(): void {
    const { problem } = this.pursuit.run;
    this.show("averageGap", ({ value }) => misfitOf(problem, this.mean(this.residual)) + this.meanPenalty() - value);
  }

  /** Z(mu, y*) - Z(mu*, y) at the averages, where Z is the Lagrangian. */
  showLagrangianGap(): void {
    const { weight } = this.pursuit.run.problem;
    const coupling = (residual: Vector, y: Vector): number => dot(shifted(residual, -0.5, y), y);
    this.show("averageGap", ({ spikes, dual }) => {
      const above = this.meanPenalty() + coupling(this.mean(this.residual), dual);
      return above - weight * massOf(spikes.weights) - coupling(dual, this.mean(this.dual));
    });
  }

  private mean(sum: Vector): Vector {
    return sum.map((entry) => entry / this.count);
  }

  private meanPenalty(): number {
    return (this.pursuit.run.problem.weight * this.mass) / this.count;
  }

  private show(name: string, read: (solution: Reference) => number): void {
    const { problem, series } = this.pursuit.run;
    series[name] = () => {
      const solution = this.count > 0 ? problem.reference() : undefined;
      return solution ? read(solution) : NaN;
    };
  }
}
