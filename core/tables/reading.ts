/** Taking a cell's figure from the results of its runs. */
import type { Experiment } from "../experiment/experiment.ts";
import { parseScalar } from "../formula/index.ts";
import { getAt } from "../sweep/paths.ts";
import { costOfSolving } from "../sweep/profiles.ts";
import type { ColumnSpec } from "./paper.ts";
import type { Outcome } from "./trial.ts";

/** What a column's `read` can name. */
export type Facts = Readonly<Record<string, unknown>>;

const ROOTS =
  "value|iterations|seconds|status|evaluations|metrics|x|optimum|error|cost|dimension|converged|experiment|ours|published|infinity";
const PATH = new RegExp(`\\b(?:${ROOTS})(?:\\.\\w+)*\\b`, "g");

export function factsOf(outcome: Exclude<Outcome, { refusal: string }>, experiment: Experiment): Facts {
  const { value, optimum, evaluations, x, status } = outcome;
  return {
    ...outcome,
    experiment,
    error: (value ?? NaN) - (optimum ?? NaN),
    cost: evaluations.objective + x.length * evaluations.gradient,
    dimension: x.length,
    converged: Number(status === "converged"),
    infinity: Infinity,
  };
}

/** A path alone gives whatever is there, be it a word or a matrix. A formula in paths gives a number. */
export function read(text: string, facts: Facts): unknown {
  const paths = [...new Set(text.match(PATH))];
  const values = paths.map((path) => getAt(facts, path.split(".")));
  if (paths[0] === text) return values[0] ?? NaN;
  const names = paths.map((_, i) => `path_${String.fromCharCode(97 + i)}`);
  const formula = parseScalar(
    text.replace(PATH, (path) => names[paths.indexOf(path)]),
    names,
  );
  return formula.evaluate(values.map(asNumber));
}

export const asNumber = (value: unknown): number =>
  typeof value === "number" || typeof value === "boolean" ? Number(value) : NaN;

/** Comparisons joined by "and". */
export const holds = (condition: string, facts: Facts): boolean =>
  condition.split(" and ").every((part) => read(`if(${part}, 1, 0)`, facts) === 1);

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]): number => sum(values) / values.length;

const AGGREGATES: Record<NonNullable<ColumnSpec["over"]>, (values: number[], runs: readonly Facts[]) => number> = {
  sum,
  mean,
  min: (values) => values.reduce((a, b) => Math.min(a, b)),
  max: (values) => values.reduce((a, b) => Math.max(a, b)),
  median(values) {
    const sorted = values.toSorted((a, b) => a - b);
    return values.some(Number.isNaN) ? NaN : (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
  },
  deviation(values) {
    const centre = mean(values);
    return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
  },
  "cost-of-solving": (values, runs) =>
    costOfSolving(
      values.map((cost, i) => ({ cost, solved: runs[i].converged === 1 })),
      getAt(runs[0], ["experiment", "stop", "evaluations"]) as number | undefined,
    ),
};

export function figureOf(column: ColumnSpec, runs: readonly Facts[]): unknown {
  const values = runs.map((facts) => read(column.read, facts));
  if (values.length === 1 && !column.over) return values[0];
  return AGGREGATES[column.over ?? "mean"](values.map(asNumber), runs);
}
