/** The race of Figure 3.1 in Das Gupta's thesis, on generated data of the Sonar set's size. */
import { numberParam } from "../../params.ts";
import { type Random, seededRandom } from "../../random.ts";
import { definePreset } from "../preset.ts";
import { listOfDraws, product } from "./generated.ts";
import { dataOptions, STAND_IN } from "./self-concordant.ts";

function standardised(column: readonly number[]): number[] {
  const mean = column.reduce((sum, entry) => sum + entry, 0) / column.length;
  const centred = column.map((entry) => entry - mean);
  const deviation = Math.sqrt(product(centred, centred) / column.length);
  return centred.map((entry) => entry / deviation);
}

function samplesOf({ normal }: Random, samples: number, features: number): { A: number[][]; y: number[] } {
  const drawn = [listOfDraws(samples, normal)];
  while (drawn.length < features) drawn.push(drawn[drawn.length - 1].map((entry) => 0.8 * entry + 0.6 * normal()));
  const columns = drawn.map(standardised);
  const A = Array.from({ length: samples }, (_, i) => columns.map((column) => column[i]));
  const weights = listOfDraws(features, () => normal() / Math.sqrt(features));
  return { A, y: A.map((row) => Math.sign(product(row, weights) + 0.3 * normal()) || 1) };
}

export const correlatedLogistic = definePreset({
  id: "correlated-logistic",
  name: "Logistic regression, correlated features",
  group: "Self-concordant",
  note: `Each feature is much like the one before, so the valley is long and narrow. ${STAND_IN}`,
  options: {
    ridge: numberParam({
      label: "Ridge",
      help: "The weight of the squared length of x, halved.",
      default: 1e-4,
      least: 0,
      range: [0, 1e-3],
    }),
    ...dataOptions(208, 60),
  },
  runs: [{ method: "nonlinear-cg" }, { method: "accelerated-line-search" }],
  build: ({ ridge, samples, features, seed }) => ({
    problem: {
      kind: "minimize",
      objective: { type: "logistic", ...samplesOf(seededRandom(seed), samples, features), ridge },
    },
    usualStart: listOfDraws(features, () => 0),
  }),
});
