/** A low-rank problem as matrices to draw, each row by row. */
import type { ProblemPlan } from "../../../core/experiment/plan.ts";
import { type Vector, zeros } from "../../../core/linalg/vector.ts";

export interface MatrixData {
  readonly rows: number;
  readonly columns: number;
  /** What is given, with NaN for an entry that is not. */
  readonly given: { readonly name: string; readonly entries: Vector } | undefined;
  /** What an estimate is measured against, and that in words. */
  readonly target: { readonly name: string; readonly entries: Vector } | undefined;
  estimate(x: Vector): Vector;
}

export function matrixDataOf({ spec: { set, objective }, truth }: ProblemPlan): MatrixData | undefined {
  if (set?.type === "factor-model") {
    const size = set.covariance.length;
    const given = { name: "the covariance", entries: new Float64Array(set.covariance.flat()) };
    const estimate = (x: Vector): Vector =>
      x.slice(0, size * size).map((entry, at) => (at % (size + 1) ? entry : entry + x[size * size + at / (size + 1)]));
    return { rows: size, columns: size, given, target: given, estimate };
  }
  if (set?.type !== "low-rank") return undefined;
  const { rows, columns } = set;
  const whole = truth && { name: "the truth", entries: new Float64Array(truth) };
  let given: MatrixData["given"] = whole;
  if (typeof objective !== "string" && "entries" in objective) {
    given = { name: "the entries seen", entries: zeros(rows * columns).fill(NaN) };
    for (const [i, j, value] of objective.entries) given.entries[(i - 1) * objective.columns + j - 1] = value;
  } else if (
    typeof objective !== "string" &&
    objective.type === "least-squares" &&
    !objective.A &&
    Array.isArray(objective.b)
  )
    given = { name: "the data", entries: new Float64Array(objective.b) };
  return { rows, columns, given, target: whole ?? given, estimate: (x) => x };
}
