import { Matrix, QrDecomposition } from "ml-matrix";
import { seededRandom } from "../random.ts";
import { CONSTANT, ProgramBuilder } from "./program.ts";

/**
 * A program made backwards from its answer: X and S are given complementary ranges, and the costs and the constant are
 * then whatever makes y optimal. Its terms are dense, single entries, or one full row, so that every way to form the
 * Schur complement is taken.
 */
export function plantedProgram(seed: number, sizes: number[], inequalities: number, variables: number) {
  const { normal, uniform, index } = seededRandom(seed);
  const builder = new ProgramBuilder();
  const y = Array.from({ length: variables }, () => normal());
  for (const _ of y) builder.variable();
  for (const size of sizes) {
    const basis = new QrDecomposition(
      new Matrix(size, size).apply(function (i, j) {
        this.set(i, j, normal());
      }),
    ).orthogonalMatrix;
    const rank = 1 + index(size - 1);
    const within = (inside) =>
      basis
        .mmul(Matrix.diag(Array.from({ length: size }, (_, i) => (inside(i) ? 0.5 + uniform() : 0))))
        .mmul(basis.transpose());
    const [X, constant] = [within((i) => i < rank), within((i) => i >= rank)];
    const block = builder.matrix(size);
    for (const [variable, amount] of y.entries()) {
      const term = new Matrix(size, size);
      const [row, column] = [index(size), index(size)];
      const fills = [() => true, (i, j) => i === row && j === column, (i) => i === row][variable % 3];
      term.apply((i, j) => fills(i, j) && term.set(i, j, normal()));
      term.add(term.transpose());
      block.addMatrix(variable, term.to2DArray());
      builder.addCost(variable, term.dot(X));
      constant.sub(term.mul(amount));
    }
    block.addMatrix(CONSTANT, constant.to2DArray());
  }
  for (let row = 0; row < inequalities; row++) {
    const weights = y.map(() => (uniform() < 0.5 ? normal() * 10 ** (row % 4) : 0));
    const active = row % 2 === 0;
    builder.atLeastZero(
      weights.entries(),
      (active ? 0 : 1) - weights.reduce((sum, weight, i) => sum + weight * y[i], 0),
    );
    if (active) for (const [variable, weight] of weights.entries()) builder.addCost(variable, weight / 10 ** (row % 4));
  }
  const program = builder.build();
  return { program, value: program.costs.reduce((sum, cost, i) => sum + cost * y[i], 0) };
}
