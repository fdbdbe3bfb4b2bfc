/**
 * A semidefinite program, the way round that SDPA has it:
 *
 *     minimise c'y   subject to   constant + sum_i y_i F_i   positive semidefinite, block by block.
 *
 * The y are free. A diagonal block is a list of linear inequalities.
 */
import { LIMITS } from "../limits.ts";
import { numeral } from "../numerals.ts";

/** Stands for the constant term where a variable's number is expected. */
export const CONSTANT = -1;

/** Entry number e adds `values[e]` at (`rows[e]`, `columns[e]`) and at its mirror image, times `variables[e]`. All count from 0. */
export interface Block {
  readonly size: number;
  readonly diagonal: boolean;
  readonly variables: readonly number[];
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly values: readonly number[];
}

export interface Program {
  readonly costs: readonly number[];
  readonly blocks: readonly Block[];
}

export class BlockBuilder implements Block {
  size: number;
  readonly diagonal: boolean;
  readonly variables: number[] = [];
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly values: number[] = [];

  constructor(size: number, diagonal = false) {
    this.size = size;
    this.diagonal = diagonal;
  }

  /** Adds to one entry and, off the diagonal, to its mirror image too. Additions to one entry add up. */
  add(variable: number, row: number, column: number, value: number): void {
    if (value === 0) return;
    this.variables.push(variable);
    this.rows.push(Math.min(row, column));
    this.columns.push(Math.max(row, column));
    this.values.push(value);
  }

  /** Adds `weight` times a symmetric matrix, of which only the upper triangle is read. */
  addMatrix(variable: number, matrix: readonly ArrayLike<number>[], weight = 1): void {
    for (let i = 0; i < matrix.length; i++)
      for (let j = i; j < matrix.length; j++) this.add(variable, i, j, weight * matrix[i][j]);
  }

  addIdentity(variable: number, weight = 1): void {
    for (let i = 0; i < this.size; i++) this.add(variable, i, i, weight);
  }
}

/** Puts a program together. Its matrix blocks come in the order in which they were made, and the inequalities last. */
export class ProgramBuilder {
  private readonly costs: number[] = [];
  private readonly matrices: BlockBuilder[] = [];
  private readonly inequalities = new BlockBuilder(0, true);

  /** A new variable's number. */
  variable(cost = 0): number {
    return this.costs.push(cost) - 1;
  }

  /** The variables of a symmetric matrix, made along the rows of its upper triangle. */
  symmetric(size: number): number[][] {
    const numbers = Array.from({ length: size }, () => new Array<number>(size));
    for (let i = 0; i < size; i++) for (let j = i; j < size; j++) numbers[i][j] = numbers[j][i] = this.variable();
    return numbers;
  }

  addCost(variable: number, cost: number): void {
    this.costs[variable] += cost;
  }

  /** A matrix that must be positive semidefinite. */
  matrix(size: number): BlockBuilder {
    const block = new BlockBuilder(size);
    this.matrices.push(block);
    return block;
  }

  /** Requires `constant` plus the weighted variables to be 0 or more. Gives the inequality's place in the last block. */
  atLeastZero(terms: Iterable<readonly [variable: number, weight: number]>, constant = 0): number {
    const row = this.inequalities.size++;
    for (const [variable, weight] of terms) this.inequalities.add(variable, row, row, weight);
    this.inequalities.add(CONSTANT, row, row, constant);
    return row;
  }

  build(): Program {
    return {
      costs: this.costs,
      blocks: this.inequalities.size > 0 ? [...this.matrices, this.inequalities] : this.matrices,
    };
  }
}

/** What a program's memory depends on, which can be told before it is built. */
export interface Extent {
  readonly variables: number;
  /** The sizes of the matrix blocks. */
  readonly matrices: readonly number[];
  readonly inequalities?: number;
  readonly entries?: number;
}

/** The solver keeps this many numbers for each entry of a block, and an entry of the data takes this many bytes in all its forms. */
const COPIES = 16;
const BYTES_AN_ENTRY = 80;

/** Why a program of this extent is too large to solve, or undefined if it is not. */
export function excessOf({ variables, matrices, inequalities = 0, entries = 0 }: Extent): string | undefined {
  const cells = matrices.reduce((sum, size) => sum + size * size, inequalities);
  const bytes = 8 * (variables * variables + COPIES * cells) + BYTES_AN_ENTRY * entries;
  if (bytes <= LIMITS.sdpBytes) return undefined;
  return `the semidefinite program would need ${numeral(bytes / LIMITS.sdpBytes, 3)} GB of memory, which is past the limit of 1 GB`;
}
