/** From a certificate of the synthesis to a controller that has its rate. The paper stops short of this. */
import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { CONSTANT, ProgramBuilder } from "../../sdp/program.ts";
import { type Solution, solving } from "../../sdp/solve.ts";
import { isDefiniteBy } from "../margin.ts";
import type { Controller } from "./controller.ts";
import { blockDiagonal, type Design, plantOf, type SynthesisCertificate, synthesisProgram } from "./synthesis.ts";

const FULL_ACCURACY = { tolerance: 1e-11, valueScale: 1 };

function* solved(...given: Parameters<typeof solving>): Generator<undefined, Solution> {
  const steps = solving(...given);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield;
  }
}

/** The R with R'R = matrix, or undefined if that is not positive definite. */
function rootOf(matrix: Matrix): Matrix | undefined {
  const factor = new CholeskyDecomposition(Matrix.add(matrix, matrix.transpose()).div(2));
  return factor.isPositiveDefinite() ? factor.lowerTriangularMatrix.transpose() : undefined;
}

/** The root of the closed loop's Lyapunov matrix over (s, w, zeta), from the most interior certificate of this rate. */
export function* complete(design: Design, rate: number): Generator<undefined, Matrix | undefined> {
  const { program, recheck } = synthesisProgram(design, rate);
  const certificate: SynthesisCertificate | undefined = recheck((yield* solved(program, FULL_ACCURACY)).y);
  const link = certificate && rootOf(Matrix.sub(certificate.P, inverse(certificate.Q)));
  if (!link) return undefined;
  const size = link.rows;
  return rootOf(
    blockDiagonal(Matrix.eye(size), certificate.P).setSubMatrix(link, 0, size).setSubMatrix(link.transpose(), size, 0),
  );
}

export interface Recovered {
  readonly controller: Controller;
  /** The closed loop's norm in the certificate's coordinates. It is below 1, which proves the rate. */
  readonly norm: number;
}

/** The controller that makes the closed loop's norm least, if that norm is below 1 when it is worked out again. */
export function* recover(design: Design, rate: number, root: Matrix): Generator<undefined, Recovered | undefined> {
  const { rows, entry, outputs } = plantOf(design, rate);
  const size = rows.rows - 1;
  const order = 2 * size + 1;
  const [identity, one] = [Matrix.eye(size), Matrix.eye(1)];
  const after = blockDiagonal(root, one);
  const before = inverse(blockDiagonal(Matrix.mul(root, rate), one).mmul(blockDiagonal(identity, outputs)));
  // The closed loop is open + left K right.
  const open = after.mmul(blockDiagonal(new Matrix(size, size), rows)).mmul(before);
  const left = after.mmul(blockDiagonal(identity, entry));
  const right = Matrix.eye(size + 1, order).mmul(before);

  const builder = new ProgramBuilder();
  const block = builder.matrix(2 * order);
  block.addIdentity(builder.variable(1));
  const addCorner = (variable: number, corner: Matrix): void =>
    void corner.apply((i, j) => block.add(variable, order + i, j, corner.get(i, j)));
  addCorner(CONSTANT, open);
  const variables = Array.from({ length: size + 1 }, (_, i) =>
    Array.from({ length: size + 1 }, (_, j) => {
      const variable = builder.variable();
      addCorner(variable, left.getColumnVector(i).mmul(right.getRowVector(j)));
      return variable;
    }),
  );
  const { y, value: norm } = yield* solved(builder.build(), FULL_ACCURACY);

  const K = variables.map((row) => row.map((variable) => y[variable]));
  const closed = Matrix.add(open, left.mmul(new Matrix(K)).mmul(right));
  if (!isDefiniteBy(Matrix.eye(order).sub(closed.transpose().mmul(closed)).to2DArray())) return undefined;
  const top = K.slice(0, size);
  return {
    norm,
    controller: {
      A: top.map((row) => row.slice(0, size)),
      B: top.map((row) => row[size]),
      C: K[size].slice(0, size),
      D: K[size][size],
    },
  };
}
