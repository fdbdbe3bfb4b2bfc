/** The three inequalities (22) of Lessard and Seiler, "Direct Synthesis of Iterative Algorithms", from which the controller is gone. */
import { inverse, Matrix } from "ml-matrix";
import type { Vector } from "../../linalg/vector.ts";
import type { Program } from "../../sdp/program.ts";
import { isDefiniteBy, MarginProgram } from "../margin.ts";

export interface Design {
  /** mu/L, below 1. */
  readonly q: number;
  readonly weights: readonly number[];
}

/** The loop without its controller, as rows over (w, zeta, u). Each zeta_j is kept times rate^j, which small rates need for accuracy. */
export interface Plant {
  /** The next w, the next zeta and z1, less the part of y, which enters them as `entry` says. */
  readonly rows: Matrix;
  readonly entry: Matrix;
  /** The identity, with z2 for its last row. */
  readonly outputs: Matrix;
}

export function plantOf({ q, weights }: Design, rate: number): Plant {
  const last = weights.length + 1;
  const [rows, entry, outputs] = [new Matrix(last + 1, last + 1), new Matrix(last + 1, 1), Matrix.eye(last + 1)];
  rows.set(0, 0, 1).set(0, last, (1 - q) / 2);
  entry.set(0, 0, (1 + q) / 2).set(last, 0, 1);
  for (let j = 1; j < last; j++) {
    rows.set(j, j === 1 ? last : j - 1, j === 1 ? -rate / 2 : rate);
    entry.set(j, 0, j === 1 ? rate / 2 : 0);
    const h = weights[j - 1] * rate ** j;
    rows.set(last, j, -h);
    outputs.set(last, j, h);
  }
  return { rows, entry, outputs };
}

export function blockDiagonal(first: Matrix, second: Matrix): Matrix {
  return new Matrix(first.rows + second.rows, first.columns + second.columns)
    .setSubMatrix(first, 0, 0)
    .setSubMatrix(second, first.rows, first.columns);
}

export interface SynthesisCertificate {
  readonly rate: number;
  readonly P: Matrix;
  readonly Q: Matrix;
}

/** The paper's 1 is a variable here, so that the inequalities are homogeneous. */
type Inequalities = (P: Matrix, Q: Matrix, one: number) => number[][][];

function inequalitiesOf(design: Design, rate: number): Inequalities {
  const { rows, entry, outputs } = plantOf(design, rate);
  const size = rows.rows - 1;
  const dual = rows.mmul(inverse(outputs));
  const blind = Matrix.eye(size, size + 1).setColumn(
    size,
    entry
      .getColumn(0)
      .slice(0, size)
      .map((value) => -value),
  );
  const around = (outer: Matrix, inner: Matrix): Matrix => outer.mmul(inner).mmul(outer.transpose());
  return (P, Q, one) => {
    const beside = (matrix: Matrix, factor: number): Matrix =>
      blockDiagonal(Matrix.mul(matrix, factor), new Matrix([[one]]));
    const coupling = Matrix.eye(size, size, one);
    return [
      around(blind, beside(Q, 1).sub(around(dual, beside(Q, rate ** -2)))),
      around(outputs.transpose(), beside(P, rate ** 2))
        .sub(around(rows.transpose(), beside(P, 1)))
        .subMatrix(1, size, 1, size),
      blockDiagonal(P, Q).setSubMatrix(coupling, 0, size).setSubMatrix(coupling, size, 0),
    ].map((matrix) => matrix.to2DArray());
  };
}

export interface SynthesisProgram {
  readonly program: Program;
  /** The certificate in an iterate, if the three matrices are definite when they are rebuilt from it. */
  recheck(y: Vector): SynthesisCertificate | undefined;
}

export function synthesisProgram(design: Design, rate: number): SynthesisProgram {
  const size = design.weights.length + 1;
  const inequalities = inequalitiesOf(design, rate);
  const margin = new MarginProgram();
  const [P, Q, one] = [margin.builder.symmetric(size), margin.builder.symmetric(size), margin.builder.variable()];
  const blocks = [size, size, 2 * size].map((order) => margin.definite(order));
  margin.positive([[one, 1]]);
  const filled = (read: (variable: number) => number): Parameters<Inequalities> => [
    new Matrix(P.map((row) => row.map(read))),
    new Matrix(Q.map((row) => row.map(read))),
    read(one),
  ];
  for (const variable of new Set([...P.flat(), ...Q.flat(), one])) {
    const terms = inequalities(...filled((other) => Number(other === variable)));
    for (const [k, block] of blocks.entries()) block.addMatrix(variable, terms[k]);
  }
  return {
    program: margin.build(),
    recheck(y) {
      const found = filled((variable) => y[variable]);
      if (!(y[one] > 0) || !inequalities(...found).every((matrix) => isDefiniteBy(matrix))) return undefined;
      return { rate, P: found[0].div(y[one]), Q: found[1].div(y[one]) };
    },
  };
}

/** The root in (0, 1) of (1 - sum_j h_j)(1 - rho) = q (1 + rho). The paper has its two simplest cases. It checks the solver, and never replaces it. */
export function closedFormRate({ q, weights }: Design): number {
  let [low, high] = [0, 1];
  for (let halving = 0; halving < 53; halving++) {
    const rate = (low + high) / 2;
    const remembered = weights.reduce((sum, weight, j) => sum + weight * rate ** (2 * j + 2), 0);
    if ((1 - remembered) * (1 - rate) > q * (1 + rate)) low = rate;
    else high = rate;
  }
  return high;
}
