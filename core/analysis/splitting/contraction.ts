/** The least factor by which one step is sure to shrink the distance to a fixed point. */
import { eigenpairs } from "../../linalg/eigenpairs.ts";
import type { Slot } from "../../problems/function-classes.ts";
import { CONSTANT, type Program, ProgramBuilder } from "../../sdp/program.ts";
import { type Solution, solve } from "../../sdp/solve.ts";
import { Algebra, type Row } from "../algebra.ts";
import { doubles, fractions, isPositiveDefinite } from "../arithmetic.ts";
import { leastPoint } from "./golden-section.ts";
import { type StepModel, stepModel } from "./model.ts";
import { logSpaced, type Request, type Setting, stepRange, type Tuning } from "./setting.ts";

/** A rate must be this far below 1 to count, because a class with no linear rate has the optimum 1 exactly. */
export const RATE_MARGIN = 1e-6;
const ACCURACY = { tolerance: 1e-10, valueScale: 1e-3 };
const SEARCH = { steps: 25, width: 1e-5 };
/** How far inside the cone the solver is asked to stay, in turn, until its answer passes the exact check. */
const CUSHIONS = [0, 1e-9, 1e-7, 1e-5];
/** What is added to the solver's rate squared, in turn, to cover its last digits. */
const ALLOWANCES = [1e-13, 1e-11, 1e-9, 1e-7];

const algebra = new Algebra(doubles);

export interface Contraction extends Tuning {
  readonly rate: number;
  readonly multipliers: Readonly<Partial<Record<Slot, number>>>;
}

export interface Solved extends Contraction {
  readonly model: StepModel;
  readonly program: Program;
  readonly solution: Solution;
}

/** The solver's word. By a Schur complement the program is linear in the relaxation too, which may be left free. */
export function solveAt(setting: Setting, step: number, relaxation: number | undefined, cushion = 0): Solved {
  const model = stepModel(algebra, setting, step);
  const { size, points, move, conditions } = model;
  const builder = new ProgramBuilder();
  const squared = builder.variable(1);
  const block = builder.matrix(relaxation === undefined ? size + 1 : size);
  const atLeastZero = (): number => {
    const variable = builder.variable();
    builder.atLeastZero([[variable, 1]]);
    return variable;
  };
  block.add(squared, 0, 0, 1);
  block.addIdentity(CONSTANT, -cushion);
  const weights = conditions.map(({ form }) => {
    const weight = atLeastZero();
    block.addMatrix(weight, algebra.matrixOf(form, size), -1);
    return weight;
  });
  const known = algebra.combine([1, points.s], [relaxation ?? 0, move]);
  block.addMatrix(CONSTANT, algebra.matrixOf(algebra.square(known), size), -1);
  const free = relaxation === undefined ? atLeastZero() : undefined;
  if (free !== undefined) {
    block.addMatrix(free, algebra.matrixOf(algebra.inner(points.s, move), size), -2);
    for (const [place, entry] of move) block.add(free, place, size, entry);
    block.add(CONSTANT, size, size, 1);
  }
  const program = builder.build();
  const solution = solve(program, ACCURACY);
  const { y } = solution;
  return {
    step,
    relaxation: relaxation ?? Math.max(0, y[free as number]),
    rate: Math.sqrt(Math.max(0, y[squared])),
    multipliers: Object.fromEntries(conditions.map(({ slot }, i) => [slot, Math.max(0, y[weights[i]])])),
    model,
    program,
    solution,
  };
}

/** Builds the inequality afresh in fractions, and decides it exactly. */
export function holdsExactly(setting: Setting, { step, relaxation, rate, multipliers }: Contraction): boolean {
  const weights = Object.values(multipliers);
  if (![step, relaxation, rate, ...weights].every((number) => number >= 0 && number < Infinity)) return false;
  const exact = new Algebra(fractions);
  const { size, points, move, conditions } = stepModel(exact, setting, step);
  const slack = exact.sum([
    [1, exact.square(exact.combine([rate, points.s]))],
    [-1, exact.square(exact.combine([1, points.s], [relaxation, move]))],
    ...conditions.map(({ slot, form }) => [-(multipliers[slot] ?? 0), form] as const),
  ]);
  return isPositiveDefinite(exact.matrixOf(slack, size));
}

function bestStep(setting: Setting, relaxation: number | undefined): number {
  const rateAt = (logStep: number): number => solveAt(setting, Math.exp(logStep), relaxation).rate;
  const grid = logSpaced(stepRange(setting), SEARCH.steps).map(Math.log);
  const rates = grid.map(rateAt);
  const best = Math.max(0, rates.indexOf(Math.min(...rates)));
  const [from, to] = [grid[best - 1] ?? grid[best], grid[best + 1] ?? grid[best]];
  return Math.exp(leastPoint(rateAt, from, to, SEARCH.width));
}

/** The best rate, and whether it held in exact arithmetic. */
export function contractionRate(setting: Setting, request: Request): Solved & { readonly verified: boolean } {
  const step = request.step ?? bestStep(setting, request.relaxation);
  const plain = solveAt(setting, step, request.relaxation);
  for (const cushion of CUSHIONS) {
    const solved = cushion === 0 ? plain : solveAt(setting, step, request.relaxation, cushion);
    for (const allowance of ALLOWANCES) {
      const rate = Math.sqrt(solved.rate ** 2 + allowance * Math.max(1, solved.rate ** 2));
      if (holdsExactly(setting, { ...solved, rate })) return { ...solved, rate, verified: true };
    }
  }
  return { ...plain, verified: false };
}

export type WorstStep = Readonly<Record<"s" | "y" | "r" | "z" | "next", readonly number[]>>;

/**
 * The dual matrix is the Gram matrix of the model's coordinates on a worst step, with |s| = 1. It is factored so that s
 * lies along the first axis and the other points as near to the first plane as they can.
 */
export function worstStep(setting: Setting, { step, relaxation }: Tuning): WorstStep {
  const { model, solution } = solveAt(setting, step, relaxation);
  const { size, points, move } = model;
  const gram = solution.multipliers[0];
  const rows: Record<keyof WorstStep, Row> = { ...points, next: algebra.combine([1, points.s], [relaxation, move]) };
  const inner = (a: Row, b: Row): number => {
    let sum = 0;
    for (const [i, p] of a) for (const [j, q] of b) sum += p * q * gram[i * size + j];
    return sum / gram[0];
  };
  const all = Object.values(rows);
  const along = all.map((row) => inner(row, points.s));
  const across = all.flatMap((a, i) => all.map((b, j) => inner(a, b) - along[i] * along[j]));
  const axes = eigenpairs(all.length, Float64Array.from(across))
    .slice(0, size - 1)
    .map(({ value, vector }) =>
      vector.map((entry) => entry * Math.sqrt(Math.max(0, value)) * (vector[1] < 0 ? -1 : 1)),
    );
  return Object.fromEntries(
    Object.keys(rows).map((name, i) => [name, [along[i], ...axes.map((axis) => axis[i])]]),
  ) as unknown as WorstStep;
}
