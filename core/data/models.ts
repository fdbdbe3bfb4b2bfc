/** The experiment that fits a model to chosen columns of a table. */
import type { Experiment } from "../experiment/experiment.ts";
import {
  checkNumeric,
  classesOf,
  constantNotes,
  denseRows,
  isConstant,
  isSparse,
  matrixOf,
  rescaled,
  spreadOf,
} from "./design.ts";
import type { Legend } from "./legend.ts";
import { type Column, filled, refusal, type Table, usualTarget } from "./table.ts";

export const MODELS = {
  "least-squares": "Least squares",
  lasso: "Lasso",
  logistic: "Logistic regression",
  sparse: "Sparse regression",
  enclose: "Enclosing ellipsoid",
} as const;

export interface Choices {
  readonly model: keyof typeof MODELS;
  readonly target: number;
  /** By column. The target's own entry counts only for a model that has no target. */
  readonly used: readonly boolean[];
  readonly intercept: boolean;
  readonly standardise: boolean;
  /** The lasso's weight, as a share of the least one that makes every coefficient 0. */
  readonly penalty: number;
  readonly ridge: number;
  /** How many coefficients a sparse regression may use. */
  readonly count: number;
}

export interface Fit {
  readonly experiment: Experiment;
  readonly notes: readonly string[];
}

/** Past this many variables, a Hessian costs more than it saves. */
const NEWTON_SIZE = 200;

export function usualChoices(table: Table): Choices {
  const { columns, rows } = table;
  const target = usualTarget(table);
  return {
    model: new Set(filled(columns[target], rows)).size === 2 ? "logistic" : "least-squares",
    target,
    used: columns.map(({ words }, j) => j !== table.label && (!words || words.length === 2)),
    intercept: true,
    standardise: true,
    penalty: 0.1,
    ridge: 0,
    count: Math.min(5, Math.max(1, columns.length >> 1)),
  };
}

/** The size of the largest entry of A'b. */
function steepest(columns: readonly Column[], b: readonly number[]): number {
  const slope = ({ values, at }: Column): number => values.reduce((sum, value, k) => sum + value * b[at?.[k] ?? k], 0);
  return columns.reduce((most, column) => Math.max(most, Math.abs(slope(column))), 0);
}

function posed(choices: Choices, columns: readonly Column[], b: number[]): Pick<Experiment, "problem" | "runs"> {
  const A = matrixOf(columns, b.length);
  const squares = { type: "least-squares", A, b, weight: 1 / b.length } as const;
  const small = columns.length <= NEWTON_SIZE;
  if (choices.model === "lasso") {
    const weight = Number(((choices.penalty * steepest(columns, b)) / b.length).toPrecision(3));
    return {
      problem: { kind: "composite", smooth: squares, first: { type: "l1", weight } },
      runs: [
        { method: "accelerated-proximal-gradient", label: "Accelerated" },
        ...(small ? [{ method: "proximal-newton" }] : []),
      ],
    };
  }
  if (choices.model === "sparse") {
    const set = { type: "sparse", count: Math.min(choices.count, columns.length) } as const;
    return { problem: { kind: "minimize", objective: squares, set }, runs: [{ method: "exterior-point" }] };
  }
  const objective =
    choices.model === "logistic" ? ({ type: "logistic", A, y: b, ridge: choices.ridge } as const) : squares;
  const newton = { method: "newton", params: { step: "bounded-armijo" } };
  return { problem: { kind: "minimize", objective }, runs: [{ method: "lbfgs" }, ...(small ? [newton] : [])] };
}

export function fitOf(table: Table, choices: Choices, source: string): Fit {
  const { rows } = table;
  const { model, intercept, standardise } = choices;
  const features = table.columns.filter((_, j) => choices.used[j] && (model === "enclose" || j !== choices.target));
  if (features.length === 0) throw refusal("no feature is chosen; tick at least one column");
  const notes = [...checkNumeric(features), ...constantNotes(features, rows)];
  const title = `${MODELS[model]}: ${source}`;
  if (model === "enclose") {
    const problem = { kind: "enclose", points: denseRows(features, rows), centered: false } as const;
    return { experiment: { title, problem, runs: [{ method: "enclosing-cylinder" }] }, notes };
  }

  const target = table.columns[choices.target];
  const classes = model === "logistic" ? classesOf(target, rows) : undefined;
  if (!classes) notes.push(...checkNumeric([target]));
  const sparse = isSparse(features, rows);
  // Centring the target too takes the intercept out of the problem, and so out of reach of a penalty.
  const profiled = intercept && !sparse && (model === "lasso" || model === "sparse");
  const centred = profiled || (intercept && standardise && !sparse);
  if (sparse && standardise) notes.push("The columns are scaled but not centred, so that they stay sparse.");
  const penalised = model === "logistic" ? choices.ridge > 0 : model !== "least-squares";
  if (intercept && !profiled && penalised) notes.push("The intercept is held back like any other coefficient.");

  const spreads = features.map((column) =>
    isConstant(column, rows) ? [filled(column, 1)[0], 1] : spreadOf(column, rows),
  );
  const centres = centred ? spreads.map(([mean]) => mean) : undefined;
  const scales = standardise ? spreads.map(([, deviation]) => deviation) : undefined;
  const columns = features.map((column, j) => rescaled(column, rows, centres?.[j] ?? 0, scales?.[j] ?? 1));
  if (intercept && !profiled) columns.push({ name: "intercept", values: new Float64Array(rows).fill(1) });
  const offset = profiled ? spreadOf(target, rows)[0] : undefined;
  const b = Array.from(filled(target, rows), (value) => value - (offset ?? 0));
  const data: Legend = {
    features: features.map(({ name }) => name),
    target: target.name,
    classes,
    centres,
    scales,
    offset,
  };
  return {
    experiment: {
      title,
      ...posed(choices, columns, b),
      stop: model === "sparse" ? undefined : { tolerance: 1e-8 },
      view: { data },
    },
    notes,
  };
}
