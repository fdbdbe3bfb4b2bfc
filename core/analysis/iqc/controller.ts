/**
 * A first-order method as a linear controller behind an integrator, in units of L = 1:
 *
 *     y = C s + D w,     s <- A s + B w,     w <- w + grad f(y)
 */
import { EigenvalueDecomposition, LuDecomposition, Matrix } from "ml-matrix";

export interface Controller {
  readonly A: readonly (readonly number[])[];
  readonly B: readonly number[];
  readonly C: readonly number[];
  readonly D: number;
}

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** The two-step form, with `h` the step times L. */
export function twoStepController(h: number, momentum: number, extrapolation: number): Controller {
  const D = -h * (1 + extrapolation);
  if (momentum === 0 && extrapolation === 0) return { A: [], B: [], C: [], D };
  return { A: [[momentum]], B: [-h], C: [momentum * (1 + extrapolation) - extrapolation], D };
}

const matrixOf = (rows: readonly (readonly number[])[]): Matrix => new Matrix(rows.map((row) => [...row]));

/** At rest s = `state` w and y = `gain` w. Undefined if the controller cannot rest at any y but 0. */
export function atRest({ A, B, C, D }: Controller): { state: number[]; gain: number } | undefined {
  const lu = A.length > 0 ? new LuDecomposition(Matrix.eye(A.length).sub(matrixOf(A))) : undefined;
  if (lu?.isSingular()) return undefined;
  const state = lu?.solve(Matrix.columnVector([...B])).to1DArray() ?? [];
  const parts = [D, ...state.map((entry, i) => C[i] * entry)];
  const gain = parts.reduce((sum, part) => sum + part);
  const cancelled = Math.abs(gain) <= 8 * Number.EPSILON * Math.max(...parts.map(Math.abs));
  return Number.isFinite(gain) && !cancelled ? { state, gain } : undefined;
}

function eigenvalues(rows: readonly (readonly number[])[]): Complex[] {
  if (rows.length === 0 || !rows.flat().every(Number.isFinite)) return [];
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(matrixOf(rows));
  return realEigenvalues.map((re, i) => ({ re, im: imaginaryEigenvalues[i] }));
}

/** A pole and a zero nearer than this do next to nothing together. A recovered controller has such pairs. */
const CANCELLING = 5e-3;

/** The poles and zeros of K(z), less the pairs that cancel. The zeros are left out if D is 0. */
export function polesAndZeros({ A, B, C, D }: Controller): { poles: Complex[]; zeros: Complex[] } {
  const zeros = eigenvalues(A.map((row, i) => row.map((entry, j) => entry - (B[i] * C[j]) / D)));
  const poles = eigenvalues(A).filter((pole) => {
    const twin = zeros.findIndex((zero) => Math.hypot(zero.re - pole.re, zero.im - pole.im) < CANCELLING);
    if (twin >= 0) zeros.splice(twin, 1);
    return twin < 0;
  });
  return { poles, zeros };
}

/** The coefficients of the product of z - root, highest power first. */
function polynomial(roots: readonly Complex[]): number[] {
  const times = (coefficients: Complex[], root: Complex): Complex[] =>
    [...coefficients, { re: 0, im: 0 }].map(({ re, im }, i) => {
      const before = coefficients[i - 1] ?? { re: 0, im: 0 };
      return {
        re: re - (root.re * before.re - root.im * before.im),
        im: im - (root.re * before.im + root.im * before.re),
      };
    });
  return roots.reduce(times, [{ re: 1, im: 0 }]).map(({ re }) => re);
}

/** The same method as y_{k+1} = sum_j points[j] y_{k-j} + sum_j gradients[j] grad f(y_{k-j}) / L, if D is not 0. */
export function recurrenceOf(controller: Controller): { points: number[]; gradients: number[] } | undefined {
  if (controller.D === 0) return undefined;
  const { poles, zeros } = polesAndZeros(controller);
  return {
    points: polynomial([{ re: 1, im: 0 }, ...poles])
      .slice(1)
      .map((entry) => -entry),
    gradients: polynomial(zeros).map((entry) => controller.D * entry),
  };
}

/** One step on the parabola of this curvature, as a matrix over (s, w). */
function closedLoop({ A, B, C, D }: Controller, curvature: number): Matrix {
  return matrixOf([...A.map((row, i) => [...row, B[i]]), [...C.map((entry) => curvature * entry), 1 + curvature * D]]);
}

/** The growth a step when the curvature is 1 and q by turns, as a sector allows and no convex function does. */
export function switchingRate(controller: Controller, q: number): number {
  const both = closedLoop(controller, q).mmul(closedLoop(controller, 1));
  return Math.sqrt(Math.max(...eigenvalues(both.to2DArray()).map(({ re, im }) => Math.hypot(re, im))));
}

/** y_0 = 1 and the next `steps` points under that switching, with the steep parabola first. */
export function switchingPath(controller: Controller, q: number, steps: number): number[] {
  const rest = atRest(controller);
  if (!rest) return [];
  const output = Matrix.rowVector([...controller.C, controller.D]);
  let state = Matrix.columnVector([...rest.state, 1]).div(rest.gain);
  return Array.from({ length: steps + 1 }, (_, k) => {
    const y = output.mmul(state).get(0, 0);
    state = closedLoop(controller, k % 2 === 0 ? 1 : q).mmul(state);
    return y;
  });
}
