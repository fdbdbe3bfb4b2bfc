import { multistep, type Scheme } from "../../analysis/lyapunov/scheme.ts";
import { listOf, number } from "../../fields.ts";
import { numeral } from "../../numerals.ts";
import { dataParam, type Given, numberParam, type Param, type Values } from "../../params.ts";
import { ExperimentError } from "../../refusal.ts";
import type { AlgorithmType } from "../algorithm.ts";

/** Relative to the weights' sizes: what typing them as decimals may cost. */
const SUM_TOLERANCE = 1e-9;

function weightsParam(label: string, symbol: string, help: string): Param<number[]> {
  const param = dataParam(listOf(number, "numbers"), { label, symbol, help, default: [1] });
  return {
    ...param,
    check(given, path) {
      param.check(given, path);
      const weights = given as number[];
      const sum = weights.reduce((total, weight) => total + weight, 0);
      const size = weights.reduce((total, weight) => total + Math.abs(weight), 0);
      if (Math.abs(sum - 1) <= SUM_TOLERANCE * size) return;
      throw new ExperimentError(path, `the weights must add up to 1, and these add up to ${numeral(sum, 12)}`);
    },
  };
}

const params = {
  step: numberParam({
    label: "Step",
    symbol: "\\alpha",
    help: "How far to move along the negative gradient.",
    above: 0,
    default: "1/L",
    range: ["0.02/L", "6/L"],
    scale: "log",
  }),
  iterateWeights: weightsParam("Iterates", "\\beta", "The weights of the last iterates in the next one, newest first."),
  queryWeights: weightsParam("Query", "\\gamma", "Their weights in the point where the gradient is taken."),
};

export const multistepAlgorithm: AlgorithmType = {
  type: "multistep",
  name: "Multistep method",
  params,
  example: { iterateWeights: [1.4, -0.3, -0.1], queryWeights: [1.3, -0.2, -0.1] },
};

export function multistepScheme(values: Given): Scheme {
  const { step, iterateWeights, queryWeights } = values as Values<typeof params>;
  return multistep(step, iterateWeights.slice(1), queryWeights.slice(1));
}
