/** Steps as these methods take them: a number, a formula in k, a list, or a triangular table. */
import { filledListOf, listOf, nonNegative, number, readAs } from "../../fields.ts";
import { counted, numeral } from "../../numerals.ts";
import { dataParam, type Param, type Schedule } from "../../params.ts";
import { ExperimentError } from "../../refusal.ts";
import { requireHorizon } from "../estimation/analysis.ts";

export type StepRule = number | Schedule | readonly number[];

const stepList = filledListOf(nonNegative, "steps");

/** The same parameter, which may also be a list with a step for each iteration. */
export const orList = (param: Param<number | Schedule>): Param<StepRule> => ({
  ...param,
  check: (given, path) => (Array.isArray(given) ? void readAs(stepList, given, path) : param.check(given, path)),
});

export const stepAt = (rule: StepRule, k: number): number =>
  typeof rule === "number" ? rule : typeof rule === "function" ? rule(k) : rule[k];

export const lengthOf = (rule: StepRule): number => (Array.isArray(rule) ? rule.length : Infinity);

/** More than any program here can take, and few enough to write out before that is found. */
const MOST_STEPS = 200;

/** The steps of a question. A list tells its own horizon. */
export function stepsOf(rule: StepRule, horizon: number | undefined, most = Infinity): number[] {
  const count = requireHorizon(horizon ?? (Array.isArray(rule) ? rule.length : undefined));
  if (count > MOST_STEPS)
    throw new ExperimentError("problem.horizon", `${count} steps are past the limit of ${MOST_STEPS}`);
  const path = "problem.algorithm.step";
  if (lengthOf(rule) < count)
    throw new ExperimentError(path, `has ${counted(lengthOf(rule), "step")}, but the horizon is ${count}`);
  return Array.from({ length: count }, (_, k) => {
    const step = stepAt(rule, k);
    if (step >= 0 && step <= most && step < Infinity) return step;
    throw new ExperimentError(
      path,
      `is ${numeral(step)} at k = ${k}, but must be ${most < Infinity ? `between 0 and ${most}` : "0 or more"}`,
    );
  });
}

/** A table whose row i has i entries. `faultOf` says what else is wrong with a row. */
export function triangleParam(
  options: Parameters<typeof dataParam<number[][]>>[1],
  faultOf: (row: readonly number[]) => string | undefined = () => undefined,
): Param<number[][]> {
  const table = dataParam(listOf(listOf(number, "numbers"), "rows"), options);
  return {
    ...table,
    check(given, path) {
      table.check(given, path);
      for (const [i, row] of (given as number[][]).entries()) {
        const fault =
          row.length === i + 1 ? faultOf(row) : `has ${counted(row.length, "entry", "entries")}, but needs ${i + 1}`;
        if (fault) throw new ExperimentError(`${path}.${i}`, fault);
      }
    },
  };
}

/** The first `horizon` rows of a question's table, or all of them. */
export function rowsWithin(rows: number[][], horizon: number | undefined, name: string): number[][] {
  if ((horizon ?? 0) <= rows.length) return rows.slice(0, horizon);
  throw new ExperimentError(
    `problem.algorithm.${name}`,
    `has ${counted(rows.length, "row")}, but the horizon is ${horizon}`,
  );
}
