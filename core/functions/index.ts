/** Every way to write a function in an experiment. A new type adds its fields to the list and its case to the switch. */

import * as z from "zod/mini";
import { either, fields, filledListOf, tagged, text } from "../fields.ts";
import { dwd, dwdFields, multinomial, multinomialFields } from "./classifiers.ts";
import { factorLoss, factorLossFields } from "./factor-loss.ts";
import { formulaFunction } from "./formula.ts";
import type { Constants, FunctionDraft } from "./function.ts";
import { groupL1, groupL1Fields } from "./group-l1.ts";
import { interpolated, interpolatedFields } from "./interpolated.ts";
import { interpolatedNonconvex, nonconvexFields } from "./interpolated-nonconvex.ts";
import { l1, l1Fields, zeroFields } from "./l1.ts";
import { klDivergence, klDivergenceFields, lossSum, lossSumFields } from "./losses.ts";
import { huberCompletion, huberCompletionFields, matrixBalancing, matrixBalancingFields } from "./matrix-losses.ts";
import { matrixQuadratic, matrixQuadraticFields } from "./matrix-quadratic.ts";
import { nuclearNorm, nuclearNormFields } from "./nuclear-norm.ts";
import { observedEntries, observedEntriesFields } from "./observed-entries.ts";
import { quadratic, quadraticFields } from "./quadratic.ts";
import { roundedMax, roundedMaxFields } from "./rounded-max.ts";
import {
  leastSquares,
  leastSquaresFields,
  logistic,
  logisticFields,
  logUtility,
  logUtilityFields,
  sigmoidLeastSquares,
  sigmoidLeastSquaresFields,
} from "./row-losses.ts";
import { squaredDistance, squaredDistanceFields } from "./squared-distance.ts";
import { sum } from "./sum.ts";

const SIMPLE_TYPES = [
  quadraticFields,
  leastSquaresFields,
  logisticFields,
  logUtilityFields,
  interpolatedFields,
  roundedMaxFields,
  nonconvexFields,
  l1Fields,
  zeroFields,
  sigmoidLeastSquaresFields,
  matrixBalancingFields,
  huberCompletionFields,
  lossSumFields,
  klDivergenceFields,
  dwdFields,
  multinomialFields,
  matrixQuadraticFields,
  observedEntriesFields,
  factorLossFields,
  nuclearNormFields,
  groupL1Fields,
  squaredDistanceFields,
] as const;

export type FunctionSpec = string | z.infer<(typeof SIMPLE_TYPES)[number]> | { type: "sum"; terms: FunctionSpec[] };

const sumFields = fields({
  type: z.literal("sum"),
  terms: filledListOf(
    z.lazy((): z.ZodMiniType<FunctionSpec> => functionField),
    "functions",
  ),
});

export const functionField: z.ZodMiniType<FunctionSpec> = either(
  [text, tagged("type", "function type", [...SIMPLE_TYPES, sumFields])],
  'a formula in quotes, or an object with a "type"',
);

export function draftFunction(spec: FunctionSpec, path: string, constants: Constants): FunctionDraft {
  if (typeof spec === "string") return formulaFunction(spec, path, constants);
  switch (spec.type) {
    case "quadratic":
      return quadratic(spec, path);
    case "least-squares":
      return leastSquares(spec, path);
    case "logistic":
      return logistic(spec, path);
    case "log-utility":
      return logUtility(spec, path);
    case "rounded-max":
      return roundedMax(spec, path);
    case "interpolated":
      return interpolated(spec, path);
    case "interpolated-nonconvex":
      return interpolatedNonconvex(spec, path);
    case "sigmoid-least-squares":
      return sigmoidLeastSquares(spec, path);
    case "matrix-balancing":
      return matrixBalancing(spec, path);
    case "huber-completion":
      return huberCompletion(spec, path);
    case "matrix-quadratic":
      return matrixQuadratic(spec, path);
    case "loss-sum":
      return lossSum(spec, path);
    case "kl-divergence":
      return klDivergence(spec, path);
    case "dwd":
      return dwd(spec, path);
    case "multinomial-logistic":
      return multinomial(spec, path);
    case "observed-entries":
      return observedEntries(spec, path);
    case "factor-loss":
      return factorLoss(spec, path);
    case "nuclear-norm":
      return nuclearNorm(spec);
    case "group-l1":
      return groupL1(spec, path);
    case "squared-distance":
      return squaredDistance(spec, path);
    case "l1":
      return l1(spec.weight);
    case "zero":
      return l1(0);
    case "sum":
      return sum(
        spec.terms.map((term, i) => draftFunction(term, `${path}.terms.${i}`, constants)),
        path,
      );
  }
}
