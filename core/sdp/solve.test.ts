import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { seededRandom } from "../random.ts";
import { correctorsFor } from "./centrality.ts";
import { CONSTANT, excessOf, ProgramBuilder } from "./program.ts";
import { plantedProgram } from "./programs.testing.ts";
import { solve, solving } from "./solve.ts";

test.each([
  [1, [3], 0, 3],
  [2, [5, 2, 7], 6, 14],
  [3, [], 40, 10],
  [4, [21], 10, 45],
  [5, [12, 12], 30, 70],
  [6, [40], 0, 30],
])("finds the planted optimum of program %i", (seed, sizes, inequalities, variables) => {
  const { program, value } = plantedProgram(seed, sizes, inequalities, variables);
  const solution = solve(program);
  expect(solution.status).toBe("optimal");
  expect(Math.abs(solution.value - value)).toBeLessThan(1e-6 * Math.max(1, Math.abs(value)));
});

test("a program whose factorisations dominate takes centrality correctors, and can be left inside an iteration", () => {
  const { program, value } = plantedProgram(8, [8, 7, 6], 400, 300);
  expect(correctorsFor(program)).toBeGreaterThan(0);
  const solution = solve(program);
  expect(solution.status).toBe("optimal");
  expect(Math.abs(solution.value / value - 1)).toBeLessThan(1e-6);
  expect([...solving(program)]).toContain(undefined);
  expect(correctorsFor(plantedProgram(5, [12, 12], 30, 70).program)).toBe(0);
});

test("the least t above a matrix is its largest eigenvalue, and the multiplier is that eigenvector", () => {
  const { normal } = seededRandom(7);
  const half = new Matrix(Array.from({ length: 9 }, () => Array.from({ length: 9 }, normal)));
  const matrix = Matrix.add(half, half.transpose());
  const builder = new ProgramBuilder();
  const block = builder.matrix(9);
  block.addIdentity(builder.variable(1));
  block.addMatrix(CONSTANT, matrix.to2DArray(), -1);
  const { value, multipliers } = solve(builder.build());
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix);
  expect(value).toBeCloseTo(realEigenvalues[8], 6);
  expect(multipliers[0][1]).toBeCloseTo(eigenvectorMatrix.get(0, 8) * eigenvectorMatrix.get(1, 8), 5);
});

test("Lovász's number of the pentagon is the root of 5", () => {
  const builder = new ProgramBuilder();
  const block = builder.matrix(5);
  block.addIdentity(builder.variable(1));
  block.addMatrix(CONSTANT, Matrix.ones(5, 5).to2DArray(), -1);
  for (let i = 0; i < 5; i++) block.add(builder.variable(), i, (i + 1) % 5, 1);
  expect(solve(builder.build()).value).toBeCloseTo(Math.sqrt(5), 7);
});

test("an empty program comes with a certificate, in the units that it was written in", () => {
  const builder = new ProgramBuilder();
  const y = builder.variable(1);
  builder.atLeastZero([[y, 100]], -300);
  builder.atLeastZero([[y, -1]], 2);
  const { status, multipliers } = solve(builder.build());
  expect(status).toBe("primal-infeasible");
  const [first, second] = multipliers[0];
  expect(second / first).toBeCloseTo(100, 4);
});

test("an unbounded program comes with a ray", () => {
  const builder = new ProgramBuilder();
  const [a, b] = [builder.variable(-1), builder.variable(0.25)];
  const block = builder.matrix(2);
  block.addIdentity(b);
  block.add(a, 0, 1, 1);
  block.addIdentity(CONSTANT);
  const { status, y } = solve(builder.build());
  expect(status).toBe("dual-infeasible");
  expect(Math.abs(y[0]) / y[1]).toBeLessThan(1 + 1e-6);
  expect(y[0] / y[1]).toBeGreaterThan(0.25);
});

test("a program with a duality gap is never called optimal", () => {
  // y_1 must be 0, but the best that any multiplier can show is -1.
  const builder = new ProgramBuilder();
  const [first, second] = [builder.variable(1), builder.variable()];
  const block = builder.matrix(3);
  block.add(first, 0, 1, 1);
  block.add(second, 1, 1, 1);
  block.add(first, 2, 2, 1);
  block.add(CONSTANT, 2, 2, 1);
  const { status, value } = solve(builder.build());
  expect(status === "inaccurate" || Math.abs(value) < 1e-5).toBe(true);
});

test("a variable that nothing mentions does no harm", () => {
  const builder = new ProgramBuilder();
  builder.variable();
  builder.atLeastZero([[builder.variable(1), 1]], -3);
  expect(solve(builder.build()).value).toBeCloseTo(3, 6);
});

test("the memory limit is told before anything is built", () => {
  expect(excessOf({ variables: 5000, matrices: [100] })).toBeUndefined();
  expect(excessOf({ variables: 20_000, matrices: [200] })).toContain("1 GB");
});
