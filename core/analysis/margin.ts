/**
 * Strict homogeneous inequalities, decided without asking a solver whether they are feasible. Their least margin is
 * maximised under a normalisation, which is a program with an interior and a bounded solution set, and each iterate is
 * put to a re-check that knows nothing of the solver.
 */
import { kernels } from "../linalg/kernels.ts";
import type { Vector } from "../linalg/vector.ts";
import { type BlockBuilder, type Program, ProgramBuilder } from "../sdp/program.ts";
import { solving } from "../sdp/solve.ts";

type Terms = readonly (readonly [variable: number, weight: number])[];

/** What a re-check in floating point asks of each eigenvalue and entry: well above the rounding of normalised data. */
export const LEAST_MARGIN = 1e-13;
const GAP = 1e-11;

/** Make free variables, and inequalities that need no margin, on `builder`. No constraint may have a constant term. */
export class MarginProgram {
  readonly builder = new ProgramBuilder();
  private readonly margin = this.builder.variable(-1);
  private readonly matrices: BlockBuilder[] = [];
  private readonly multipliers: number[] = [];
  private readonly size: [variable: number, weight: number][] = [];

  /** A new variable that is 0 or more. */
  multiplier(): number {
    const variable = this.builder.variable();
    this.builder.atLeastZero([[variable, 1]]);
    this.multipliers.push(variable);
    return variable;
  }

  /** A matrix that must be positive definite. */
  definite(size: number): BlockBuilder {
    const block = this.builder.matrix(size);
    this.matrices.push(block);
    return block;
  }

  /** Requires the weighted variables to add up to more than 0. */
  positive(terms: Terms): void {
    this.builder.atLeastZero([...terms, [this.margin, -1]]);
    for (const [variable, weight] of terms) this.size.push([variable, -weight]);
  }

  /** Call it once. The traces, the positive sums and the mean multiplier add up to 1 at most. */
  build(): Program {
    const { size, multipliers } = this;
    for (const block of this.matrices) {
      for (const [e, value] of block.values.entries())
        if (block.rows[e] === block.columns[e]) size.push([block.variables[e], -value]);
      block.addIdentity(this.margin, -1);
    }
    for (const variable of multipliers) size.push([variable, -1 / multipliers.length]);
    this.builder.atLeastZero(size, 1);
    return this.builder.build();
  }
}

/** Whether every eigenvalue of a symmetric matrix is above `margin`, in floating point. */
export function isDefiniteBy(matrix: readonly (readonly number[])[], margin = LEAST_MARGIN): boolean {
  const { length } = matrix;
  const shifted = new Float64Array(length * length);
  for (let i = 0; i < length; i++) {
    shifted.set(matrix[i], i * length);
    shifted[i * (length + 1)] -= margin;
  }
  return shifted.every(Number.isFinite) && kernels.cholesky(shifted, length, 0, length);
}

/** What `recheck` makes of the first iterate that it passes, for a `MarginProgram`. It must copy what it keeps of `y`. */
export function* firstPassing<Certificate>(
  program: Program,
  recheck: (y: Vector) => Certificate | undefined,
): Generator<undefined, Certificate | undefined> {
  const iterates = solving(program, { tolerance: GAP, valueScale: 1 });
  for (;;) {
    const { done, value: iterate } = iterates.next();
    // The program minimises minus the margin, so there is nothing to check until its value is below 0.
    const certificate = iterate && iterate.value < 0 ? recheck(iterate.y) : undefined;
    if (done || certificate !== undefined) return certificate;
    yield;
  }
}
