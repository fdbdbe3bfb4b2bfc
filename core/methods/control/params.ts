import * as z from "zod/mini";
import type { Filter } from "../../analysis/iqc/rate.ts";
import { listOf, nonNegative, number } from "../../fields.ts";
import { counted, numeral } from "../../numerals.ts";
import { dataParam, type Given, numberParam, optional, type Param } from "../../params.ts";
import type { FunctionClass } from "../../problems/function-classes.ts";
import { ExperimentError } from "../../refusal.ts";

/** The programs grow with the fourth power of these, and nothing is known to be gained by more. */
const MOST_MEMORY = 20;
const MOST_STATES = 40;
/** What typing weights as decimals may add to their sum. */
const SUM_TOLERANCE = 1e-12;

/** `param`, with one more check that may look at the parameters beside it. */
function checked<T>(param: Param<T>, faultOf: (value: T, beside: Given) => string | false): Param<T> {
  return {
    ...param,
    check(given, path, beside = {}) {
      param.check(given, path);
      const fault = faultOf(given as T, beside);
      if (fault) throw new ExperimentError(path, fault);
    },
  };
}

const numbers = listOf(number, "numbers");
const lengthOf = (list: unknown): number => (Array.isArray(list) ? list.length : 0);

function stateVector(label: string, help: string): Param<number[]> {
  return checked(
    dataParam(numbers, { label, help, default: [] }),
    ({ length }, { A }) =>
      length !== lengthOf(A) && `has ${counted(length, "entry", "entries")}, but A has ${counted(lengthOf(A), "row")}`,
  );
}

export const controllerParams = {
  A: checked(
    dataParam(listOf(numbers, "rows"), { label: "A", help: "How the state follows from the last state.", default: [] }),
    (rows, { B, C }) => {
      if (rows.length > MOST_STATES) return `has ${rows.length} rows, which is past the limit of ${MOST_STATES} states`;
      if (rows.some((row) => row.length !== rows.length))
        return `must be square, with ${counted(rows.length, "entry", "entries")} in each row`;
      return (
        rows.length > 0 &&
        (B === undefined || C === undefined) &&
        `has ${counted(rows.length, "row")}, so B and C must be given too`
      );
    },
  ),
  B: stateVector("B", "How the sum of the gradients enters the state."),
  C: stateVector("C", "How the state enters the point."),
  D: numberParam({
    label: "D",
    help: "How the sum of the gradients enters the point, in units of 1/L. With no state, it is minus the step.",
    default: -1,
    range: [-4, -0.01],
  }),
};

export const filterParams = {
  memory: numberParam({
    label: "Memory",
    symbol: "r",
    help: "How many past steps the constraint on the gradient uses. 0 is the sector alone.",
    whole: true,
    least: 0,
    most: MOST_MEMORY,
    range: [0, 4],
  }),
  weights: optional(
    checked(
      dataParam(z.array(nonNegative, { error: "expected a list of weights, such as [0.5]" }), {
        label: "Weights",
        help: "The weight of each past step: none negative, and 1 at most in all. Its length sets the memory.",
        advanced: true,
      }),
      (weights) => {
        const sum = weights.reduce((total, weight) => total + weight, 0);
        if (weights.length > MOST_MEMORY)
          return `has ${weights.length} weights, which is past the limit of ${MOST_MEMORY}`;
        return sum > 1 + SUM_TOLERANCE && `the weights must add up to 1 at most, and these add up to ${numeral(sum)}`;
      },
    ),
  ),
};

/** The memory that follows from the weights, or else the most useful one that the class allows. */
export function filterDefaults(type: FunctionClass["type"], { weights }: Given): Given {
  return { memory: Array.isArray(weights) ? weights.length : Number(type !== "sector-bounded") };
}

/** Memory says something of slopes, and a sector says nothing of them. */
export function filterFor(
  type: FunctionClass["type"],
  { memory, weights }: Filter,
  warn: (message: string) => void,
): Filter {
  const length = weights?.length ?? memory;
  if (type === "sector-bounded") {
    if (length > 0) warn("A sector says nothing of slopes, so the memory was taken as 0.");
    return { memory: 0, weights: [] };
  }
  if (length !== memory)
    warn(`There ${length === 1 ? "is" : "are"} ${counted(length, "weight")}, so the memory was taken as ${length}.`);
  // A sum a hair above 1 would make the constraint false, by a hair.
  const excess = (weights?.reduce((sum, weight) => sum + weight, 0) ?? 0) > 1;
  return { memory: length, weights: excess ? weights?.map((weight) => weight * (1 - 2 * SUM_TOLERANCE)) : weights };
}

export const SOURCE = {
  authors: "Lessard, Seiler",
  title: "Direct Synthesis of Iterative Algorithms With Bounds on Achievable Worst-Case Convergence Rate",
};
