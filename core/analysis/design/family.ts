/** The methods that a design chooses among, and the coordinates in which it searches, in units of L = R = 1. */
import type { Question } from "../estimation/question.ts";

export type Table = readonly (readonly number[])[];

export interface Family extends Omit<Question, "recurrence"> {
  readonly steps: number;
  /** Whether a step may weigh every gradient so far, and not only the newest. */
  readonly momentum: boolean;
  /** If not, q is 0 and the curvature may be as low as -1. */
  readonly convex: boolean;
}

export const freeSteps = ({ steps, momentum }: Family): number => (momentum ? (steps * (steps + 1)) / 2 : steps);

export const diagonalTable = (steps: readonly number[]): number[][] =>
  steps.map((step, i) => [...new Array<number>(i).fill(0), step]);

const triangle = ({ steps }: Family, point: readonly number[]): number[][] =>
  Array.from({ length: steps }, (_, i) => point.slice((i * (i + 1)) / 2, ((i + 1) * (i + 2)) / 2));

/** What entry j of a cumulative row inherits from the rows before it, given the later entries of its own step. */
function inherited(q: number, cumulative: Table, i: number, j: number, step: readonly number[]): number {
  let sum = cumulative[i - 1]?.[j] ?? 0;
  for (let k = j + 1; k <= i; k++) sum -= q * step[k] * cumulative[k - 1][j];
  return sum;
}

/** Lemma 2.1 of Das Gupta: row i weighs the gradients of f - q |x|^2 / 2 in the whole way from x_0 to x_{i+1}. */
function accumulated(q: number, rows: Table): number[][] {
  const cumulative: number[][] = [];
  for (const [i, row] of rows.entries()) cumulative.push(row.map((h, j) => h + inherited(q, cumulative, i, j, row)));
  return cumulative;
}

/** With momentum the search is over these, since every iterate is affine in them. */
export const cumulativeAt = (family: Family, point: readonly number[]): Table =>
  family.momentum ? triangle(family, point) : accumulated(family.q, diagonalTable(point));

export function tableAt(family: Family, point: readonly number[]): number[][] {
  if (!family.momentum) return diagonalTable(point);
  const cumulative = triangle(family, point);
  return cumulative.map((row, i) => {
    const step = [...row];
    for (let j = i; j >= 0; j--) step[j] -= inherited(family.q, cumulative, i, j, step);
    return step;
  });
}

export const pointOf = ({ q, momentum }: Family, rows: Table): number[] =>
  momentum ? accumulated(q, rows).flat() : rows.map((row, i) => row[i]);

/** A step this near 1 has no momentum to pass on, and dividing by the difference would only magnify rounding. */
const PLAIN_STEP = 1e-9;

/** The coefficients of (2.29). They give the table back only if it has that form, as the optimal ones do. */
export function momentumForm(rows: Table): { momentum: number[]; correction: number[] } {
  const momentum = rows.map((row, i) => {
    const excess = i === 0 ? 0 : rows[i - 1][i - 1] - 1;
    return Math.abs(excess) < PLAIN_STEP ? 0 : row[i - 1] / excess;
  });
  return { momentum, correction: rows.map((row, i) => row[i] - 1 - momentum[i]) };
}
