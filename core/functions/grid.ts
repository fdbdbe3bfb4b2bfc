/** Functions of t as vectors. A function is kept as sqrt(width) f(t_i), so that lengths and angles are those of L2. */
import type * as z from "zod/mini";
import { either, text, vector } from "../fields.ts";
import { parseScalar } from "../formula/index.ts";
import { type Vector, zeros } from "../linalg/vector.ts";
import { numeral } from "../numerals.ts";
import { ExperimentError, inField } from "../refusal.ts";
import { quote } from "../spelling.ts";

/** `count` cells side by side, the first beginning at `from`. */
export interface Grid {
  readonly from: number;
  readonly width: number;
  readonly count: number;
}

export const NEEDS_INTERVAL = 'needs a composite problem with an "interval" and a "dimension"';

export const middles = ({ from, width, count }: Grid): Vector => zeros(count).map((_, i) => from + (i + 0.5) * width);

/** A formula in these names, which refuses a place where it is not finite. */
export function finiteFormula(formula: string, names: readonly string[], path: string): (at: number[]) => number {
  const parsed = inField(path, () => parseScalar(formula, names));
  return (at) => {
    const value = parsed.evaluate(at);
    if (Number.isFinite(value)) return value;
    const place = names.map((name, i) => `${name} = ${numeral(at[i])}`).join(", ");
    throw new ExperimentError(path, `${quote(formula)} is not a finite number at ${place}`);
  };
}

export function sampleOn(grid: Grid, formula: string, path: string): Vector {
  const valueAt = finiteFormula(formula, ["t"], path);
  return middles(grid).map((t) => Math.sqrt(grid.width) * valueAt([t]));
}

export const vectorOrFormula: z.ZodMiniType<number[] | string> = either(
  [vector, text],
  "a list of numbers, or a formula in t",
);

/** On an interval every formula has been sampled by now, so one that is left has none. */
export function sampled(given: readonly number[] | string, path: string): readonly number[] {
  if (typeof given !== "string") return given;
  throw new ExperimentError(path, `expected a list of numbers, got ${quote(given)}; a formula in t ${NEEDS_INTERVAL}`);
}
