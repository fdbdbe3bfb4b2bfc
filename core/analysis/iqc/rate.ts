/** The test of Lessard, Recht and Packard, as Lemma 5 of Lessard and Seiler has it, with the weights left to the solver. */
import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import type { FunctionClass } from "../../problems/function-classes.ts";
import type { Program } from "../../sdp/program.ts";
import { Algebra, type Form, type Row } from "../algebra.ts";
import { doubles, fractions, isPositiveDefinite } from "../arithmetic.ts";
import { Bisection } from "../bisection.ts";
import { optimumIn, pairRule } from "../interpolation.ts";
import { firstPassing, isDefiniteBy, MarginProgram } from "../margin.ts";
import type { Controller } from "./controller.ts";

/** How many past steps the constraint remembers, and with what weights if they are not free. */
export interface Filter {
  readonly memory: number;
  readonly weights: readonly number[] | undefined;
}

export interface IqcQuestion extends Filter {
  readonly controller: Controller;
  readonly class: FunctionClass;
}

type Rows = readonly (readonly number[])[];

/**
 * The state (s, w, zeta) is `from` times the model's basis, and P is over `to` times the state. They are near inverses, but
 * the proof does not rest on that: any two will do for which the matrices come out definite.
 */
interface Coordinates {
  readonly from: Rows;
  readonly to: Rows;
}

export interface IqcCertificate extends Coordinates {
  readonly rate: number;
  readonly P: Rows;
  /** For the sector and then for each step of memory; just one if the weights were given. */
  readonly multipliers: readonly number[];
}

interface Model<T> {
  readonly now: readonly Row<T>[];
  readonly next: readonly Row<T>[];
  readonly squaredRate: T;
  /** Each has partial sums, weighted by rate^(-2k), that are never negative. */
  readonly constraints: readonly Form<T>[];
}

function modelOf<T>(algebra: Algebra<T>, question: IqcQuestion, rate: number, { from, to }: Coordinates): Model<T> {
  const { of, add, subtract, multiply, divide } = algebra.numbers;
  const {
    controller: { A, B, C, D },
    memory,
    weights,
  } = question;
  const mix = (coefficients: readonly number[], rows: readonly Row<T>[]): Row<T> =>
    algebra.combine(...coefficients.map((entry, i) => [entry, rows[i]] as const));
  const basis = from.map((_, i) => algebra.unit(i));
  const state = from.map((row) => mix(row, basis));
  const [own, w, zeta] = [state.slice(0, A.length + 1), state[A.length], state.slice(A.length + 1)];
  const q = divide(of(question.class.mu), of(question.class.L));
  const [a, b] = [subtract(of(1), q), add(of(1), q)].map((twice) => multiply(of(0.5), twice));
  const [y, u] = [mix([...C, D], own), algebra.unit(state.length)];
  const gradient = algebra.combine([b, y], [a, u]);
  const next = [
    ...A.map((row, i) => mix([...row, B[i]], own)),
    algebra.combine([1, w], [1, gradient]),
    ...[mix([0.5, -0.5], [y, u]), ...zeta].slice(0, memory),
  ];

  const inSector = pairRule(algebra, { ...question.class, type: "sector-bounded" })(
    { x: y, g: gradient, f: algebra.zero },
    optimumIn(algebra),
  ) as Form<T>;
  const sector = algebra.sum([[divide(of(1), multiply(a, a)), inSector]]);
  const squaredRate = multiply(of(rate), of(rate));
  let decay = of(-2);
  const memories = zeta.map((past) => {
    decay = multiply(decay, squaredRate);
    return algebra.sum([[decay, algebra.inner(mix([1, 1], [y, u]), past)]]);
  });
  return {
    now: to.map((row) => mix(row, state)),
    next: to.map((row) => mix(row, next)),
    squaredRate,
    constraints: weights
      ? [algebra.sum([[1, sector], ...memories.map((form, j) => [weights[j], form] as const)])]
      : [
          sector,
          ...memories.map((form) =>
            algebra.sum([
              [1, sector],
              [1, form],
            ]),
          ),
        ],
  };
}

/** The two matrices that must be positive definite, rebuilt from the certificate alone. */
function conditionsOf<T>(
  algebra: Algebra<T>,
  { now, next, squaredRate, constraints }: Model<T>,
  { P, multipliers }: Pick<IqcCertificate, "P" | "multipliers">,
): T[][][] {
  const energy = (rows: readonly Row<T>[]): Form<T> =>
    algebra.sum(
      rows.map((row, i) => [
        1,
        algebra.inner(row, algebra.combine(...rows.map((other, j) => [P[i][j], other] as const))),
      ]),
    );
  const present = energy(now);
  const decrease = algebra.sum([
    [squaredRate, present],
    [-1, energy(next)],
    ...constraints.map((form, j) => [-multipliers[j], form] as const),
  ]);
  return [algebra.matrixOf(present, now.length), algebra.matrixOf(decrease, now.length + 1)];
}

const floating = new Algebra(doubles);

function programOf({ now, next, squaredRate, constraints }: Model<number>): {
  program: Program;
  P: number[][];
  multipliers: number[];
} {
  const size = now.length;
  const margin = new MarginProgram();
  const P = margin.builder.symmetric(size);
  const [positive, decrease] = [margin.definite(size), margin.definite(size + 1)];
  for (let i = 0; i < size; i++) {
    for (let j = i; j < size; j++) {
      const change = floating.sum([
        [squaredRate, floating.inner(now[i], now[j])],
        [-1, floating.inner(next[i], next[j])],
      ]);
      positive.add(P[i][j], i, j, 1);
      decrease.addMatrix(P[i][j], floating.matrixOf(change, size + 1), i === j ? 1 : 2);
    }
  }
  const multipliers = constraints.map((form) => {
    const variable = margin.multiplier();
    decrease.addMatrix(variable, floating.matrixOf(form, size + 1), -1);
    return variable;
  });
  return { program: margin.build(), P, multipliers };
}

/** The coordinates in which this certificate's P is the identity. Without them, rates near 1 lose two digits. */
function balanced({ P, multipliers, from, to }: IqcCertificate): Coordinates {
  const total = multipliers.reduce((sum, multiplier) => sum + multiplier, 0);
  const root = new CholeskyDecomposition(new Matrix(P as number[][]).div(total || 1)).lowerTriangularMatrix.transpose();
  if (!root.diag().every((entry) => entry > 0 && entry < Infinity)) return { from, to };
  return {
    to: root.mmul(new Matrix(to as number[][])).to2DArray(),
    from: new Matrix(from as number[][]).mmul(inverse(root)).to2DArray(),
  };
}

/** Exact fractions take too long beyond this many states. */
const MOST_EXACT_STATES = 12;

export class IqcSearch {
  readonly question: IqcQuestion;
  readonly bisection: Bisection<IqcCertificate>;
  private coordinates: Coordinates;

  constructor(question: IqcQuestion) {
    const identity = Matrix.eye(question.controller.A.length + 1 + question.memory).to2DArray();
    this.question = question;
    this.coordinates = { from: identity, to: identity };
    this.bisection = new Bisection((rate) => this.attempt(rate), 0, 1);
  }

  programFor(certificate: IqcCertificate): Program {
    return programOf(modelOf(floating, this.question, certificate.rate, certificate)).program;
  }

  /** Whether a certificate holds in exact arithmetic, for the controller's numbers exactly as they are. */
  holdsExactly(certificate: IqcCertificate): boolean {
    if (certificate.P.length > MOST_EXACT_STATES || certificate.multipliers.some((multiplier) => multiplier < 0))
      return false;
    const exact = new Algebra(fractions);
    return conditionsOf(exact, modelOf(exact, this.question, certificate.rate, certificate), certificate).every(
      isPositiveDefinite,
    );
  }

  private *attempt(rate: number): Generator<undefined, IqcCertificate | undefined> {
    const { coordinates } = this;
    const model = modelOf(floating, this.question, rate, coordinates);
    const { program, P, multipliers } = programOf(model);
    const certificate = yield* firstPassing(program, (y) => {
      const candidate = {
        ...coordinates,
        rate,
        P: P.map((row) => row.map((variable) => y[variable])),
        multipliers: multipliers.map((variable) => Math.max(0, y[variable])),
      };
      return conditionsOf(floating, model, candidate).every((matrix) => isDefiniteBy(matrix)) ? candidate : undefined;
    });
    if (certificate) this.coordinates = balanced(certificate);
    return certificate;
  }
}

/** A certificate's P over the state (s, w, zeta) itself. */
export function energyOf({ P, to }: IqcCertificate): number[][] {
  const change = new Matrix(to as number[][]);
  return change
    .transpose()
    .mmul(new Matrix(P as number[][]))
    .mmul(change)
    .to2DArray();
}
